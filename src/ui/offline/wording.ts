import type { KeptFile } from '@/engine/keeping/inventory';
import { formatBytes, formatProgress } from '../kit/format';
import { t } from '../language/translate';

/** Where a kept file stands, and why it is not on the device if it is not. */
export function describeKept({ state, size, heldBytes }: KeptFile, mayBeOnline: boolean): string {
  const amount = heldBytes > 0 && state !== 'whole' ? formatProgress(heldBytes, size) : formatBytes(size);
  const due = !mayBeOnline ? t('keep.needsLink') : heldBytes > 0 ? t('keep.downloading') : t('keep.queued');
  const reasons = {
    whole: t('keep.onDevice'),
    due,
    coming: t('keep.coming'),
    asks: t('keep.asks'),
    overBudget: t('file.budgetUsed'),
    noRoom: t('keep.noRoom'),
    gone: t('keep.gone'),
  };
  return `${amount} ${t('format.separator')} ${reasons[state]}`;
}
