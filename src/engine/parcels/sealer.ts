import { readDeviceKey } from '../store/device-key';
import { keysStartingWith, rowKey } from '../store/keys';
import { readMeta, readOptions, readSyncState } from '../store/meta';
import type { DeviceKey, DeviceOptions, SyncState } from '../store/schema';
import type { Transaction } from '../store/transaction';

/** What a device has to have learned over a link before it can seal a parcel. */
export interface Sealer {
  key: DeviceKey;
  workspaceId: string;
  workspaceKey: string;
  clockOffset: number;
  sync: SyncState;
  options: DeviceOptions;
}

export async function readWorkspace(transaction: Transaction): Promise<{ id: string; parcelKey?: string } | undefined> {
  const [row] = await transaction.values('rows', keysStartingWith(rowKey('workspace', '')));
  return row?.kind === 'workspace' ? row : undefined;
}

export async function readSealer(transaction: Transaction): Promise<Sealer | undefined> {
  const [key, workspace, clockOffset = 0, sync, options] = await Promise.all([
    readDeviceKey(transaction),
    readWorkspace(transaction),
    readMeta(transaction, 'clockOffset'),
    readSyncState(transaction),
    readOptions(transaction),
  ]);
  if (!key || key.state === 'new' || !workspace?.parcelKey) return undefined;
  return { key, workspaceId: workspace.id, workspaceKey: workspace.parcelKey, clockOffset, sync, options };
}
