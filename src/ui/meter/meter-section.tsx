import type { ReactNode } from 'react';
import { MINUTE } from '@/domain/primitives/time';
import { MEGABYTE, spentOfBudget } from '@/engine/meter/budget';
import { totalOf, usedInMonth, usedOnDay } from '@/engine/meter/usage';
import { useView } from '../engine-context';
import { Button } from '../kit/button';
import { formatProgress } from '../kit/format';
import { useNow } from '../kit/hooks';
import { t } from '../language/translate';
import { Section } from '../settings/layout';
import { openBudgetDialog } from './budget-dialog';
import { UsageTable } from './usage-table';
import { useUsage } from './use-usage';

function BudgetItem({ spent }: { spent: number }): ReactNode {
  const budget = useView((view) => view.options.budget);
  const size = budget && budget.megabytes * MEGABYTE;
  return (
    <div className="grid gap-2 px-4 py-3">
      <div className="flex items-center gap-3">
        <div className="min-w-0 flex-1">
          <p className="text-sm font-medium">{t('budget.title')}</p>
          {size && <p className="text-sm tabular-nums">{formatProgress(spent, size)}</p>}
        </div>
        <Button small data-testid="setting-device.budget" onClick={openBudgetDialog}>
          {t(budget ? 'budget.change' : 'budget.set')}
        </Button>
      </div>
      {size && (
        <div aria-hidden className="h-1.5 overflow-hidden rounded-full bg-ink/10">
          <div
            className={`h-full ${budget.alarm ? 'bg-warning' : 'bg-accent'}`}
            style={{ width: `${Math.min(100, (100 * spent) / size)}%` }}
          />
        </div>
      )}
      <p className="text-[0.8125rem] text-ink-soft">{t('budget.hint')}</p>
    </div>
  );
}

export function MeterSection(): ReactNode {
  const isMetered = useView((view) => view.options.metered);
  const usage = useUsage() ?? {};
  const now = useNow(MINUTE);
  const [today, month] = [usedOnDay(usage, now), usedInMonth(usage, now)];
  return (
    <Section title={t('meter.title')} hint={t('meter.hint')}>
      {(isMetered || totalOf(month.metered) > 0) && (
        <UsageTable title={t('meter.metered')} today={today.metered} month={month.metered} />
      )}
      {(!isMetered || totalOf(month.other) > 0) && (
        <UsageTable title={t('meter.other')} today={today.other} month={month.other} />
      )}
      <BudgetItem spent={spentOfBudget(usage, now)} />
    </Section>
  );
}
