import { createHash, randomBytes } from 'node:crypto';

const TOKEN_BYTES = 24;

export function newToken(): string {
  return randomBytes(TOKEN_BYTES).toString('base64url');
}

/** Only hashes are stored, so a copy of the database signs nobody in. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** The same token for the same secret, so that a request whose answer was lost can be repeated. */
export function deriveToken(secret: string): string {
  return createHash('sha256').update(secret).digest().subarray(0, TOKEN_BYTES).toString('base64url');
}
