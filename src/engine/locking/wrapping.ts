import { scryptAsync } from '@noble/hashes/scrypt.js';
import { bytesToHex, hexToBytes, randomBytes } from '@noble/hashes/utils.js';
import type { Bytes } from '@/domain/parcels/bytes';
import { decrypt, encrypt } from './cipher';
import type { WrappedKey } from './wrapped-key';

// 64 MB, which a cheap tablet can spare. Each wrapped key records its own cost, so this can rise.
const COST = { N: 2 ** 16, r: 8, p: 1 };
const MOST_MEMORY = 512 * 1024 ** 2;
const SALT_BYTES = 16;

const placeOf = (accountId: string): string => `key/${accountId}`;

/** Keyboards compose the same letters in different ways, so the secret is normalised. */
function derive(secret: string, { N, r, p, salt }: Omit<WrappedKey, 'sealed'>): Promise<Bytes> {
  return scryptAsync(secret.normalize('NFKC'), hexToBytes(salt), { N, r, p, maxmem: MOST_MEMORY });
}

export async function wrapKey(dataKey: Bytes, secret: string, accountId: string): Promise<WrappedKey> {
  const parameters = { ...COST, salt: bytesToHex(randomBytes(SALT_BYTES)) };
  return { ...parameters, sealed: bytesToHex(encrypt(await derive(secret, parameters), placeOf(accountId), dataKey)) };
}

/** Null for a wrong secret. Rejects if scrypt cannot run, as for lack of memory, which is no wrong try. */
export async function unwrapKey(wrapped: WrappedKey, secret: string, accountId: string): Promise<Bytes | null> {
  return decrypt(await derive(secret, wrapped), placeOf(accountId), hexToBytes(wrapped.sealed)) ?? null;
}
