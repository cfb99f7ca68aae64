// The page's side of the service worker, which only reads what is put into the browser's caches here.

const PATIENCE = 5000;
let keeping;

// Whether the service worker is in charge. Browsers allow one only over HTTPS and on the user's own machine.
export async function serviceWorkerReady(site) {
  const container = navigator.serviceWorker;
  if (!container) return false;
  const inCharge = new Promise((resolve) => container.addEventListener("controllerchange", resolve));
  const registered = container.register(new URL("service-worker.js", site));
  registered.then(({ active }) => active?.postMessage("claim"), () => {}); // A forced reload takes the page from it.
  const timeUp = new Promise((resolve) => setTimeout(resolve, PATIENCE));
  if (!container.controller) await Promise.race([registered.then(() => inCharge, () => {}), timeUp]);
  return Boolean(container.controller);
}

// Keep every file of the site for use offline, and then forget the site's earlier builds.
export function keepSite(site, { build, files }) {
  if (!navigator.serviceWorker?.controller) return;
  keeping ??= (async () => {
    const prefix = `bezout ${site} `;
    const cache = await caches.open(prefix + build);
    const kept = new Set((await cache.keys()).map(({ url }) => url));
    const wanted = files.map((file) => new URL(file, site).href).filter((url) => !kept.has(url));
    const fetchSome = async () => {
      while (wanted.length) await cache.add(new Request(wanted.pop(), { cache: "no-cache" }));
    };
    await Promise.all([fetchSome(), fetchSome(), fetchSome()]);
    for (const name of await caches.keys()) {
      if (name.startsWith(prefix) && name !== prefix + build) await caches.delete(name);
    }
    document.body.dataset.bezoutOffline = "ready";
  })().catch(() => (keeping = null));
}

// A worker that waits for input cannot be sent a message, so it asks the service worker for what is left here.
export async function leaveLine(site, question, line) {
  const cache = await caches.open("bezout input");
  await cache.put(new URL(`bezout/input/${question}`, site), new Response(JSON.stringify(line)));
}
