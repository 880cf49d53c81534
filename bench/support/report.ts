import { test } from '@playwright/test';

export interface Row {
  work: string;
  measured: string;
  /** What it is compared with, measured in the same run. */
  reference?: string;
  /** Left out for a figure that is only reported. */
  target?: { text: string; holds: boolean };
}

/** Adds a row to the table that ends the run. A missed target is a result, so it fails no test. */
export function report(row: Row): void {
  test.info().annotations.push({ type: 'row', description: JSON.stringify(row) });
}

/** By nearest rank, so it is always a sample that was measured. */
export function percentile(samples: number[], percent: number): number {
  const sorted = samples.toSorted((first, second) => first - second);
  return sorted[Math.max(0, Math.ceil((sorted.length * percent) / 100) - 1)]!;
}

export function median(samples: number[]): number {
  return percentile(samples, 50);
}

/** Three digits at most, which is more than any of these measurements can vouch for. */
export function figure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3, maximumFractionDigits: 2 });
}

/** The median, and the 10th to the 90th percentile: `1.7 ms (1.5–2.1)`. Under ten samples, that is their range. */
export function spread(samples: number[], unit = 'ms'): string {
  return `${figure(median(samples))} ${unit} (${figure(percentile(samples, 10))}–${figure(percentile(samples, 90))})`;
}

/** The spread, and the percentile that the slow samples are judged by: `1.7 ms (1.5–2.1); p99 6.6 ms`. */
export function spreadWithTail(times: number[], percent: number): string {
  return `${spread(times)}; p${percent} ${figure(percentile(times, percent))} ms`;
}

/** A target on the ratio of two medians. */
export function under(factor: number, name: string, ours: number[], theirs: number[]): Row['target'] {
  const ratio = median(ours) / median(theirs);
  return { text: `under ${factor} × ${name}: is ${figure(ratio)} ×`, holds: ratio < factor };
}
