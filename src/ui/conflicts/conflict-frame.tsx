import type { ReactNode } from 'react';
import { Button } from '../kit/button';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';

interface ConflictFrameProps {
  title: string;
  description: string;
  resolveLabel: string;
  /** Null until a choice has been made. */
  onResolve: (() => Promise<unknown>) | null;
  otherActions?: ReactNode;
  children: ReactNode;
}

export function ConflictFrame({ resolveLabel, onResolve, otherActions, ...props }: ConflictFrameProps): ReactNode {
  const footer = (
    <>
      <Button look="quiet" className="me-auto" onClick={closeOverlay}>
        {t('conflict.later')}
      </Button>
      {otherActions}
      <Button
        look="primary"
        data-testid="resolve-conflict"
        disabled={!onResolve}
        onClick={() => onResolve && attempt(onResolve())}
      >
        {resolveLabel}
      </Button>
    </>
  );
  return <Dialog {...props} frame="wide" testId="conflict-dialog" footer={footer} />;
}
