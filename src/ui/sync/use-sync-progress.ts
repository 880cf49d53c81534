import { useEffect, useState } from 'react';
import { useEngine, useLink, useView } from '../engine-context';
import { formatPercent } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';

// Long enough that an ordinary message on a good link never makes the indicator flicker.
const SHOW_AFTER = 700;
const LINGER = 600;

/** What is being synced, in words, or null when there is nothing worth showing. */
export function useSyncProgress(lostSourceIds: string[]): string | null {
  const status = useLink((link) => link.status);
  const catchUp = useObservable(useEngine().sync.progress);
  const left = useView(({ outbox }) => outbox.items.length - outbox.troubleCount - outbox.heldUpCount);
  const isUploading = useView(({ uploads }) =>
    [...uploads.values()].some(
      ({ id, messageId, state }) => messageId && state === 'active' && !lostSourceIds.includes(id),
    ),
  );
  const isBusy = status !== 'online' || catchUp !== null || left > 0 || isUploading;

  const [isShown, setIsShown] = useState(isBusy);
  const [total, setTotal] = useState(left);
  if (status !== 'online' && !isShown) setIsShown(true);
  if (left > total || (!isShown && left < total)) setTotal(left);

  useEffect(() => {
    const timer = setTimeout(() => setIsShown(isBusy), isBusy ? SHOW_AFTER : LINGER);
    return () => clearTimeout(timer);
  }, [isBusy]);

  if (!isShown) return null;
  if (status === 'connecting') return t('sync.connecting');
  if (left > 0) return total > left ? t('sync.sentSome', { sent: total - left, total }) : t('status.sending');
  if (isUploading) return t('upload.active');
  return catchUp ? t('sync.catchingUp', { percent: formatPercent(100 * catchUp) }) : t('sync.syncing');
}
