import { useEffect, useState } from 'react';
import { finishInterruptedSends, hasInterruptedSends } from '@/browser/storage/interrupted-sends';
import { localKeys, onLocalChange } from '@/browser/storage/local-storage';
import type { Engine } from '@/engine/engine';

/**
 * Sends what an earlier page, or another tab as it closes, was too late to save. Returns true while that is under
 * way at a start, when a composer would show the message's text as its draft.
 */
export function useInterruptedSends(engine: Engine): boolean {
  const { accountId } = engine.store.environment;
  const [isFinishing, setIsFinishing] = useState(() => hasInterruptedSends(accountId));
  useEffect(() => {
    const finish = (): void => void finishInterruptedSends(engine).finally(() => setIsFinishing(false));
    finish();
    return onLocalChange(localKeys.interruptedSends(accountId), finish);
  }, [engine, accountId]);
  return isFinishing;
}
