import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { MINUTE, SECOND } from '@/domain/primitives/time';
import { nextTimedSync } from '@/engine/sync/metered/schedule';
import { useEngine, useSetting, useView } from '../engine-context';
import { TextButton } from '../kit/button';
import { formatMoment, formatPercent } from '../kit/format';
import { useNow, useObservable } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { openMeteredDialog } from './metered-dialog';

/** Counts down the last minute, in which a time of day would read as now. */
function NextTry({ at, time }: { at: number; time: string }): ReactNode {
  const wait = at - useNow(SECOND);
  return wait < MINUTE
    ? t('metered.failedSoon', { count: Math.max(1, Math.ceil(wait / SECOND)) })
    : t('metered.failedUntil', { time });
}

/** Says when a metered device last synced and when it will next. It opens the mode's settings. */
export function SyncStrip(): ReactNode {
  const { sync } = useEngine();
  const [options, exchangedAt] = [useView((view) => view.options), useView((view) => view.exchangedAt)];
  const [{ status, nextTryAt }, isExchanging] = [useObservable(sync.link.state), useObservable(sync.isExchanging)];
  const share = useObservable(sync.exchangedShare);
  const [now, clock] = [useNow(MINUTE), useSetting('chat.timestampFormat')];
  const at = (time: number): { time: string } => ({ time: formatMoment(time, now, clock) });

  const hasFailed = !isExchanging && !['online', 'connecting', 'paused'].includes(status);
  const describeNext = (): ReactNode => {
    if (status === 'paused') return t('sync.paused');
    if (isExchanging)
      return share > 0 ? t('sync.catchingUp', { percent: formatPercent(100 * share) }) : t('sync.syncing');
    if (hasFailed) return nextTryAt ? <NextTry at={nextTryAt} {...at(nextTryAt)} /> : t('metered.failed');
    const next = nextTimedSync(options, exchangedAt ?? 0, now);
    return next === null ? t('metered.nextOnRequest') : t('metered.next', at(Math.max(next, now)));
  };
  return (
    <div className="flex h-full items-center gap-3 px-4 text-xs leading-tight md:px-5">
      <button
        type="button"
        title={t('metered.title')}
        aria-haspopup="dialog"
        data-testid="sync-times"
        onClick={openMeteredDialog}
        className="touch-target flex min-w-0 flex-wrap content-center gap-x-3 self-stretch text-start text-ink-soft -outline-offset-2 hover:text-ink"
      >
        {exchangedAt !== undefined && <span>{t('metered.last', at(exchangedAt))} </span>}
        <span className={hasFailed ? 'font-medium text-warning' : ''}>{describeNext()}</span>
      </button>
      <TextButton
        data-testid="sync-now"
        disabled={status === 'paused'}
        className="ms-auto flex shrink-0 items-center gap-1.5 self-stretch text-accent-ink -outline-offset-2 disabled:opacity-50"
        onClick={() => isExchanging || attempt(sync.syncNow())}
      >
        <RefreshCw className="size-3.5 max-sm:hidden" />
        {t('sync.now')}
      </TextButton>
    </div>
  );
}
