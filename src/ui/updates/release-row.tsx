import { useState, type ReactNode } from 'react';
import { applyUpdate, areChecksPaused } from '@/browser/pwa/updates';
import { Button } from '../kit/button';
import { useObservable } from '../kit/hooks';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { Row } from '../settings/layout';
import { lookForRelease } from './look-for-release';

/** Shows only while releases wait for consent. */
export function ReleaseRow(): ReactNode {
  const [isHeldBack, update] = [useObservable(areChecksPaused), useObservable(applyUpdate)];
  const [isChecking, setIsChecking] = useState(false);
  const check = (): void => {
    setIsChecking(true);
    void lookForRelease(() => toast(t('release.current'))).finally(() => setIsChecking(false));
  };
  return (
    isHeldBack && (
      <Row label={t('release.title')} hint={t('release.hint')}>
        {() => (
          <Button small disabled={isChecking} onClick={update ?? check}>
            {update ? t('action.update') : t('release.check')}
          </Button>
        )}
      </Row>
    )
  );
}
