// Registers the service worker (service-worker.js), which stores the site for use offline.

/** Ask the service worker to store whatever is missing of the site. Resolves to whether it answered. */
export async function storeSite() {
  try {
    const registration = await navigator.serviceWorker.register("sw.js");
    const { installing } = registration;
    if (installing) await new Promise((resolve) => (installing.onstatechange = resolve));
    const worker = registration.waiting ?? registration.active ?? installing;
    if (worker.state === "redundant") return false;
    const { port1, port2 } = new MessageChannel();
    worker.postMessage(import.meta.url, [port2]);
    await new Promise((resolve) => (port1.onmessage = resolve));
    return true;
  } catch {
    return false; // without a secure address or storage the page works all the same, but only online
  }
}
