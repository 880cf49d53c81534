import { useState, type ReactNode } from 'react';
import { usage, type QuotaHolder } from '@/browser/admin/usage';
import { CodedError } from '@/domain/validation/errors';
import { Field, Form } from '../../kit/form';
import { formatNumber } from '../../kit/format';
import { Select } from '../../kit/select';
import { t } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { closeOverlay } from '../../overlays/overlay-host';

const [MEGABYTE, GIGABYTE] = [1e6, 1e9];

export interface QuotaDialogProps {
  title: string;
  holder: QuotaHolder;
  bytes: number | null;
  onChanged: () => void;
}

function nameOfUnit(unit: 'megabyte' | 'gigabyte'): string {
  return formatNumber(1, { style: 'unit', unit }).replace(formatNumber(1), '').trim();
}

/** Takes Arabic digits too. A separator before three digits could mean thousands, so it is refused. */
function parseAmount(typed: string): number {
  const plain = typed.replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16)).replace(/[,٫]/, '.');
  if (!/^(\d+(\.\d{1,2})?|0\.\d+)$/.test(plain)) throw new CodedError('BAD_USER_INPUT', 'quota.notANumber', 'bytes');
  return Number(plain);
}

export function QuotaDialog({ title, holder, bytes, onChanged }: QuotaDialogProps): ReactNode {
  const firstUnit = bytes !== null && (bytes < GIGABYTE || bytes % (GIGABYTE / 100) > 0) ? MEGABYTE : GIGABYTE;
  const [unit, setUnit] = useState(firstUnit);
  async function save(valueOf: (field: string) => string): Promise<void> {
    const typed = valueOf('bytes').trim();
    await usage.setQuota(holder, typed === '' ? null : Math.round(parseAmount(typed) * unit));
    onChanged();
    closeOverlay();
  }
  return (
    <Dialog title={title} description={t('quota.hint')}>
      <Form onSubmit={save} submitLabel={t('action.save')}>
        <Field
          label={t('quota.label')}
          hint={t('userId' in holder ? 'quota.emptyIsUsual' : 'quota.emptyIsNone')}
          name="bytes"
          inputMode="decimal"
          autoComplete="off"
          defaultValue={bytes === null ? '' : bytes / firstUnit}
          data-autofocus
          beside={
            <Select
              aria-label={t('quota.unit')}
              options={{ [MEGABYTE]: nameOfUnit('megabyte'), [GIGABYTE]: nameOfUnit('gigabyte') }}
              value={unit}
              onChange={({ target }) => setUnit(Number(target.value))}
            />
          }
        />
      </Form>
    </Dialog>
  );
}
