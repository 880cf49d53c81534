import { Queue } from 'workbox-background-sync';

// It replays when it is asked to, so that the browser does not begin before the clock does.
const queue = new Queue('messages', { onSync: () => undefined });

async function holdBack(messages) {
  for (const message of messages) {
    await queue.pushRequest({ request: new Request('/push', { method: 'POST', body: JSON.stringify([message]) }) });
  }
}

self.addEventListener('message', (event) => {
  const work = event.data === 'replay' ? queue.replayRequests() : holdBack(event.data);
  event.waitUntil(work.then(() => event.ports[0].postMessage(null)));
});
