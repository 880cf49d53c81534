// Workbox's queue only runs in a service worker, so this asks one.

async function ask(job) {
  const { port1, port2 } = new MessageChannel();
  (await navigator.serviceWorker.ready).active.postMessage(job, [port2]);
  await new Promise((resolve) => (port1.onmessage = resolve));
}

export async function open() {
  await navigator.serviceWorker.register('/sw.js');
}

export function holdBack(messages) {
  return ask(messages);
}

export function drain() {
  return ask('replay');
}
