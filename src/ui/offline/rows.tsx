import type { ReactNode } from 'react';

export function Group({ title, hint, children }: { title: string; hint?: string; children?: ReactNode }): ReactNode {
  return (
    <section className="grid grid-cols-1 gap-1.5">
      <h2 className="px-1 text-sm font-semibold">{title}</h2>
      {hint && <p className="px-1 text-sm text-ink-soft">{hint}</p>}
      {children && (
        <ul aria-label={title} className="divide-y rounded-xl border">
          {children}
        </ul>
      )}
    </section>
  );
}

interface RowProps {
  icon: ReactNode;
  title: ReactNode;
  note?: ReactNode;
  action?: ReactNode;
}

export function Row({ icon, title, note, action }: RowProps): ReactNode {
  return (
    <li className="flex min-h-13 items-center gap-3 px-3 py-2">
      {icon}
      <div className="grid min-w-0 flex-1 grid-cols-1 text-sm">
        <div className="font-medium">{title}</div>
        {note && <div className="text-[0.8125rem] wrap-anywhere text-ink-soft tabular-nums">{note}</div>}
      </div>
      {action}
    </li>
  );
}
