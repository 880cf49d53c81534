import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { normalize } from '@/domain/text/normalize';
import { COST, type Cost } from './password-cost';

const KEY_BYTES = 32;

/** The hash of an account that only the provider opens. An empty one would mean that it is unclaimed. */
export const NO_PASSWORD = 'none';

export function hasPassword({ password_hash }: { password_hash: string }): boolean {
  return password_hash !== '' && password_hash !== NO_PASSWORD;
}

function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(normalize(password, 'NFKC'), salt, KEY_BYTES, { ...cost, maxmem: 256 * cost.N * cost.r }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

/** The hash names its cost, so the cost can rise without locking anyone out. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), key.toString('base64')].join('$');
}

/** Takes as long without a hash as with one, so timing does not reveal who has an account. */
export async function verifyPassword(password: string, hash: string | undefined): Promise<boolean> {
  if (!hash || hash === NO_PASSWORD) {
    await hashPassword(password);
    return false;
  }
  const [, N, r, p, salt = '', key = ''] = hash.split('$');
  const derived = await derive(password, Buffer.from(salt, 'base64'), { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(derived, Buffer.from(key, 'base64'));
}
