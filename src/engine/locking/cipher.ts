import { xchacha20poly1305 } from '@noble/ciphers/chacha.js';
import { randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Bytes } from '@/domain/parcels/bytes';
import { fromBase64, toBase64 } from '@/domain/primitives/base64';
import type { Cipher } from '../store/ports';
import { bytesOfRecord, recordOfBytes } from './record-bytes';

// G16. The first screen's script must not import this file. `docs/security.md` gives the construction.

const KEY_BYTES = 32;
// Long enough to be chosen at random for as many writes as a device will ever make.
const NONCE_BYTES = 24;
const TAG_BYTES = 16;

export function newDataKey(): Bytes {
  return randomBytes(KEY_BYTES);
}

/** The nonce, the ciphertext and the tag. */
export function encrypt(key: Bytes, place: string, plain: Bytes): Bytes {
  const sealed = new Uint8Array(NONCE_BYTES + plain.length + TAG_BYTES);
  const nonce = crypto.getRandomValues(sealed.subarray(0, NONCE_BYTES));
  xchacha20poly1305(key, nonce, utf8ToBytes(place)).encrypt(plain, sealed.subarray(NONCE_BYTES));
  return sealed;
}

/** Undefined if the bytes were altered, or sealed with another key or for another place. */
export function decrypt(key: Bytes, place: string, sealed: Uint8Array): Bytes | undefined {
  try {
    const nonce = sealed.subarray(0, NONCE_BYTES);
    return xchacha20poly1305(key, nonce, utf8ToBytes(place)).decrypt(sealed.subarray(NONCE_BYTES));
  } catch {
    return undefined;
  }
}

function bytesOfText(text: string): Bytes | undefined {
  try {
    return fromBase64(text);
  } catch {
    return undefined;
  }
}

export function createCipher(key: Bytes): Cipher {
  const seal: Cipher['seal'] = (place, value) => encrypt(key, place, bytesOfRecord(value));
  const open: Cipher['open'] = (place, sealed) => {
    const bytes = sealed instanceof Uint8Array && decrypt(key, place, sealed);
    return bytes ? recordOfBytes(bytes) : undefined;
  };
  return {
    key,
    seal,
    open,
    sealText: (place, text) => toBase64(seal(place, text)),
    openText: (place, sealed) => open(place, bytesOfText(sealed)) as string | undefined,
  };
}
