// Runs tests of this repository in Pyodide, whose words have 32 bits: node pytest_in_pyodide.mjs RUNTIME WHEELS ARGUMENTS
// RUNTIME is the folder `bezout` of a site, and WHEELS holds pytest, Hypothesis and what they need.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const [runtime, wheels, ...options] = process.argv.slice(2);
const wheelsIn = (folder) => readdirSync(folder).filter((name) => name.endsWith(".whl")).map((name) => join(folder, name));
try {
  const { loadPyodide } = await import(pathToFileURL(join(runtime, "pyodide.mjs")));
  const python = await loadPyodide({ indexURL: runtime, packages: [runtime, wheels].flatMap(wheelsIn) });
  python.FS.writeFile("/packages.zip", readFileSync(join(runtime, "packages.zip")));
  python.mountNodeFS("/repository", fileURLToPath(new URL("../..", import.meta.url)));
  python.globals.set("options", python.toPy(options));
  process.exitCode = python.runPython(`
import os, sys, pytest
from hypothesis import HealthCheck, settings
os.chdir("/repository")
sys.path[:0] = ["/repository/algebra", "/repository", "/packages.zip"]
settings.register_profile("few", derandomize=True, deadline=None, max_examples=8, database=None, suppress_health_check=list(HealthCheck))
settings.load_profile("few")
int(pytest.main(["-o", "addopts=", "--import-mode=importlib", "--noconftest", "-p", "no:cacheprovider", "-p", "no:faulthandler", "--capture=sys", *options]))
`);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
