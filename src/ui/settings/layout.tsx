import { useId, type ReactNode } from 'react';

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
  /** Shown below the control, so that the control does not move when it appears. */
  warning?: string;
  children: (controlProps: { id: string; 'aria-describedby': string | undefined }) => ReactNode;
}

export function Row({ label, hint, warning, children }: RowProps): ReactNode {
  const id = useId();
  return (
    <div className="flex min-h-13 flex-wrap items-center gap-x-4 gap-y-2 px-4 py-2">
      {/* On a phone, a wide control goes below a hint, which it would squeeze. */}
      <div className={`min-w-0 flex-1 ${hint ? 'basis-48' : 'basis-36'}`}>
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
      {warning && (
        <p role="status" className="basis-full text-[0.8125rem] text-warning">
          {warning}
        </p>
      )}
    </div>
  );
}

interface ItemProps {
  title?: string;
  /** The title must be read whole, so it is not cut off. */
  wraps?: boolean;
  note?: string;
  before?: ReactNode;
  children?: ReactNode;
}

/** A row that is a thing with actions, where a Row is a label with its control. */
export function Item({ title, wraps, note, before, children }: ItemProps): ReactNode {
  return (
    <div className="flex min-h-13 items-center gap-3 px-4 py-2">
      {before}
      <div className="grid min-w-0 flex-1 grid-cols-1">
        <bdi className={`${wraps ? 'wrap-anywhere' : 'truncate'} text-page-start text-sm font-medium`}>{title}</bdi>
        <span className="text-[0.8125rem] text-ink-soft">{note}</span>
      </div>
      {children}
    </div>
  );
}
