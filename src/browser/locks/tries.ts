import { HOUR, SECOND } from '@/domain/primitives/time';
import type { Lock } from './records';

const FREE_FAILURES = 4;
const FIRST_WAIT = 30 * SECOND;
const LONGEST_WAIT = HOUR;

/** Milliseconds until the next try. A clock that has jumped far back, as after a flat battery, shuts nobody out for years. */
export function waitOf({ failures, failedAt }: Pick<Lock, 'failures' | 'failedAt'>, now: number): number {
  if (failures <= FREE_FAILURES) return 0;
  const wait = Math.min(FIRST_WAIT * 2 ** (failures - FREE_FAILURES - 1), LONGEST_WAIT);
  return Math.max(0, wait - Math.abs(now - failedAt));
}
