import { useEffect, useState, type ReactNode } from 'react';
import { PREVIEW_BYTES } from '@/browser/photos/preview-budget';
import { missingBytes, type Inventory } from '@/engine/keeping/inventory';
import { useIsMetered, useMayBeOnline } from '../engine-context';
import { Button } from '../kit/button';
import { formatBytes } from '../kit/format';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { openBudgetDialog } from '../meter/budget-dialog';
import { useKeeper } from './use-keeper';

/** What the rest costs, whether it fits, and the one button that fetches it. */
export function FetchRest({ inventory }: { inventory: Inventory }): ReactNode {
  const keeper = useKeeper();
  const mayBeOnline = useMayBeOnline();
  const [room, setRoom] = useState(Infinity);
  useEffect(() => attempt(keeper.measureRoom().then(setRoom)), [keeper, inventory]);
  const previews = [...inventory.files.values()].filter((file) => file.state !== 'whole' && file.missingPreviewId);
  const bytes = missingBytes(inventory) + (useIsMetered() ? previews.length * PREVIEW_BYTES : 0);
  const lacking = [
    ...inventory.files.values(),
    ...inventory.channels.map(({ channelId, historyState }) => ({ id: channelId, state: historyState })),
  ].filter(({ state }) => state !== 'whole' && state !== 'coming');
  if (lacking.length === 0) return null;

  const size = formatBytes(bytes);
  const isUnderWay = lacking.every(({ state }) => state === 'due');
  const hasUnknownFiles = inventory.channels.some(({ historyState }) => historyState !== 'whole');
  return (
    <div className="grid justify-items-start gap-2 text-sm">
      {bytes > room && (
        <p role="alert" className="font-medium text-danger">
          {t('ready.noRoom', { size, room: formatBytes(room) })}
        </p>
      )}
      {isUnderWay ? (
        <p className="tabular-nums">
          {mayBeOnline ? t('ready.fetching', { size }) : t('ready.fetchingLater', { size })}
        </p>
      ) : lacking.every(({ state }) => state === 'overBudget') ? (
        <Button onClick={openBudgetDialog}>{t('file.changeBudget')}</Button>
      ) : (
        <Button look="primary" onClick={() => attempt(keeper.fetch(lacking.map(({ id }) => id)))}>
          {bytes > room ? t('ready.fetchWhatFits') : t('ready.fetchRest', { size })}
        </Button>
      )}
      {hasUnknownFiles && <p className="text-ink-soft">{t('ready.costUnknown')}</p>}
    </div>
  );
}
