import type { Dot } from '@/domain/merging/version-vector';
import type { Device, DeviceOptions, Meta, SyncState } from './schema';
import type { Transaction } from './transaction';

export const initialSyncState: SyncState = { cursor: null, newestCommit: null, era: 0, evictions: 0 };
export const defaultOptions: DeviceOptions = {
  name: null,
  cacheMegabytes: 200,
  workOffline: false,
  dataSaver: false,
  metered: false,
  syncMinutes: 15,
  leftChannels: [],
  budget: null,
  push: false,
  openedConversations: [],
  formerChannels: {},
  keptChannels: [],
  keptFiles: [],
  keptDocuments: [],
  approvedDownloads: [],
};

export function readMeta<Key extends keyof Meta>(transaction: Transaction, key: Key): Promise<Meta[Key] | undefined> {
  return transaction.get('meta', key) as Promise<Meta[Key] | undefined>;
}

export async function readSyncState(transaction: Transaction): Promise<SyncState> {
  return (await readMeta(transaction, 'sync')) ?? initialSyncState;
}

export async function updateSyncState(
  transaction: Transaction,
  change: (state: SyncState) => Partial<SyncState>,
): Promise<void> {
  const state = await readSyncState(transaction);
  const next = { ...state, ...change(state) };
  if (JSON.stringify(next) !== JSON.stringify(state)) transaction.put('meta', 'sync', next);
}

export async function readOptions(transaction: Transaction): Promise<DeviceOptions> {
  return { ...defaultOptions, ...(await readMeta(transaction, 'options')) };
}

export async function updateOptions(transaction: Transaction, changes: Partial<DeviceOptions>): Promise<void> {
  transaction.put('meta', 'options', { ...(await readMeta(transaction, 'options')), ...changes });
}

/** A device's id lives and dies with its database. */
export async function readDevice(transaction: Transaction): Promise<Device> {
  const stored = await readMeta(transaction, 'device');
  if (stored) return stored;
  const device = { id: transaction.environment.newId(), counter: 0 };
  transaction.put('meta', 'device', device);
  return device;
}

/** The counter orders the outbox too, so no clock does. */
export async function nextDot(transaction: Transaction): Promise<Dot> {
  const { id, counter } = await readDevice(transaction);
  transaction.put('meta', 'device', { id, counter: counter + 1 });
  return { deviceId: id, counter: counter + 1 };
}
