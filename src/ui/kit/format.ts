import { DAY, HOUR, MINUTE, SECOND } from '@/domain/primitives/time';
import { byNameIn } from '@/domain/text/by-name';
import type { Settings } from '@/domain/workspace/settings';
import { t, translator } from '../language/translate';
import { timeZoneKey } from './time-zone';

export type ClockFormat = Settings['chat.timestampFormat'];

const formatters = new Map<string, Intl.DateTimeFormat>();

/** In the person's locale and the device's zone. Formatters are slow to make, so they are kept, but each stays in its first zone. */
function formatterOf(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const { locale } = translator().choice;
  const key = locale + timeZoneKey() + JSON.stringify(options);
  const formatter = formatters.get(key) ?? new Intl.DateTimeFormat(locale, options);
  formatters.set(key, formatter);
  return formatter;
}

function clockOptions(clock: ClockFormat): Intl.DateTimeFormatOptions {
  const has12Hours = clock === 'auto' ? formatterOf({ hour: 'numeric' }).resolvedOptions().hour12 : clock === '12h';
  return { hour: has12Hours ? 'numeric' : '2-digit', minute: '2-digit', hourCycle: has12Hours ? 'h12' : 'h23' };
}

export function startOfDay(time: number): number {
  return new Date(time).setHours(0, 0, 0, 0);
}

export function formatTime(time: number, clock: ClockFormat): string {
  return formatterOf(clockOptions(clock)).format(time);
}

/** What the clocks show in another zone, with the weekday if that differs. Undefined for a zone unknown to this browser. */
export function formatTimeIn(timeZone: string, time: number, clock: ClockFormat): string | undefined {
  try {
    const isSameDay =
      formatterOf({ day: 'numeric', timeZone }).format(time) === formatterOf({ day: 'numeric' }).format(time);
    return formatterOf({ ...clockOptions(clock), weekday: isSameDay ? undefined : 'long', timeZone }).format(time);
  } catch {
    return undefined;
  }
}

export function formatDateAndTime(time: number, clock: ClockFormat, second?: '2-digit'): string {
  const year = new Date(time).getFullYear() === new Date().getFullYear() ? undefined : 'numeric';
  return formatterOf({ year, month: 'short', day: 'numeric', ...clockOptions(clock), second }).format(time);
}

/** The time alone on the day of `context`, else with its date. */
export function formatMoment(time: number, context: number, clock: ClockFormat): string {
  return startOfDay(time) === startOfDay(context) ? formatTime(time, clock) : formatDateAndTime(time, clock);
}

/** As briefly as a list of chats needs: the time today, the weekday for a week, and then the date. */
export function formatRecency(time: number, now: number, clock: ClockFormat): string {
  const daysAgo = Math.round((startOfDay(now) - startOfDay(time)) / DAY);
  if (daysAgo <= 0) return formatTime(time, clock);
  if (daysAgo === 1) return t('format.yesterday');
  if (daysAgo < 7) return formatterOf({ weekday: 'short' }).format(time);
  const isThisYear = new Date(time).getFullYear() === new Date(now).getFullYear();
  return formatterOf(isThisYear ? { month: 'short', day: 'numeric' } : { dateStyle: 'short' }).format(time);
}

export function formatDay(time: number, now: number): string {
  const daysAgo = Math.round((startOfDay(now) - startOfDay(time)) / DAY);
  if (daysAgo === 0) return t('format.today');
  if (daysAgo === 1) return t('format.yesterday');
  const isThisYear = new Date(time).getFullYear() === new Date(now).getFullYear();
  const year = isThisYear ? undefined : 'numeric';
  const day = formatterOf({ weekday: 'long', month: 'long', day: 'numeric', year }).format(time);
  // It stands alone, and many languages write a weekday in lower case.
  return day.charAt(0).toLocaleUpperCase(translator().choice.locale) + day.slice(1);
}

export function formatDuration(duration: number): string {
  if (duration < MINUTE) return t('format.seconds', { count: Math.max(1, Math.ceil(duration / SECOND)) });
  if (duration < HOUR) return t('format.minutes', { count: Math.round(duration / MINUTE) });
  if (duration < DAY) return t('format.hours', { count: Math.round(duration / HOUR) });
  return t('format.days', { count: Math.round(duration / DAY) });
}

export function formatNumber(number: number, options?: Intl.NumberFormatOptions): string {
  return translator().numberFormat(options).format(number);
}

export function formatPercent(percent: number): string {
  return formatNumber(percent / 100, { style: 'percent' });
}

export function formatBytes(bytes: number): string {
  // A limit set in binary units is named in them, since 2 GiB would read oddly as 2.1 GB.
  if (bytes > 0 && bytes % 2 ** 30 === 0) return t('format.gibibytes', { count: bytes / 2 ** 30 });
  const power = Math.min(3, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  const unit = ['kilobyte', 'megabyte', 'gigabyte'][power - 1];
  const size = bytes / 1000 ** power;
  if (!unit) return t('format.bytes', { count: Math.round(size) });
  return formatNumber(size, { style: 'unit', unit, maximumFractionDigits: size < 100 ? 1 : 0 });
}

export function formatProgress(bytes: number, total: number): string {
  return t('format.partOf', { part: formatBytes(bytes), whole: formatBytes(total) });
}

/** A, B, and C. */
export function formatList(items: string[]): string {
  const current = translator();
  return new Intl.ListFormat(current.choice.wordingLocale).format(items.map((item) => current.isolate(item)));
}

/** A, B, C. */
export function formatSeries(items: string[]): string {
  return items.reduce((first, next) => (first ? t('format.series', { first, next }) : next), '');
}

/** Up to four names, or three and the number of others. With a `count`, the first four are enough. */
export function formatNames(names: string[], count = names.length): string {
  return formatList(count > 4 ? [...names.slice(0, 3), t('format.others', { count: count - 3 })] : names);
}

export function byName(first: { name: string }, second: { name: string }): number {
  return byNameIn(translator().choice.locale)(first, second);
}
