import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { DEVICE_KEY_ALGORITHM, keyIdOf, type Signer } from '@/domain/parcels/device-key';
import { RequestError } from '../base/failures';
import { readDeviceKey, saveDeviceKey } from '../store/device-key';
import { readOptions, readSyncState } from '../store/meta';
import type { DeviceKey, SyncState } from '../store/schema';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import type { ServerCalls } from '../sync/connection/server-calls';

/** Browsers offer WebCrypto only over HTTPS and on localhost. */
export function hasWebCrypto(): boolean {
  return 'subtle' in crypto;
}

/** No script can read a `sealed` key. An `exportable` one is for a vault. */
export async function generateDeviceKey(form: 'sealed' | 'exportable'): Promise<DeviceKey> {
  const pair = await crypto.subtle.generateKey(DEVICE_KEY_ALGORITHM, form === 'exportable', ['sign']);
  const publicKey = new Uint8Array(await crypto.subtle.exportKey('raw', pair.publicKey));
  const privateKey =
    form === 'sealed'
      ? pair.privateKey
      : bytesToHex(new Uint8Array(await crypto.subtle.exportKey('pkcs8', pair.privateKey)));
  return { keyId: keyIdOf(publicKey), publicKey: bytesToHex(publicKey), privateKey, state: 'new', era: 0 };
}

export async function signerOf({ keyId, privateKey }: Pick<DeviceKey, 'keyId' | 'privateKey'>): Promise<Signer> {
  if (typeof privateKey !== 'string') return { keyId, privateKey };
  const imported = await crypto.subtle.importKey('pkcs8', hexToBytes(privateKey), DEVICE_KEY_ALGORITHM, false, [
    'sign',
  ]);
  return { keyId, privateKey: imported };
}

/** Null if the device needs no other key than it has. */
async function readEraToMakeKeyIn(transaction: Transaction): Promise<number | null> {
  const [key, { era }, { revocation }] = await Promise.all([
    readDeviceKey(transaction),
    readSyncState(transaction),
    readOptions(transaction),
  ]);
  const isGood = key && key.state !== 'refused' && key.era === era;
  return isGood || revocation === 'locked' ? null : era;
}

/** Undefined if the server has lost the device's history. It refuses a key that an earlier sign-in has registered. */
async function askToRegister(
  calls: ServerCalls,
  asked: SyncState,
  { publicKey }: DeviceKey,
): Promise<DeviceKey['state'] | undefined> {
  try {
    const answer = await calls.request(asked, (transport, from) => transport.registerDeviceKey(from, publicKey));
    return answer === undefined ? undefined : 'registered';
  } catch (error) {
    if (error instanceof RequestError && error.observation.code === 'CONFLICT') return 'refused';
    throw error;
  }
}

/** Sees to it that the server has a key of this device. It is stored first, so that all tabs register the same one. */
export async function registerDeviceKey(store: Store, calls: ServerCalls): Promise<void> {
  if ((await store.read(readEraToMakeKeyIn)) !== null) {
    const made = await generateDeviceKey('sealed');
    await store.writeDurably(async (transaction) => {
      const era = await readEraToMakeKeyIn(transaction);
      if (era !== null) saveDeviceKey(transaction, { ...made, era });
    });
  }

  const [key, asked] = await store.read((transaction) =>
    Promise.all([readDeviceKey(transaction), readSyncState(transaction)]),
  );
  if (key?.state !== 'new') return;
  const outcome = await askToRegister(calls, asked, key);
  if (!outcome) return;
  await store.writeDurably(async (transaction) => {
    const current = await readDeviceKey(transaction);
    // This request may have displaced a key that another tab has made and registered meanwhile.
    if (current) saveDeviceKey(transaction, { ...current, state: current.keyId === key.keyId ? outcome : 'new' });
  });
}

/**
 * A vault's key is registered together with its lock, and a parcel that overtakes that is refused. The key also signs
 * the account's passes, so any request that passes shows it to be good.
 */
export async function recheckVaultKey(store: Store, calls: ServerCalls): Promise<void> {
  const key = await store.read(readDeviceKey);
  if (key?.state !== 'refused') return;
  await calls.probe();
  await store.write(async (transaction) => {
    if ((await readDeviceKey(transaction))?.keyId === key.keyId)
      saveDeviceKey(transaction, { ...key, state: 'registered' });
  });
}
