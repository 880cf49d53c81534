import { useEffect, useState } from 'react';
import { limits } from '@/domain/validation/limits';
import { mayMove } from '@/engine/files/holding';
import type { View } from '@/engine/view/view';
import { useEngine, useIsMetered, useLink, useView } from '../engine-context';
import { formatPercent } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';

// Long enough that an ordinary message on a good link never makes the indicator flicker.
const SHOW_AFTER = 700;
const LINGER = 600;

/** The share of the person's chats that a first sync has brought, or 0 if it is over or takes one request. */
function shareDownloaded({ channels }: View): number {
  const joined = channels.filter((channel) => channel.joined);
  const share = joined.filter(({ hasHistory }) => hasHistory).length / joined.length;
  return joined.length > limits.channelsPerSnapshot && share < 1 ? share : 0;
}

/** What is being synced, in words, or null when there is nothing worth showing. */
export function useSyncProgress(lostSourceIds: string[]): string | null {
  const status = useLink((link) => link.status);
  const { sync } = useEngine();
  const [catchUp, isExchanging, isMetered] = [
    useObservable(sync.progress),
    useObservable(sync.isExchanging),
    useIsMetered(),
  ];
  const share = useView((view) => (catchUp === 0 ? shareDownloaded(view) : catchUp));
  // A metered device connects to nothing between its syncs.
  const showsAtOnce = isMetered ? isExchanging : status !== 'online';
  const left = useView(({ outbox }) => outbox.items.length - outbox.troubleCount - outbox.heldUpCount);
  const isUploading = useView(({ uploads, options }) =>
    [...uploads.values()].some((upload) => mayMove(upload, options, Date.now()) && !lostSourceIds.includes(upload.id)),
  );
  const isBusy = showsAtOnce || catchUp !== null || left > 0 || isUploading;

  const [isShown, setIsShown] = useState(isBusy);
  const [total, setTotal] = useState(left);
  if (showsAtOnce && !isShown) setIsShown(true);
  if (left > total || (!isShown && left < total)) setTotal(left);

  useEffect(() => {
    const timer = setTimeout(() => setIsShown(isBusy), isBusy ? SHOW_AFTER : LINGER);
    return () => clearTimeout(timer);
  }, [isBusy]);

  if (!isShown) return null;
  if (status === 'connecting' && !isMetered) return t('sync.connecting');
  if (left > 0) return total > left ? t('sync.sentSome', { sent: total - left, total }) : t('status.sending');
  if (isUploading) return t('upload.active');
  return share ? t('sync.catchingUp', { percent: formatPercent(100 * share) }) : t('sync.syncing');
}
