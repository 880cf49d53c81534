import { createHmac } from 'node:crypto';
import { Secret } from 'otpauth';
import { PASSWORD, type Api } from './api';

export const STEP = 30_000;

/** RFC 6238 written out, so that the server's library is not checked against itself. */
export function codeAt(key: string, time: number) {
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(Math.floor(time / STEP)));
  const mac = createHmac('sha1', Secret.fromBase32(key).bytes).update(counter).digest();
  return String((mac.readUInt32BE(mac[19]! & 15) & 0x7fffffff) % 1e6).padStart(6, '0');
}

export async function setUpSecondFactor(account: Api, time = Date.now()) {
  const { key } = await account.call(`mutation { beginSecondFactor(current: "${PASSWORD}") { key } }`);
  const recoveryCodes: string[] = await account.call(`mutation { confirmSecondFactor(code: "${codeAt(key, time)}") }`);
  return { key, recoveryCodes };
}
