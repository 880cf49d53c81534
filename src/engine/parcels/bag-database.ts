import { wrap, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import type { Bytes } from '@/domain/parcels/bytes';
import type { DeviceOptions } from '../store/schema';
import { problemOf, StorageError } from '../store/storage-error';
import type { BagItem } from './bag-item';

/** The options of the account that was last open. A courier cannot read them from a vault. */
export type LinkRules = Pick<DeviceOptions, 'workOffline' | 'metered'>;

export interface Packed {
  parcel?: Bytes;
  answer?: Bytes;
  /** Beside a standby parcel, until that has been answered: words never wait for a file (G13). */
  withFiles?: Bytes;
}

interface BagSchema extends DBSchema {
  items: { key: string; value: BagItem };
  bytes: { key: string; value: Packed };
  rules: { key: 'current'; value: LinkRules };
}

const STORES = ['items', 'bytes', 'rules'] as const;

export type BagTransaction<Mode extends IDBTransactionMode> = IDBPTransaction<BagSchema, typeof STORES, Mode>;

/** Each transaction has a connection of its own, so that no tab holds up an upgrade or a deletion. */
export async function inBagDatabase<Mode extends IDBTransactionMode, Result>(
  { factory, name }: { factory: IDBFactory; name: string },
  mode: Mode,
  work: (transaction: BagTransaction<Mode>) => Promise<Result>,
): Promise<Result> {
  let database: IDBPDatabase<BagSchema> | undefined;
  try {
    const request = factory.open(name, 1);
    request.onupgradeneeded = (): void => STORES.forEach((store) => request.result.createObjectStore(store));
    database = (await wrap(request)) as IDBPDatabase<BagSchema>;
    const transaction = database.transaction(STORES, mode, { durability: 'strict' });
    return (await Promise.all([work(transaction), transaction.done]))[0];
  } catch (error) {
    const problem = problemOf(error);
    throw problem ? new StorageError(problem, error) : error;
  } finally {
    database?.close();
  }
}
