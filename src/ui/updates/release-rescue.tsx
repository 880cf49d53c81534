import { useEffect, type ReactNode } from 'react';
import { checkForReleaseIfHeld, downloadRelease, heldRelease } from '@/browser/pwa/held-release';
import { Button } from '../kit/button';
import { formatBytes, formatProgress } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';

/** Offers a held release where the app has failed, since that may be what mends it and no banner may be showing. */
export function ReleaseRescue(): ReactNode {
  const release = useObservable(heldRelease);
  // A reload looks again.
  useEffect(() => void checkForReleaseIfHeld().catch(() => undefined), []);
  return (
    release && (
      <Button disabled={release.stage === 'downloading'} onClick={() => attempt(downloadRelease())}>
        {release.stage === 'downloading'
          ? formatProgress(release.done, release.bytes)
          : t('release.updateFor', { size: formatBytes(release.bytes) })}
      </Button>
    )
  );
}
