import type { Bytes } from '@/domain/parcels/bytes';
import { unwrapKey } from '@/engine/locking/wrapping';
import { updateLock, type Lock } from './records';
import { waitOf } from './tries';

/** The data key, or null if the secret is wrong or comes too soon. */
export async function trySecret(accountId: string, secret: string): Promise<Bytes | null> {
  const allowed: { key?: Lock['key'] } = {};
  // Counted beforehand, so that neither closing the tab nor opening several gains a try.
  await updateLock(accountId, (lock) => {
    if (waitOf(lock, Date.now()) > 0) return {};
    allowed.key = lock.key;
    return { failures: lock.failures + 1, failedAt: Date.now() };
  });
  const dataKey = allowed.key ? await unwrapKey(allowed.key, secret, accountId) : null;
  if (dataKey) await updateLock(accountId, () => ({ failures: 0 }));
  return dataKey;
}
