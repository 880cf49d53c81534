import { SECOND } from '@/domain/primitives/time';
import { readLocal, writeLocal } from '../storage/local-storage';

const LAST_ACTIVITY_KEY = 'waypost.last-activity';
const ACTIVITY = ['pointerdown', 'keydown', 'input', 'wheel'];
const WAKINGS = ['visibilitychange', 'resume', 'pageshow', 'focus'];
// Timers stand still while a device sleeps, so the clock is read again and again.
const CHECK_INTERVAL = SECOND;
// A clock that is set back by more than a correction would otherwise put the lock off.
const CLOCK_CORRECTION = 30 * SECOND;

/** For a browser that blocks localStorage. */
let lastHere = 0;

/** Use in any tab keeps all of them open. */
export function noteActivity(): void {
  const now = Date.now();
  if (Math.abs(now - lastHere) < SECOND) return;
  lastHere = now;
  writeLocal(LAST_ACTIVITY_KEY, String(now));
}

/** Whether nobody has used the app for `lockAfter` milliseconds. Null is never. */
export function isOverdue(lockAfter: number | null): boolean {
  if (lockAfter === null) return false;
  const last = Number(readLocal(LAST_ACTIVITY_KEY)) || lastHere;
  const idle = Date.now() - last;
  return last > 0 && (idle >= lockAfter || idle < -CLOCK_CORRECTION);
}

/** Calls `lock` once the time has passed, also as a frozen tab or a sleeping phone wakes, until `signal` is aborted. */
export function watchIdle(lockAfter: () => number | null, lock: () => void, signal: AbortSignal): void {
  if (signal.aborted) return;
  const check = (): void => {
    if (isOverdue(lockAfter())) lock();
  };
  const onActivity = (event: Event): void => {
    if (!isOverdue(lockAfter())) return noteActivity();
    // The touch that wakes the screen must neither act nor begin the time again.
    event.stopImmediatePropagation();
    if (event.type !== 'wheel') event.preventDefault();
    lock();
  };
  for (const type of ACTIVITY) addEventListener(type, onActivity, { capture: true, signal });
  for (const type of WAKINGS) addEventListener(type, check, { capture: true, signal });
  const timer = setInterval(check, CHECK_INTERVAL);
  signal.addEventListener('abort', () => clearInterval(timer));
}
