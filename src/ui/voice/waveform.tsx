import type { ReactNode } from 'react';

/** `played` is the share of the bars, from 0 to 1, that are drawn in the accent colour. */
export function Waveform({ bars, played }: { bars: number[]; played: number }): ReactNode {
  return (
    <div aria-hidden dir="ltr" className="flex h-7 min-w-0 flex-1 items-center justify-between overflow-hidden">
      {bars.map((height, index) => (
        <span
          key={index}
          style={{ height: `${10 + 90 * height}%`, width: `${60 / bars.length}%` }}
          className={`max-w-1 rounded-full forced-color-adjust-none ${index < played * bars.length ? 'bg-accent-ink' : 'bg-ink-soft/50'}`}
        />
      ))}
    </div>
  );
}
