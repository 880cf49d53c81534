import { ERRORS, type Locker } from '@tus/server';
import { SECOND } from '@/domain/primitives/time';
import type { Locks, Release } from '../cluster/locks';

const MAX_WAIT = 30 * SECOND;

/** One request at a time writes an upload. A newer one, on any process, ends the older, whose link may be dead. */
export function uploadLocker(locks: Locks): Locker {
  return {
    newLock: (id) => {
      let release: Release | null = null;
      return {
        lock: async (stop, letGo) => {
          const deadline = performance.now() + MAX_WAIT;
          release = await locks.takeOver(
            `upload ${id}`,
            () => void letGo(),
            () => !stop.aborted && performance.now() < deadline,
          );
          // eslint-disable-next-line @typescript-eslint/only-throw-error -- @tus/server turns this shape into an answer
          if (!release) throw ERRORS.ERR_LOCK_TIMEOUT;
        },
        unlock: async () => release?.(),
      };
    },
  };
}
