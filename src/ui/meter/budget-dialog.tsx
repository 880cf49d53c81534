import type { ReactNode } from 'react';
import { MINUTE } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { reviewed, spentOfBudget } from '@/engine/meter/budget';
import { useEngine, useView } from '../engine-context';
import { Button } from '../kit/button';
import { Field, Form } from '../kit/form';
import { formatBytes } from '../kit/format';
import { useNow } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { closeOverlay, openOverlay } from '../overlays/overlay-host';
import { useUsage } from './use-usage';

const [LEAST_MEGABYTES, MOST_MEGABYTES] = [0.1, 1_000_000];

function BudgetDialog(): ReactNode {
  const { commands } = useEngine();
  const budget = useView((view) => view.options.budget);
  const usage = useUsage() ?? {};
  const now = useNow(MINUTE);

  const save = async (typed: string): Promise<void> => {
    const megabytes = Number(typed);
    if (!(megabytes >= LEAST_MEGABYTES && megabytes <= MOST_MEGABYTES)) {
      throw new CodedError('BAD_USER_INPUT', 'budget.invalid', 'megabytes');
    }
    await commands.setOptions({ budget: reviewed({ megabytes }, usage, now) });
    closeOverlay();
  };
  const remove = (): void => attempt(commands.setOptions({ budget: null }).then(closeOverlay));

  return (
    <Dialog title={t('budget.title')} description={t('budget.hint')}>
      <Form submitLabel={t('action.save')} onSubmit={(valueOf) => save(valueOf('megabytes'))}>
        <Field
          data-autofocus
          name="megabytes"
          type="number"
          inputMode="decimal"
          step="any"
          min={0}
          label={t('budget.megabytes')}
          hint={t('budget.spent', { size: formatBytes(spentOfBudget(usage, now)) })}
          defaultValue={budget?.megabytes}
        />
        {budget && (
          <Button small className="justify-self-start" onClick={remove}>
            {t('budget.remove')}
          </Button>
        )}
      </Form>
    </Dialog>
  );
}

/** Where a person sets, raises or removes the budget. */
export function openBudgetDialog(): void {
  openOverlay(() => <BudgetDialog />);
}
