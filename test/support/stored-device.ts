import type { IDBPDatabase } from 'idb';

// How `test/released` holds a browser's databases, as JSON.

export async function readStores(database: IDBPDatabase) {
  const stores = {};
  for (const name of database.objectStoreNames) {
    const [keys, values] = [await database.getAllKeys(name), await database.getAll(name)];
    stores[name] = keys.map((key, index) => [key, values[index]]);
  }
  return stores;
}

export async function fillStores(database: IDBPDatabase, stores: object) {
  for (const [name, entries] of Object.entries(stores))
    for (const [key, value] of entries) await database.put(name, value, key);
  database.close();
}

export function toFixture(value: object) {
  const encode = (_: string, part) => {
    const tag = Object.prototype.toString.call(part);
    if (tag === '[object ArrayBuffer]') return { base64: Buffer.from(part).toString('base64') };
    return tag === '[object Uint8Array]' ? { bytes: Buffer.from(part).toString('base64') } : part;
  };
  return `${JSON.stringify(value, encode, 1)}\n`;
}

export function fromFixture(json: string) {
  const decode = (base64: string) => new Uint8Array(Buffer.from(base64, 'base64'));
  return JSON.parse(json, (_, part) => {
    if (part?.base64) return decode(part.base64).buffer;
    return typeof part?.bytes === 'string' ? decode(part.bytes) : part;
  });
}
