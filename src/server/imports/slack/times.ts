const TS = /^(\d{1,10})(?:\.(\d{1,6}))?$/;

/** A `ts` in microseconds, which a number holds exactly until the year 2255. Slack writes 0 for none. */
export function timeOf(ts: unknown): number | undefined {
  const [, seconds, fraction = ''] =
    TS.exec(typeof ts === 'number' ? ts.toFixed(6) : typeof ts === 'string' ? ts : '') ?? [];
  const time = Number(seconds) * 1e6 + Number(fraction.padEnd(6, '0'));
  return Number.isSafeInteger(time) && time > 0 ? time : undefined;
}

export function inMilliseconds(time: number): number {
  return Math.floor(time / 1000);
}
