// The floor: the least that IndexedDB can be asked to do, with no validation, no indexes and no screen.

import { openDB } from 'idb';
import { BATCH_SIZE, pull, push } from './server-calls.js';

const PAGE_SIZE = 100;

let database;
let options;
let lastPage;

async function write(name, work) {
  const { store, done } = database.transaction(name, 'readwrite', options);
  work(store);
  await done;
}

export async function open(durability) {
  options = { durability };
  database = await openDB('messages', 1, {
    upgrade: (fresh) => ['outbox', 'pages'].forEach((name) => fresh.createObjectStore(name)),
  });
}

export function queue(message) {
  return holdBack([message]);
}

export function holdBack(messages) {
  return write('outbox', (store) => messages.forEach((message) => store.put(message, message.position)));
}

export async function drain() {
  const messages = await database.getAll('outbox');
  await push(messages);
  await write('outbox', (store) => store.delete(IDBKeyRange.upperBound(messages.at(-1).position)));
}

export async function catchUp() {
  for (let after = 0; ; after += BATCH_SIZE) {
    const messages = await pull(after);
    if (messages.length === 0) return;
    await write('pages', (store) => {
      for (let start = 0; start < messages.length; start += PAGE_SIZE) {
        lastPage = (after + start) / PAGE_SIZE;
        store.put(messages.slice(start, start + PAGE_SIZE), lastPage);
      }
    });
  }
}

export async function readNewest(count) {
  const newest = (await database.get('pages', lastPage)).slice(-count);
  if (newest.length < count) throw new Error('The last page is short.');
}
