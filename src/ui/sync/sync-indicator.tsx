import {
  CircleAlert,
  CirclePause,
  CircleCheck,
  CloudOff,
  CloudAlert,
  Gauge,
  LogIn,
  Paperclip,
  RefreshCw,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { holdOf, mayMove } from '@/engine/files/holding';
import { isDelivery, uploadIdOf } from '@/engine/outbox/entry';
import type { LinkStatus } from '@/engine/sync/connection/link';
import type { View } from '@/engine/view/view';
import { useEngine, useIsMetered, useLink, useView } from '../engine-context';
import { useLostSourceIds } from '../files/use-lost-source';
import { formatNumber } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { useCountToReview } from '../outbox/orphans';
import { deferred } from '../overlays/load-deferred';
import { openOverlay } from '../overlays/overlay-host';
import { useSyncProgress } from './use-sync-progress';

interface Look {
  icon: LucideIcon;
  label: string;
  testId?: string;
}

const whenDisconnected = (): Partial<Record<LinkStatus, Look>> => ({
  offline: { icon: CloudOff, label: t('sync.offline'), testId: 'offline-indicator' },
  intercepted: { icon: CloudAlert, label: t('sync.intercepted'), testId: 'offline-indicator' },
  paused: { icon: CloudOff, label: t('sync.paused'), testId: 'offline-indicator' },
  'server-busy': { icon: CloudAlert, label: t('sync.serverBusy'), testId: 'offline-indicator' },
  outdated: { icon: CloudAlert, label: t('sync.outdated') },
  'signed-out': { icon: LogIn, label: t('sync.signedOut') },
});

/** Messages that the server has, but for files which a metered device keeps back. */
function countHeld({ outbox, uploads, options }: View): number {
  return outbox.items.filter(({ entry, standing }) => {
    const upload = standing === 'waiting' && isDelivery(entry) && uploads.get(uploadIdOf(entry));
    return upload && holdOf(upload, options, Date.now());
  }).length;
}

/** Scripts read the whole count in Western digits, whatever the person is shown. */
function WaitingCount({ count, shown }: { count: number; shown: number }): ReactNode {
  const digits = formatNumber(shown, { useGrouping: false });
  const hasOwnDigits = digits !== String(count);
  return (
    <span className="tabular-nums">
      {hasOwnDigits && digits}
      <span data-testid="pending-count" hidden={hasOwnDigits}>
        {count}
      </span>
    </span>
  );
}

/** Shows the state of syncing, and opens the outbox. */
export function SyncIndicator(): ReactNode {
  const status = useLink((link) => link.status);
  const [isMetered, parts] = [useIsMetered(), useObservable(deferred)];
  const lostSourceIds = useLostSourceIds();
  const progress = useSyncProgress(lostSourceIds);
  const waitingCount = useView((view) => view.outbox.waitingCount);
  // A metered device learns that its link is back only by syncing, and meanwhile the strip says that it is.
  const isTrying =
    useObservable(useEngine().sync.isExchanging) && isMetered && status === 'offline' && progress !== null;
  const disconnected = isTrying ? undefined : whenDisconnected()[status];
  const troubleCount = useCountToReview() + lostSourceIds.length;

  const heldCount = useView(countHeld);
  const unsentCount = waitingCount - heldCount;
  const hasPausedFiles = useView(({ uploads, options }) =>
    [...uploads.values()].some(
      (upload) =>
        upload.messageId &&
        upload.state !== 'done' &&
        !mayMove(upload, options, Date.now()) &&
        !holdOf(upload, options, Date.now()),
    ),
  );

  // A metered device knows only that its last sync went through, and the strip says when that was.
  const upToDate: Look = isMetered
    ? {
        icon: Gauge,
        label: t('metered.short'),
        testId: status === 'online' && heldCount === 0 ? 'sync-complete' : undefined,
      }
    : { icon: CircleCheck, label: t('sync.upToDate'), testId: 'sync-complete' };
  const settled: Look =
    troubleCount > 0
      ? { icon: CircleAlert, label: t('sync.toReview', { count: troubleCount }) }
      : hasPausedFiles
        ? { icon: CirclePause, label: t('sync.uploadPaused') }
        : upToDate;
  const look = disconnected ?? (progress ? { icon: RefreshCw, label: progress, testId: 'sync-progress' } : settled);
  const isUpToDate = look === upToDate;
  const isSyncing = !disconnected && progress !== null;
  const showsCount = unsentCount > 0 && (!isUpToDate || heldCount > 0);

  return (
    <>
      <button
        type="button"
        title={t('outbox.open')}
        aria-haspopup="dialog"
        onClick={() => openOverlay(({ OutboxPanel }) => <OutboxPanel />)}
        className="touch-target group flex shrink-0 items-center justify-center rounded-full"
      >
        <span
          className={`flex h-7 items-center gap-1.5 rounded-full px-2.5 text-[0.8125rem] font-medium group-hover:bg-ink/10 ${disconnected ? 'bg-ink/7 text-ink' : 'text-ink-soft'}`}
        >
          <span data-testid={look.testId} className="flex items-center gap-1.5">
            <look.icon
              className={`size-4 ${troubleCount > 0 ? 'text-danger' : ''} ${isSyncing ? 'animate-spin [animation-delay:1s] [animation-duration:2s]' : ''}`}
            />
            <span className={isUpToDate ? 'max-md:sr-only' : ''}>{look.label}</span>
          </span>
          <span className={showsCount ? 'whitespace-nowrap' : 'sr-only'}>
            {t('format.separator')} <WaitingCount count={waitingCount} shown={unsentCount} />{' '}
            <span className="max-sm:sr-only">{t('sync.waiting')}</span>
          </span>
          {heldCount > 0 && <Paperclip role="img" aria-label={t('sync.filesHeld')} className="size-3.5" />}
        </span>
      </button>
      {isMetered && (
        <div data-strip className="absolute inset-x-0 top-full mt-px h-8 border-b bg-ink/3 pointer-coarse:h-11">
          {parts && <parts.SyncStrip />}
        </div>
      )}
      {/* Silent while syncing, or a screen reader would announce every step. */}
      <span role="status" className="sr-only">
        {!isSyncing && <span key={look.label} role="img" aria-label={look.label} />}
      </span>
    </>
  );
}
