import { xchacha20poly1305 } from '@noble/ciphers/chacha.js';
import { randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Bytes } from '@/domain/parcels/bytes';
import type { Cipher } from '../store/ports';
import { bytesOfRecord, recordOfBytes } from './record-bytes';

// G16. The first screen's script must not import this file. `docs/security.md` gives the construction.

const KEY_BYTES = 32;
// Long enough to be chosen at random for as many writes as a device will ever make.
const NONCE_BYTES = 24;
const TAG_BYTES = 16;
// A call takes only so many arguments.
const CHARACTERS_AT_A_TIME = 8192;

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

function toBase64(bytes: Bytes): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHARACTERS_AT_A_TIME)
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHARACTERS_AT_A_TIME)) as string;
  return btoa(binary);
}

function fromBase64(text: string): Bytes | undefined {
  try {
    const binary = atob(text);
    return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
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
    openText: (place, sealed) => open(place, fromBase64(sealed)) as string | undefined,
  };
}
