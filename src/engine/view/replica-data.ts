import { withChanges } from '../base/slot-map';
import { unpack } from '../outbox/bundles';
import { byOrder, type Entry } from '../outbox/entry';
import { readEntries } from '../outbox/table';
import { defaultOptions, initialSyncState } from '../store/meta';
import type { Touched, Values } from '../store/notice';
import { unpackPage, type Page } from '../store/pages';
import {
  COPIED_STORES,
  type Device,
  type DeviceOptions,
  type KeyOf,
  type Meta,
  type StoreName,
  type SyncState,
  type ValueOf,
} from '../store/schema';
import type { Transaction } from '../store/transaction';
import { directoryWith, type Directory } from './directory';

type CopiedStore = (typeof COPIED_STORES)[number];
type Copies = { [Name in CopiedStore]: ReadonlyMap<KeyOf<Name>, ValueOf<Name>> };

function eachCopy(make: (name: CopiedStore) => ReadonlyMap<string, unknown>): Copies {
  return Object.fromEntries(COPIED_STORES.map((name) => [name, make(name)])) as Copies;
}

/** One consistent state of the database. A part that has not changed is the same object as before. */
export interface ReplicaData extends Copies {
  revision: number;
  directory: Directory;
  device: Device | undefined;
  sync: SyncState;
  options: DeviceOptions;
  entries: Entry[];
  /** Only the pages being watched. Null stands for one that the device does not hold. */
  pages: ReadonlyMap<string, Page | null>;
}

export const nothingRead: ReplicaData = {
  revision: -1,
  directory: directoryWith(undefined, []),
  device: undefined,
  sync: initialSyncState,
  options: defaultOptions,
  ...eachCopy(() => new Map()),
  entries: [],
  pages: new Map(),
};

function keepIfEqual<Value>(before: Value, after: Value): Value {
  return JSON.stringify(before) === JSON.stringify(after) ? before : after;
}

function updatedMeta(before: ReplicaData, values: Values['meta']): Pick<ReplicaData, 'device' | 'sync' | 'options'> {
  const meta = Object.fromEntries(values ?? []) as Partial<Meta>;
  return {
    device: 'device' in meta ? meta.device : before.device,
    sync: 'sync' in meta ? keepIfEqual(before.sync, meta.sync ?? initialSyncState) : before.sync,
    options: 'options' in meta ? keepIfEqual(before.options, { ...defaultOptions, ...meta.options }) : before.options,
  };
}

function updatedPages(before: ReplicaData['pages'], keys: string[], values: Values['pages']): ReplicaData['pages'] {
  if (keys.length === before.size && !keys.some((key) => values?.has(key))) return before;
  return new Map(keys.map((key) => [key, (values?.has(key) ? unpackPage(values.get(key)) : before.get(key)) ?? null]));
}

/** `pageKeys` names the pages to hold afterwards. Each must be held already, or be among the values. */
export function withWrite(
  before: ReplicaData,
  { revision, values, entries }: { revision: number; values: Values; entries: Entry[] },
  pageKeys = [...before.pages.keys()],
): ReplicaData {
  return {
    revision,
    entries,
    ...updatedMeta(before, values.meta),
    ...eachCopy((name) => withChanges<unknown>(before[name], values[name] ?? [])),
    directory: values.rows ? directoryWith(before.directory, values.rows) : before.directory,
    pages: updatedPages(before.pages, pageKeys, values.pages),
  };
}

export function dataOfEarlyRead(values: Values): ReplicaData {
  const revision = (values.meta?.get('revision') as number | undefined) ?? 0;
  const entries = [...(values.outbox ?? [])].flatMap(([key, stored]) => unpack(key, stored).entries).sort(byOrder);
  return withWrite(nothingRead, { revision, values, entries }, [...(values.pages?.keys() ?? [])]);
}

/** Reads what has been touched since `before`, and the pages that were not held then. */
export async function readChanges(
  transaction: Transaction,
  before: ReplicaData,
  touched: Touched | 'all',
  pageKeys: string[],
): Promise<ReplicaData> {
  const touchedIn = (name: StoreName): Touched[StoreName] => (touched === 'all' ? touched : touched[name]);
  const isStale = (name: StoreName, key: string): boolean => {
    const keys = touchedIn(name);
    return keys === 'all' || keys?.includes(key) === true;
  };
  const values: Partial<Record<StoreName, Map<unknown, unknown>>> = {};
  const read = async (name: StoreName, keys: (string | number)[]): Promise<void> => {
    const pairs = Array.from(new Set(keys), async (key) => [key, await transaction.get(name, key)] as const);
    values[name] = new Map(await Promise.all(pairs));
  };
  const readCopy = async (name: CopiedStore): Promise<void> => {
    const keys = touchedIn(name);
    if (keys !== 'all') return keys && read(name, keys);
    const dropped = Array.from(before[name].keys(), (key) => [key, undefined] as const);
    values[name] = new Map<unknown, unknown>([...dropped, ...(await transaction.entries(name))]);
  };

  const [revision, entries] = await Promise.all([
    transaction.revision,
    readEntries(transaction),
    read(
      'meta',
      ['device', 'sync', 'options'].filter((key) => isStale('meta', key)),
    ),
    read(
      'pages',
      pageKeys.filter((key) => !before.pages.has(key) || isStale('pages', key)),
    ),
    ...COPIED_STORES.map(readCopy),
  ]);
  return withWrite(before, { revision, values: values as Values, entries }, pageKeys);
}
