import type { ComponentProps, ReactNode } from 'react';
import { formatNumber } from './format';

interface FilterChipProps extends ComponentProps<'button'> {
  isChosen: boolean;
  count?: number;
}

export function FilterChip({ isChosen, count, children, ...props }: FilterChipProps): ReactNode {
  return (
    <button
      type="button"
      aria-pressed={isChosen}
      className="touch-target group flex h-12 shrink-0 items-center -outline-offset-4"
      {...props}
    >
      <span className="flex h-8 items-center gap-1.5 rounded-full border px-3 text-sm font-medium group-hover:bg-ink/5 group-aria-pressed:border-accent group-aria-pressed:bg-accent/12">
        {children}{' '}
        {count !== undefined && <span className="text-xs text-ink-soft tabular-nums">{formatNumber(count)}</span>}
      </span>
    </button>
  );
}
