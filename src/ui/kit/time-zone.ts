import { DAY, SECOND } from '@/domain/primitives/time';

const POLL_INTERVAL = 5 * SECOND;

/**
 * Changes when the device's time zone does. It is the offsets from UTC now and half a year ago, since asking for the
 * zone's name makes a formatter, which is slow.
 */
export function timeZoneKey(): string {
  const now = Date.now();
  return [now, now - 182 * DAY].map((time) => new Date(time).getTimezoneOffset()).join();
}

const listeners = new Set<() => void>();

function startWatching(): void {
  let known = timeZoneKey();
  const look = (): void => {
    if (known === timeZoneKey()) return;
    known = timeZoneKey();
    for (const listener of listeners) listener();
  };
  setInterval(look, POLL_INTERVAL);
  for (const event of ['focus', 'visibilitychange']) addEventListener(event, look);
}

let isWatching = false;

/** Browsers have no event for this, so one timer looks for all listeners. Returns a function that unsubscribes. */
export function onTimeZoneChange(listener: () => void): () => void {
  if (!isWatching) startWatching();
  isWatching = true;
  listeners.add(listener);
  return () => listeners.delete(listener);
}
