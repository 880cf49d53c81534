export const TRAFFIC_KINDS = ['messages', 'files', 'app'] as const;

export type TrafficKind = (typeof TRAFFIC_KINDS)[number];
export type Bytes = Record<TrafficKind, number>;

/** What was used while the device was metered, and on every other link. */
export interface Split {
  metered: Bytes;
  other: Bytes;
}

/** By the device's own date, such as `2026-3-9`. */
export type Usage = Record<string, Split>;

/** Bytes that one tab or worker has gathered. */
export interface Slip {
  at: number;
  bytes: Bytes;
}

export const noBytes: Bytes = { messages: 0, files: 0, app: 0 };
const nothing: Split = { metered: noBytes, other: noBytes };

// A clock that is wrong for a while, or a voyage over the date line, must not wipe the month. So days go by number.
const KEPT_DAYS = 70;

function monthOf(time: number): string {
  const date = new Date(time);
  return `${date.getFullYear()}-${date.getMonth() + 1}-`;
}

function dayOf(time: number): string {
  return `${monthOf(time)}${new Date(time).getDate()}`;
}

export function endOfMonth(time: number): number {
  const date = new Date(time);
  return new Date(date.getFullYear(), date.getMonth() + 1).getTime();
}

function sum(first: Bytes, second: Bytes): Bytes {
  return { messages: first.messages + second.messages, files: first.files + second.files, app: first.app + second.app };
}

export function totalOf({ messages, files, app }: Bytes): number {
  return messages + files + app;
}

export function withSlip(usage: Usage, { at, bytes }: Slip, link: keyof Split): Usage {
  const { [dayOf(at)]: day = nothing, ...otherDays } = usage;
  const kept = Object.entries(otherDays).slice(1 - KEPT_DAYS);
  return { ...Object.fromEntries(kept), [dayOf(at)]: { ...day, [link]: sum(day[link], bytes) } };
}

export function usedOnDay(usage: Usage, time: number): Split {
  return usage[dayOf(time)] ?? nothing;
}

export function usedInMonth(usage: Usage, time: number): Split {
  return Object.entries(usage)
    .filter(([day]) => day.startsWith(monthOf(time)))
    .reduce(
      (month, [, day]) => ({ metered: sum(month.metered, day.metered), other: sum(month.other, day.other) }),
      nothing,
    );
}
