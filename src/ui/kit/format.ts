import { DAY, HOUR, MINUTE, SECOND } from '@/domain/primitives/time';
import type { Settings } from '@/domain/workspace/settings';
import { timeZoneKey } from './time-zone';

export type ClockFormat = Settings['chat.timestampFormat'];

const formatters = new Map<string, Intl.DateTimeFormat>();

/** In the browser's locale and zone. Formatters are slow to make, so they are kept, but each stays in its first zone. */
function format(time: number, options: Intl.DateTimeFormatOptions): string {
  const key = timeZoneKey() + JSON.stringify(options);
  const formatter = formatters.get(key) ?? new Intl.DateTimeFormat(undefined, options);
  formatters.set(key, formatter);
  return formatter.format(time);
}

function clockOptions(clock: ClockFormat): Intl.DateTimeFormatOptions {
  return {
    hour: clock === '12h' ? 'numeric' : '2-digit',
    minute: '2-digit',
    hourCycle: clock === '12h' ? 'h12' : 'h23',
  };
}

export function startOfDay(time: number): number {
  return new Date(time).setHours(0, 0, 0, 0);
}

export function formatTime(time: number, clock: ClockFormat): string {
  return format(time, clockOptions(clock));
}

export function formatDateAndTime(time: number, clock: ClockFormat): string {
  return format(time, { month: 'short', day: 'numeric', ...clockOptions(clock) });
}

/** The time alone on the day of `context`, else with its date. */
export function formatMoment(time: number, context: number, clock: ClockFormat): string {
  return startOfDay(time) === startOfDay(context) ? formatTime(time, clock) : formatDateAndTime(time, clock);
}

export function formatDay(time: number, now: number): string {
  const daysAgo = Math.round((startOfDay(now) - startOfDay(time)) / DAY);
  if (daysAgo === 0) return 'Today';
  if (daysAgo === 1) return 'Yesterday';
  const isThisYear = new Date(time).getFullYear() === new Date(now).getFullYear();
  return format(time, { weekday: 'long', month: 'long', day: 'numeric', year: isThisYear ? undefined : 'numeric' });
}

export function formatDuration(duration: number): string {
  if (duration < MINUTE) return `${Math.max(1, Math.ceil(duration / SECOND))} s`;
  if (duration < HOUR) return `${Math.round(duration / MINUTE)} min`;
  return duration < DAY ? `${Math.round(duration / HOUR)} h` : plural(Math.round(duration / DAY), 'day');
}

export function formatBytes(bytes: number): string {
  // A limit set in binary units is named in them, since 2 GiB would read oddly as 2.1 GB.
  if (bytes > 0 && bytes % 2 ** 30 === 0) return `${bytes / 2 ** 30} GiB`;
  const units = ['B', 'kB', 'MB', 'GB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  const size = bytes / 1000 ** power;
  return `${size.toLocaleString(undefined, { maximumFractionDigits: size < 100 ? 1 : 0 })} ${units[power]}`;
}

export function plural(count: number, noun: string): string {
  // The first use of a locale takes some milliseconds, and a small number reads the same without one.
  return `${count < 1000 ? count : count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;
}

/** Keeps a name's own direction from reordering the sentence around it. */
export function isolate(name: string): string {
  return `\u2068${name}\u2069`;
}

export function formatNames(names: string[]): string {
  const shown = names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} others`] : names;
  return new Intl.ListFormat('en').format(shown.map(isolate));
}
