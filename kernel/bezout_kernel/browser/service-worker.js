// Serves the site from the browser's cache when its server is out of reach, and lines of input to a kernel that waits.
// The server is asked first, so that a lecturer's changes arrive at once. The page fills the caches, in offline.js.

const PATIENCE = 5000; // The milliseconds that the server has, if the file is also in the cache.
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

addEventListener("install", () => skipWaiting());
addEventListener("activate", (event) => event.waitUntil(clients.claim()));
addEventListener("message", (event) => event.waitUntil(clients.claim()));

addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(registration.scope)) return;
  event.respondWith(url.startsWith(`${registration.scope}bezout/input/`) ? line(url) : file(event.request));
});

async function file(request) {
  const { origin, pathname } = new URL(request.url);
  const kept = () => caches.match(origin + pathname.replace(/\/$/, "/index.html"));
  const fetched = fetch(request);
  const answer = await Promise.race([fetched.catch(() => null), pause(PATIENCE)]);
  return answer ?? withoutRedirect(await kept()) ?? fetched;
}

// Some hosts redirect index.html to its folder, and a browser refuses such an answer as a page.
function withoutRedirect(response) {
  return response?.redirected ? new Response(response.body, response) : response;
}

// The line, or after a second the status 204, upon which the kernel asks again.
async function line(url) {
  const cache = await caches.open("bezout input");
  for (let round = 0; round < 20; round++) {
    const found = await cache.match(url);
    if (found) return cache.delete(url).then(() => found);
    await pause(50);
  }
  return new Response(null, { status: 204 });
}
