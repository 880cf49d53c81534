import { DAY, MINUTE } from '@/domain/primitives/time';
import { CodedError, misuse } from '@/domain/validation/errors';
import { isTimeZone } from '../people/time-zone';

/** Days as 2026-03-31. Both are included, and either may be left open. */
export interface Days {
  from?: string | null;
  to?: string | null;
  timeZone: string;
}

/** In ms, with the end left out. */
export interface Span {
  start: number | null;
  end: number | null;
}

/** The day's midnight in UTC. */
function parseDay(day: string, field: string): number {
  const time = /^\d{4}-\d\d-\d\d$/.test(day) ? Date.parse(day) : NaN;
  if (time >= 0 && new Date(time).toISOString().startsWith(day)) return time;
  throw new CodedError('BAD_USER_INPUT', 'refusal.exportDay', field);
}

/** Searched for, since a day on which the clocks change may have no midnight. */
function startIn(timeZone: string, day: number): number {
  const format = new Intl.DateTimeFormat('en', { timeZone, year: 'numeric', month: 'numeric', day: 'numeric' });
  const dayAt = (time: number): number => {
    const parts = new Map(format.formatToParts(time).map(({ type, value }) => [type, Number(value)]));
    return Date.UTC(parts.get('year') ?? 0, (parts.get('month') ?? 0) - 1, parts.get('day'));
  };
  let [low, high] = [(day - DAY) / MINUTE, (day + DAY) / MINUTE];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (dayAt(middle * MINUTE) >= day) high = middle;
    else low = middle + 1;
  }
  return low * MINUTE;
}

export function spanOf({ from, to, timeZone }: Days): Span {
  if (!isTimeZone(timeZone))
    throw new CodedError('BAD_USER_INPUT', misuse('Name a time zone, such as Europe/Oslo.'), 'timeZone');
  const start = from ? startIn(timeZone, parseDay(from, 'from')) : null;
  const end = to ? startIn(timeZone, parseDay(to, 'to') + DAY) : null;
  if (from && to && to < from) throw new CodedError('BAD_USER_INPUT', 'refusal.exportDaysReversed', 'to');
  return { start, end };
}
