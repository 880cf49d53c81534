import type { ReactNode } from 'react';
import { t } from '../../language/translate';

interface WorkingProps {
  label: string;
  done?: number;
  total?: number;
}

/** Says what a wait is for, and how far it is where that can be counted. */
export function Working({ label, done = 0, total = 0 }: WorkingProps): ReactNode {
  return (
    <div className="grid gap-2 py-8 text-center text-sm">
      <p role="status">{label}</p>
      {total > 0 && (
        <>
          <div aria-hidden className="h-1.5 overflow-hidden rounded-full bg-ink/10">
            <div className="h-full bg-accent" style={{ width: `${(100 * done) / total}%` }} />
          </div>
          <p className="text-ink-soft tabular-nums">{t('setUp.progress', { done, total })}</p>
        </>
      )}
    </div>
  );
}
