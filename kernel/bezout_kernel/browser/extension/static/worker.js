// The Web Worker that computes. It is sent the site's address, then its language and journal, and then requests.

const DRIVE = "/drive";
let python, site, kernel;
let turn = Promise.resolve();

onmessage = ({ data }) => {
  const step = data.site ? load : data.language ? start : serve;
  turn = turn.then(() => step(data)).catch((error) => {
    console.error(error);
    postMessage({ kind: kernel ? "lost" : "failed" });
  });
};

async function load({ site: address, wheel }) {
  site = address;
  const runtime = (name) => new URL(`bezout/${name}`, site).href;
  const packages = fetch(runtime("packages.zip")).then((response) => response.bytes?.() ?? response.arrayBuffer());
  const { loadPyodide } = await import(runtime("pyodide.mjs"));
  python = await loadPyodide({ indexURL: runtime(""), packages: [runtime(wheel)] });
  python.FS.writeFile("/packages.zip", new Uint8Array(await packages));
  python.runPython("import sys; sys.path.insert(0, '/packages.zip'); import bezout_kernel.browser.serving");
}

function start({ language, records, folder, canAsk }) {
  python.FS.mkdirTree(`${DRIVE}/${folder}`);
  python.FS.chdir(`${DRIVE}/${folder}`);
  const page = {
    output: (type, content) => postMessage({ kind: "output", type, content }),
    save: (changes) => postMessage({ kind: "saved", changes: changes.toJs({ create_pyproxies: false }) }),
    read_line: readLine,
    can_ask: canAsk,
  };
  kernel = python.pyimport("bezout_kernel.browser.serving").BrowserKernel(language, python.toPy(records), page);
  postMessage({ kind: "ready" });
}

function serve({ request, files }) {
  for (const [path, bytes] of files) {
    const name = `${DRIVE}/${path}`;
    python.FS.mkdirTree(name.slice(0, name.lastIndexOf("/")));
    if (bytes) python.FS.writeFile(name, bytes);
    else python.FS.unlink(name);
  }
  postMessage({ kind: "reply", content: kernel.reply(request) });
}

// The user's line as JSON, which is null after an interrupt. The service worker answers, so nothing reaches the server.
function readLine(prompt) {
  const id = crypto.randomUUID();
  postMessage({ kind: "question", id, prompt });
  for (;;) {
    const request = new XMLHttpRequest();
    request.open("GET", new URL(`bezout/input/${id}`, site), false);
    request.send();
    if (request.status !== 204) return request.status === 200 ? request.responseText : "null";
  }
}
