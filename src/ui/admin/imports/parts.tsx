import { ChevronDown } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../../kit/button';
import { explain } from '../../kit/explain';
import { formatNumber } from '../../kit/format';
import { t } from '../../language/translate';

export const SOFT = 'text-[0.8125rem] text-ink-soft';

export function GroupHeading({ title, hint }: { title: string; hint: string }): ReactNode {
  return (
    <div className="px-4 pt-3 pb-1">
      <h3 className="text-sm font-medium">{title}</h3>
      <p className={SOFT}>{hint}</p>
    </div>
  );
}

interface ProgressProps {
  label: string;
  /** From 0 to 1. Undefined while the whole is not known. */
  share: number | undefined;
  detail: string;
  hint: string;
}

export function Progress({ label, share, detail, hint }: ProgressProps): ReactNode {
  const percent = share === undefined ? undefined : Math.floor(100 * Math.min(1, share));
  return (
    <div className="grid gap-2 px-4 py-3">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        <p role="status" className="text-sm font-medium wrap-anywhere">
          {label}
        </p>
        <p className={`${SOFT} tabular-nums`}>{detail}</p>
      </div>
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={percent}
        className={`h-1.5 overflow-hidden rounded-full bg-ink/12 ${percent === undefined ? 'motion-safe:animate-pulse' : ''}`}
      >
        <div className="h-full bg-accent" style={{ width: `${percent ?? 0}%` }} />
      </div>
      <p className={SOFT}>{hint}</p>
    </div>
  );
}

export function Problem({ children }: { children: ReactNode }): ReactNode {
  return (
    <p role="alert" className="px-4 py-3 text-sm wrap-anywhere text-danger">
      {children}
    </p>
  );
}

export function Note({ children }: { children: ReactNode }): ReactNode {
  return <p className="px-4 py-3 text-sm wrap-anywhere">{children}</p>;
}

/** A row that opens. What it holds is drawn only then, since an export can have thousands of people. */
export function Fold({ title, detail, children }: { title: string; detail: string; children: ReactNode }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary className="flex min-h-13 cursor-pointer list-none items-center gap-3 px-4 py-2">
        <bdi className="min-w-0 flex-1 text-page-start text-sm font-medium wrap-anywhere">{title}</bdi>
        <span className={`${SOFT} shrink-0`}>{detail}</span>
        <ChevronDown className={`size-4 shrink-0 text-ink-soft ${isOpen ? 'rotate-180' : ''}`} />
      </summary>
      {isOpen && <div className="divide-y border-t">{children}</div>}
    </details>
  );
}

export function Counts({ counts }: { counts: [label: string, count: number][] }): ReactNode {
  return (
    <dl className="grid grid-cols-[repeat(auto-fill,minmax(7rem,1fr))] gap-x-4 gap-y-3 px-4 py-3">
      {counts.map(([label, count]) => (
        <div key={label} className="flex flex-col justify-between">
          <dt className={SOFT}>{label}</dt>
          <dd className="text-lg leading-tight font-semibold tabular-nums">{formatNumber(count)}</dd>
        </div>
      ))}
    </dl>
  );
}

interface Action {
  label: string;
  run: () => unknown;
  isPrimary?: boolean;
}

/** The buttons at the foot of a card. One runs at a time, and its failure stays in view. */
export function Actions({ actions }: { actions: Action[] }): ReactNode {
  const [busyLabel, setBusyLabel] = useState<string>();
  const [error, setError] = useState<string>();
  async function perform({ label, run }: Action): Promise<void> {
    setBusyLabel(label);
    setError(undefined);
    try {
      await run();
    } catch (failure) {
      setError(explain(failure));
    }
    setBusyLabel(undefined);
  }
  return (
    <>
      {error && <Problem>{error}</Problem>}
      <div className="flex flex-wrap justify-end gap-2 px-4 py-3">
        {actions.map((action) => (
          <Button
            key={action.label}
            look={action.isPrimary ? 'primary' : 'plain'}
            className="max-sm:grow"
            disabled={busyLabel !== undefined}
            onClick={() => void perform(action)}
          >
            {busyLabel === action.label ? t('app.oneMoment') : action.label}
          </Button>
        ))}
      </div>
    </>
  );
}
