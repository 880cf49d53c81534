import { scryptSync } from 'node:crypto';

/** Stands in for the library's, which takes 15 s without optimised code. It gives the same key. */
export async function scryptAsync(secret: string, salt: Uint8Array, options: object) {
  return new Uint8Array(scryptSync(secret, salt, 32, options));
}
