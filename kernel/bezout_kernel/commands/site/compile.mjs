// Runs `bezout_kernel.browser.bytecode` in Pyodide on a site's runtime: node compile.mjs FOLDER WHEEL
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, wheel] = [resolve(process.argv[2]), process.argv[3]];
try {
  const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")));
  const python = await loadPyodide({ indexURL: folder, packages: [join(folder, wheel)] });
  python.FS.writeFile("/packages.zip", readFileSync(join(folder, "packages.zip")));
  python.runPython("import sys; sys.path.insert(0, '/packages.zip')");
  const archives = python.pyimport("bezout_kernel.browser.bytecode").compiled_archives();
  for (const [name, bytes] of archives.toJs()) writeFileSync(join(folder, name), bytes);
} catch (error) {
  console.error(error.message); // Node itself would print the line at fault, which is a megabyte long.
  process.exit(1);
}
