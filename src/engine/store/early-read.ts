import { lastPageOf } from '@/domain/rows/pages';
import { pageKey, pagesAround, type PageRef } from './keys';
import { migrations } from './migrations';
import type { Values } from './notice';
import { COPIED_STORES, type StoreName } from './schema';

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

async function readPagesAround(transaction: IDBTransaction, center: PageRef): Promise<Values['pages']> {
  const pages = pagesAround(center).map(async ({ channelId, page }) => {
    const key = pageKey(channelId, page);
    return [key, await resultOf<unknown>(transaction.objectStore('pages').get(key))] as const;
  });
  return new Map(await Promise.all(pages)) as Values['pages'];
}

/**
 * What a first screen needs, with the newest pages of the guessed channel or else of `general`. Null leaves it to the
 * store. A right guess at the last page saves a second request, whose answer would wait behind the app's scripts.
 */
export async function readEarly(transaction: IDBTransaction, guess: PageRef | null): Promise<Values | null> {
  if (transaction.db.version !== migrations.length) return null;
  const [guessedPages, ...stores] = await Promise.all([
    guess && readPagesAround(transaction, guess),
    ...READ_WHOLE.map(async (name) => [name, await readWhole(transaction, name)] as const),
  ]);
  const values = Object.fromEntries(stores) as Required<Values>;
  if (values.outbox.size > MAX_OUTBOX_RECORDS) return null;

  const channelId =
    guess?.channelId ?? [...values.rows.values()].find((row) => row?.kind === 'channel' && row.general)?.id ?? '';
  const page = lastPageOf(values.channels.get(channelId));
  const pages = page === guess?.page && guessedPages;
  return { ...values, pages: pages || (await readPagesAround(transaction, { channelId, page })) };
}
