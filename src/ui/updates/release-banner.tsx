import type { ReactNode } from 'react';
import { dismissRelease, downloadRelease, heldRelease, pauseReleaseDownload } from '@/browser/pwa/held-release';
import { applyUpdate, reloadIntoNewest } from '@/browser/pwa/updates';
import { useLink } from '../engine-context';
import { formatBytes, formatProgress } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { Banner } from '../sync/banner';
import { lookForRelease } from './look-for-release';
import { useReleaseHold } from './use-release-hold';

function Progress({ done, bytes }: { done: number; bytes: number }): ReactNode {
  return (
    <Banner action={[t('file.pause'), pauseReleaseDownload]}>
      {t('release.downloading')}{' '}
      <span
        role="progressbar"
        aria-label={t('release.downloading')}
        aria-valuenow={Math.round((100 * done) / bytes)}
        // Or a screen reader would say each new figure.
        aria-live="off"
        className="text-ink-soft tabular-nums max-md:block md:ms-2"
      >
        {formatProgress(done, bytes)}
      </span>
    </Banner>
  );
}

/** Offers a release that a metered device has held back. Once it is on the device, the usual banner takes over. */
export function ReleaseBanner(): ReactNode {
  const isOutdated = useLink(({ status }) => status === 'outdated');
  const isHeldBack = useReleaseHold(isOutdated);
  const [release, update] = [useObservable(heldRelease), useObservable(applyUpdate)];
  if (!isHeldBack || update) return null;
  if (release?.stage === 'downloading') return <Progress {...release} />;
  if (!isOutdated && (!release || release.stage === 'dismissed')) return null;

  const action: [string, () => void] = release
    ? [t('release.download', { size: formatBytes(release.bytes) }), () => attempt(downloadRelease())]
    : [t('action.update'), () => void lookForRelease(reloadIntoNewest)];
  const wasInterrupted = release?.stage === 'interrupted';
  return (
    <Banner isUrgent={isOutdated} action={action} onDismiss={isOutdated ? undefined : () => attempt(dismissRelease())}>
      {sentences(
        isOutdated && t('banner.outdated'),
        wasInterrupted ? t('release.interrupted') : !isOutdated && t('release.offer'),
      )}
    </Banner>
  );
}
