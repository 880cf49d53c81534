import type { ReactNode } from 'react';
import type { Fix } from '@/browser/position/locate';
import { Button } from '../kit/button';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';
import { FixDetails } from './fix-details';
import { useFix } from './use-fix';

// Satellites give better than this. A position from masts or Wi-Fi often does not.
const ROUGH_METRES = 50;

interface PositionDialogProps {
  /** The composer holds nothing else, so there is nothing to wait for. */
  sendsAtOnce: boolean;
  onPick: (fix: Fix) => void;
}

export function PositionDialog({ sendsAtOnce, onPick }: PositionDialogProps): ReactNode {
  const { fix, problem, retry } = useFix();
  const pick = (): void => {
    closeOverlay();
    if (fix) onPick(fix);
  };
  return (
    <Dialog
      title={t('position.yours')}
      description={t('position.once')}
      footer={
        <>
          <Button onClick={closeOverlay}>{t('action.cancel')}</Button>
          <Button look="primary" disabled={!fix && !problem} onClick={problem ? retry : pick}>
            {problem ? t('action.tryAgain') : sendsAtOnce ? t('position.send') : t('position.add')}
          </Button>
        </>
      }
    >
      <div role="status" className="grid min-h-24 content-center gap-2 rounded-xl bg-ink/4 p-3 text-sm">
        {fix ? (
          <FixDetails fix={fix} />
        ) : (
          <p className={problem ? 'text-warning' : 'text-ink-soft'}>{problem ?? t('position.locating')}</p>
        )}
        {fix && fix.accuracy > ROUGH_METRES && <p className="text-[0.8125rem] text-warning">{t('position.rough')}</p>}
      </div>
    </Dialog>
  );
}
