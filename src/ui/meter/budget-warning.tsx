import { useEffect, type ReactNode } from 'react';
import { connectMeter } from '@/browser/meter/tab-meter';
import { MINUTE } from '@/domain/primitives/time';
import { alarmOf } from '@/engine/meter/alarm';
import { MEGABYTE, spentOfBudget } from '@/engine/meter/budget';
import { useEngine, useView } from '../engine-context';
import { formatProgress } from '../kit/format';
import { useNow } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { Banner } from '../sync/banner';
import { openBudgetDialog } from './budget-dialog';
import { useUsage } from './use-usage';

function Warning(): ReactNode {
  const { commands } = useEngine();
  const options = useView((view) => view.options);
  const usage = useUsage();
  const now = useNow(MINUTE);
  const [{ budget }, alarm] = [options, alarmOf(options, now)];
  if (!budget || !alarm || alarm.isDismissed || !usage) return null;

  const size = budget.megabytes * MEGABYTE;
  const dismiss = (): void =>
    attempt(commands.setOptions({ budget: { ...budget, alarm: { ...alarm, isDismissed: true } } }));
  return (
    <Banner isUrgent={alarm.level === 'reached'} action={[t('budget.change'), openBudgetDialog]} onDismiss={dismiss}>
      {alarm.level === 'reached'
        ? t('budget.reached')
        : t('budget.near', { progress: formatProgress(spentOfBudget(usage, now), size) })}
    </Banner>
  );
}

/** Runs the meter for as long as it is mounted, and warns when the budget is nearly or wholly used. */
export function BudgetWarning(): ReactNode {
  const engine = useEngine();
  useEffect(() => connectMeter(engine), [engine]);
  return useView((view) => view.options.budget?.alarm !== undefined) && <Warning />;
}
