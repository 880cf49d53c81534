import { ChevronDown } from 'lucide-react';
import { useId, type ComponentProps, type ReactNode } from 'react';

export function Section({ title, hint, children }: { title: string; hint?: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title}>
      <h2 className="text-base font-semibold">{title}</h2>
      {hint && <p className="text-[0.8125rem] text-ink-soft">{hint}</p>}
      <div className="mt-2 divide-y rounded-xl border">{children}</div>
    </section>
  );
}

interface RowProps {
  label: string;
  hint?: string;
  children: (ties: { id: string; 'aria-describedby': string | undefined }) => ReactNode;
}

export function Row({ label, hint, children }: RowProps): ReactNode {
  const id = useId();
  return (
    <div className="flex min-h-13 items-center gap-4 px-4 py-2">
      <div className="min-w-0 flex-1">
        <label htmlFor={id} className="block text-sm font-medium">
          {label}
        </label>
        {hint && (
          <p id={`${id}-hint`} className="text-[0.8125rem] text-ink-soft">
            {hint}
          </p>
        )}
      </div>
      {children({ id, 'aria-describedby': hint && `${id}-hint` })}
    </div>
  );
}

export function Select({
  options,
  ...props
}: ComponentProps<'select'> & { options: Record<string, string> }): ReactNode {
  return (
    <span className="relative flex w-44 max-w-[55%] shrink-0 items-center">
      <select
        className="touch-target h-9 w-full appearance-none truncate rounded-lg border border-line-strong bg-ground ps-3 pe-7 text-sm"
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
