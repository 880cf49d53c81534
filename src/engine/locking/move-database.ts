import { unwrap, wrap } from 'idb';
import { Connection } from '../store/connection';
import { migrations } from '../store/migrations';
import type { Values } from '../store/notice';
import type { DatabasePort } from '../store/ports';
import type { StoreName } from '../store/schema';
import { MOVED_REVISION, openRecord, sealRecord } from '../store/sealed-records';
import { problemOf, StorageError } from '../store/storage-error';

type Location = Omit<DatabasePort, 'mayReopen'>;
type Key = string | number;

export interface Move {
  from: Location;
  /** Whatever it holds is replaced. */
  to: Location;
  /** Records that the copy gets in place of the original's. Undefined leaves one out, as a `CryptoKey` has to be. */
  replacing?: Values;
  /** Makes the copy the one in use. It is whole and on disk by then. The original can be neither read nor written meanwhile. */
  flip: () => Promise<void>;
}

// A piece of a file has a megabyte.
const batchSizeOf = (name: StoreName): number => (name === 'pieces' ? 8 : 200);

async function connect(location: Location): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const port = { ...location, mayReopen: () => Promise.resolve(false) };
    const events = { onLost: () => undefined, onBlocked: () => reject(new StorageError('blocked')) };
    new Connection(port, migrations, events).get().then((database) => resolve(unwrap(database)), reject);
  });
}

/** A transaction ends once it has no request under way, so it is given some until `work` is over. */
async function holdOpen(transaction: IDBTransaction, work: Promise<void>): Promise<void> {
  const state = { isOver: false };
  const end = (): boolean => (state.isOver = true);
  work.then(end, end);
  try {
    while (!state.isOver) await wrap(transaction.objectStore('meta').getKey('revision'));
  } finally {
    await work;
  }
}

async function write(database: IDBDatabase, name: StoreName, work: (store: IDBObjectStore) => void): Promise<void> {
  const transaction = database.transaction(name, 'readwrite', { durability: 'strict' });
  work(transaction.objectStore(name));
  // After a failed request, only the transaction says why.
  await wrap(transaction).done.catch((error: unknown) => Promise.reject(transaction.error ?? (error as Error)));
}

async function copyStore(original: IDBTransaction, copy: IDBDatabase, name: StoreName, move: Move): Promise<void> {
  const replacing: Map<Key, unknown> = move.replacing?.[name] ?? new Map<Key, unknown>();
  const put = (records: [Key, unknown][]): Promise<void> =>
    write(copy, name, (store) => {
      for (const [key, value] of records)
        if (value !== undefined) store.put(sealRecord(move.to.cipher, name, key, value), key);
    });

  await holdOpen(
    original,
    write(copy, name, (store) => store.clear()),
  );
  const store = original.objectStore(name);
  const keys = (await wrap(store.getAllKeys())) as Key[];
  for (let at = 0; at < keys.length; at += batchSizeOf(name)) {
    const batch = keys.slice(at, at + batchSizeOf(name));
    const stored = (await wrap(store.getAll(IDBKeyRange.bound(batch[0], batch.at(-1))))) as unknown[];
    const records = batch.flatMap((key, index): [Key, unknown][] =>
      replacing.has(key) ? [] : [[key, openRecord(move.from.cipher, name, key, stored[index])]],
    );
    await holdOpen(original, put(records));
  }
  if (replacing.size > 0) await holdOpen(original, put([...replacing]));
}

async function copyAndFlip(original: IDBTransaction, move: Move): Promise<void> {
  const revision = (await wrap(original.objectStore('meta').get('revision'))) as unknown;
  // Another tab was first, and the copy that it made is in use.
  if (revision === MOVED_REVISION) throw new StorageError('failing');

  let copy: IDBDatabase | undefined;
  try {
    await holdOpen(
      original,
      connect(move.to).then((database) => void (copy = database)),
    );
    for (const name of original.objectStoreNames) if (copy) await copyStore(original, copy, name as StoreName, move);
  } catch (error) {
    // Half a copy would keep the disk full.
    move.to.factory.deleteDatabase(move.to.name);
    throw error;
  } finally {
    copy?.close();
  }

  const flipping = move.flip();
  try {
    await holdOpen(original, flipping);
    original.objectStore('meta').put(MOVED_REVISION, 'revision');
    await wrap(original).done;
  } catch {
    // After the flip the move has happened, whatever becomes of the original.
    await flipping;
  }
}

/**
 * Copies an account's database into a vault or out of one, and leaves the original for the caller to delete.
 * One transaction holds the original throughout. So another tab's write is either in the copy, or waits and is then
 * refused, and is never reported as saved and lost (G1). A failure or a crash before the flip changes nothing in it.
 */
export async function moveDatabase(move: Move): Promise<void> {
  let database: IDBDatabase | undefined;
  try {
    database = await connect(move.from);
    await copyAndFlip(database.transaction(database.objectStoreNames, 'readwrite', { durability: 'strict' }), move);
  } catch (error) {
    const problem = problemOf(error);
    throw problem ? new StorageError(problem, error) : error;
  } finally {
    database?.close();
  }
}
