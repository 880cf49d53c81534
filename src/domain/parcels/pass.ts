import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { MINUTE } from '../primitives/time';
import type { Bytes } from './bytes';
import { sign, verify, type Signer } from './device-key';

// A locked account has no session cookie, since the next person could use it (G16). While it is open, its tabs sign
// short-lived passes instead. A released format: the key's id, the time and the signature, joined by dots.

export const PASS_COOKIE = 'waypost_pass';
/** For a call that is not the open account's. It goes before the cookie. */
export const PASS_HEADER = 'waypost-pass';
/** Holds a public key while someone signs in on a locked device. Their sign-in gets that key, and no cookie. */
export const NEWCOMER_COOKIE = 'waypost_newcomer';

// A request is judged once its body has arrived, which takes minutes on the slowest links.
const PASS_LIFETIME = 10 * MINUTE;
const PASS = /^([\da-f]{32})\.(\d{1,15})\.([\da-f]{128})$/;

export interface Pass {
  keyId: string;
  isSignedBy: (publicKey: Bytes) => Promise<boolean>;
}

/** `now` is by the server's clock. */
export async function makePass(signer: Signer, now: number): Promise<string> {
  const statement = `${signer.keyId}.${Math.round(now)}`;
  return `${statement}.${bytesToHex(await sign(signer, 'pass', utf8ToBytes(statement)))}`;
}

/** Undefined if it is malformed, or was not made at about this time. */
export function readPass(text: string, now: number): Pass | undefined {
  const [, keyId, madeAt, signature] = PASS.exec(text) ?? [];
  if (!keyId || !signature || Math.abs(now - Number(madeAt)) > PASS_LIFETIME) return undefined;
  const statement = utf8ToBytes(`${keyId}.${madeAt}`);
  return { keyId, isSignedBy: (publicKey) => verify(publicKey, 'pass', statement, hexToBytes(signature)) };
}
