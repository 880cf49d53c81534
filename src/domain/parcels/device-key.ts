import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Bytes } from './bytes';

export const DEVICE_KEY_ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256' } as const;
export const KEY_ID_BYTES = 16;
export const SIGNATURE_BYTES = 64;

const SIGNING = { name: 'ECDSA', hash: 'SHA-256' } as const;

/** A signature for one purpose is never good for another. */
type Purpose = 'parcel' | 'pass';

export interface Signer {
  keyId: string;
  privateKey: CryptoKey;
}

/** Takes the public key in its raw form. */
export function keyIdOf(publicKey: Bytes): string {
  return bytesToHex(sha256(publicKey).subarray(0, KEY_ID_BYTES));
}

function statement(purpose: Purpose, message: Bytes): Bytes {
  return concatBytes(utf8ToBytes(`waypost ${purpose}\0`), message);
}

export async function sign({ privateKey }: Signer, purpose: Purpose, message: Bytes): Promise<Bytes> {
  return new Uint8Array(await crypto.subtle.sign(SIGNING, privateKey, statement(purpose, message)));
}

export function importPublicKey(publicKey: Bytes): Promise<CryptoKey> {
  return crypto.subtle.importKey('raw', publicKey, DEVICE_KEY_ALGORITHM, false, ['verify']);
}

export async function verify(publicKey: Bytes, purpose: Purpose, message: Bytes, signature: Bytes): Promise<boolean> {
  return crypto.subtle.verify(SIGNING, await importPublicKey(publicKey), signature, statement(purpose, message));
}
