import { createContext } from 'react';
import type { Locks } from '@/browser/locks/locks';
import { useSignedIn } from '../engine-context';
import { useObservable } from '../kit/hooks';

/** Whether anyone has a lock in this browser, open or not. */
export const HasLocks = createContext(false);

/** Undefined unless the open account has a lock. */
export function useLocks(): Locks | undefined {
  const state = useObservable(useSignedIn().session.state);
  return state.kind === 'ready' ? state.locks : undefined;
}
