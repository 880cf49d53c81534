import type { Cipher } from './ports';
import type { StoreName } from './schema';
import { StorageError } from './storage-error';

// How a vault stores its records (G16). Without a cipher, each function passes its value through.

/** The revision of a database whose contents have moved to another. It takes no more transactions. */
export const MOVED_REVISION = -1;

/** The indexes of `sent` need these in the clear: an id, a time and a count. */
interface Indexed {
  subject?: string;
  settledAt?: number;
  followers?: { length: number };
}

// It is only a count, and has to rise even when there is no key.
const isRevision = (name: StoreName, key: unknown): boolean => name === 'meta' && key === 'revision';

export function sealRecord(cipher: Cipher | undefined, name: StoreName, key: string | number, value: unknown): unknown {
  if (!cipher || isRevision(name, key)) return value;
  const sealed = cipher.seal(`${name}/${key}`, value);
  if (name !== 'sent') return sealed;
  const { subject, settledAt, followers } = value as Indexed;
  return {
    sealed,
    settledAt,
    // Only messages are looked up, and another subject may name a setting.
    ...(subject?.startsWith('message:') && { subject }),
    ...(followers && { followers: { length: followers.length } }),
  };
}

/** A record that does not open counts as missing, unless that would do harm. */
export function openRecord(
  cipher: Cipher | undefined,
  name: StoreName,
  key: string | number,
  stored: unknown,
): unknown {
  if (!cipher || stored === undefined || isRevision(name, key)) return stored;
  const isIndexed = typeof stored === 'object' && stored !== null && 'sealed' in stored;
  const value = cipher.open(`${name}/${key}`, isIndexed ? stored.sealed : stored);
  if (value !== undefined) return value;
  // A new counter would write over waiting entries, and new options would forget a revocation.
  if (name === 'meta' && (key === 'device' || key === 'options')) throw new StorageError('failing');
  // The outbox sets aside what is no entry, and tells the person.
  return name === 'outbox' ? null : undefined;
}
