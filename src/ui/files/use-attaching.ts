import { useEffect } from 'react';
import { localKeys, onLocalChange } from '@/browser/storage/local-storage';
import type { ComposerKey } from '@/engine/files/composer-key';
import { useEngine } from '../engine-context';
import { useObservable } from '../kit/hooks';
import { attachQueueOf } from './attach-queue';

interface Attaching {
  waitingCount: number;
  /** Which files were not attached, and why. */
  notices: string[];
  attach: (files: File[]) => void;
  dismissNotices: () => void;
  settled: () => Promise<void>;
}

export function useAttaching(composerKey: ComposerKey): Attaching {
  const engine = useEngine();
  const queue = attachQueueOf(engine, composerKey);
  const key = localKeys.unsavedFiles(engine.store.environment.accountId, composerKey);
  // Files that seemed to be lost may be waiting in another tab, which takes them off the list as it saves them.
  useEffect(() => {
    if (queue.state.get().notices.length > 0) queue.refresh();
    return onLocalChange(key, () => queue.state.get().notices.length > 0 && queue.refresh());
  }, [queue, key]);
  return {
    ...useObservable(queue.state),
    attach: queue.add,
    dismissNotices: queue.dismissNotices,
    settled: () => queue.settled(),
  };
}
