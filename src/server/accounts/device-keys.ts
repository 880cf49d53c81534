import { hexToBytes } from '@noble/hashes/utils.js';
import type { Bytes } from '@/domain/parcels/bytes';
import { importPublicKey, keyIdOf } from '@/domain/parcels/device-key';
import { CodedError, misuse } from '@/domain/validation/errors';
import type { Database } from '../db/tables';

const UNCOMPRESSED_POINT = /^04[\da-f]{128}$/;

export interface DeviceKey {
  sessionId: string;
  publicKey: Bytes;
}

/** The key of a sign-in that was revoked is still found, so that its device can be told. */
export async function findDeviceKey(db: Database, keyId: string): Promise<DeviceKey | undefined> {
  const found = await db.selectFrom('device_keys').selectAll().where('id', '=', keyId).executeTakeFirst();
  return found && { sessionId: found.session_id, publicKey: hexToBytes(found.public_key) };
}

async function isPublicKey(hex: string): Promise<boolean> {
  return UNCOMPRESSED_POINT.test(hex) && importPublicKey(hexToBytes(hex)).then(Boolean, () => false);
}

/** Takes the key in hexadecimal. It replaces the sign-in's earlier one, whose parcels are refused from then on. */
export async function registerDeviceKey(
  db: Database,
  session: { id: string; workspaceId: string },
  publicKey: string,
): Promise<void> {
  if (!(await isPublicKey(publicKey)))
    throw new CodedError('BAD_USER_INPUT', misuse('Give a raw P-256 public key in hexadecimal.'), 'publicKey');
  const key = { id: keyIdOf(hexToBytes(publicKey)), public_key: publicKey };
  const known = await findDeviceKey(db, key.id);
  if (known?.sessionId === session.id) return;
  if (known) throw new CodedError('CONFLICT', misuse('Each sign-in needs a new key.'), 'publicKey');
  await db
    .insertInto('device_keys')
    .values({ ...key, session_id: session.id, workspace_id: session.workspaceId })
    .onConflict((conflict) => conflict.column('session_id').doUpdateSet(key))
    .execute();
}
