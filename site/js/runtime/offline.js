// The page's side of use offline. service-worker.js is the other.

/** Have the site stored, or what is missing of it. Resolves to whether a worker has seen to that. */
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
