import { pageOf } from '@/domain/pages';
import { COPIED_STORES, migrations, pageKey, type StoreName } from './schema';
import type { Values } from './transaction';

// This runs from a script in the page's head, so it must not bring a library along.

// The store reads the outbox again for itself, which a long one is not worth.
const MAX_OUTBOX_RECORDS = 50;

const READ_WHOLE = ['meta', 'outbox', ...COPIED_STORES] as const;

export function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = (): void => resolve(request.result);
    request.onerror = (): void => reject(request.error ?? new Error('The request failed.'));
  });
}

/** Rejects where opening would make the database. The connection ends with its transaction. */
export async function beginReading(factory: IDBFactory, name: string): Promise<IDBTransaction> {
  const request = factory.open(name);
  request.onupgradeneeded = (): void => request.transaction?.abort();
  const database = await resultOf(request);
  try {
    return database.transaction(database.objectStoreNames);
  } finally {
    database.close();
  }
}

async function readWhole(transaction: IDBTransaction, name: StoreName): Promise<Map<unknown, unknown>> {
  const store = transaction.objectStore(name);
  const most = name === 'outbox' ? MAX_OUTBOX_RECORDS + 1 : undefined;
  const [keys, values] = await Promise.all([
    resultOf(store.getAllKeys(null, most)),
    resultOf(store.getAll(null, most)),
  ]);
  return new Map(keys.map((key, index) => [key, values[index]]));
}

/** What a first screen needs, with the newest pages of `channelId` or else of `general`. Null leaves it to the store. */
export async function readEarly(transaction: IDBTransaction, channelId: string | null): Promise<Values | null> {
  if (transaction.db.version !== migrations.length) return null;
  const stores = await Promise.all(READ_WHOLE.map(async (name) => [name, await readWhole(transaction, name)]));
  const values = Object.fromEntries(stores) as Required<Values>;
  if (values.outbox.size > MAX_OUTBOX_RECORDS) return null;

  const id = channelId ?? [...values.rows.values()].find((row) => row?.kind === 'channel' && row.general)?.id ?? '';
  const last = pageOf(values.channels.get(id)?.latest?.position ?? 0);
  const pages = [last - 1, last, last + 1].map(async (page) => {
    const key = pageKey(id, page);
    return [key, await resultOf<unknown>(transaction.objectStore('pages').get(key))] as const;
  });
  return { ...values, pages: new Map(await Promise.all(pages)) as Values['pages'] };
}
