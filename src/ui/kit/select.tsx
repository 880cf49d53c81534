import { ChevronDown } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

export function Select({
  options,
  ...props
}: ComponentProps<'select'> & { options: Record<string, string> }): ReactNode {
  return (
    <span className="relative flex max-w-full min-w-38 shrink-0 items-center sm:min-w-44">
      <select
        className="touch-target field-sizing-content h-9 w-full appearance-none truncate rounded-lg border border-line-strong bg-ground ps-3 pe-7 text-sm"
        {...props}
      >
        {Object.entries(options).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown className="pointer-events-none absolute end-2 size-4 text-ink-soft" />
    </span>
  );
}
