import type { Locks } from '@/browser/locks/locks';
import type { Lock } from '@/browser/locks/records';
import type { Waiting } from '@/browser/locks/waiting';
import { useObservable } from '../kit/hooks';

const NOTHING: Waiting = {
  changes: { going: 0, delivered: 0, held: 0 },
  files: { going: 0, held: 0 },
  deliveredAt: undefined,
  refusal: undefined,
};

export function useWaiting(locks: Locks, { accountId, revoked }: Lock): Waiting {
  const waiting = useObservable(locks.waiting).get(accountId) ?? NOTHING;
  if (!revoked) return waiting;
  // The account may have learnt of it while it was open, before its standby parcel was tried.
  const { changes, files } = waiting;
  return {
    ...waiting,
    changes: { ...changes, going: 0, held: changes.held + changes.going },
    files: { going: 0, held: files.held + files.going },
  };
}
