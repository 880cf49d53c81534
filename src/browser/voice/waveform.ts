const BARS = 40;
const LOUDEST_DIGIT = 35;
// Without a floor, the hiss of a silent room would be drawn as speech.
const QUIETEST_PEAK = 0.05;

/** One digit of base 36 for each bar, scaled to the loudest. */
export function encodeWaveform(levels: number[]): string {
  const bars = Array.from({ length: BARS }, (_, bar) => {
    const start = Math.floor((bar * levels.length) / BARS);
    const span = levels.slice(start, Math.max(start + 1, Math.floor(((bar + 1) * levels.length) / BARS)));
    return span.reduce((sum, level) => sum + level, 0) / Math.max(1, span.length);
  });
  const peak = Math.max(QUIETEST_PEAK, ...bars);
  return bars.map((bar) => Math.round(Math.sqrt(bar / peak) * LOUDEST_DIGIT).toString(36)).join('');
}

/** Heights from 0 to 1. */
export function decodeWaveform(waveform: string): number[] {
  return Array.from(waveform || '0'.repeat(BARS), (digit) => parseInt(digit, 36) / LOUDEST_DIGIT);
}

/** Draws what is being said, before the loudest of it is known. */
export function latestBars(levels: number[]): number[] {
  const latest = levels.slice(-BARS).map((level) => Math.min(1, 2 * Math.sqrt(level)));
  return [...new Array<number>(BARS - latest.length).fill(0), ...latest];
}
