import type { ReactNode } from 'react';
import { Button } from '../kit/button';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { Dialog } from './dialog';
import { closeOverlay } from './overlay-host';

interface ConfirmDialogProps {
  title: ReactNode;
  description: ReactNode;
  confirmLabel: string;
  onConfirm: () => Promise<unknown>;
  children?: ReactNode;
}

/** Asks before something that cannot be undone. */
export function ConfirmDialog({ confirmLabel, onConfirm, ...props }: ConfirmDialogProps): ReactNode {
  const confirm = (): void => {
    closeOverlay();
    attempt(onConfirm());
  };
  const footer = (
    <>
      <Button onClick={closeOverlay}>{t('action.cancel')}</Button>
      <Button look="danger" onClick={confirm}>
        {confirmLabel}
      </Button>
    </>
  );
  return <Dialog {...props} footer={footer} />;
}
