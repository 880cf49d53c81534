import type { DeviceKey } from './schema';
import type { Transaction } from './transaction';

export const DEVICE_KEY_RECORD = 'current';

export function readDeviceKey(transaction: Transaction): Promise<DeviceKey | undefined> {
  return transaction.get('deviceKey', DEVICE_KEY_RECORD);
}

export function saveDeviceKey(transaction: Transaction, key: DeviceKey): void {
  transaction.put('deviceKey', DEVICE_KEY_RECORD, key);
}

/** A key ends with its sign-in. Registered under another, it would revive whatever parcels a thief had made. */
export function dropDeviceKey(transaction: Transaction): void {
  transaction.delete('deviceKey', DEVICE_KEY_RECORD);
}
