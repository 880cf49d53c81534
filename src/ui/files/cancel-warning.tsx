import type { ReactNode } from 'react';
import { isolateFileName } from '@/domain/text/direction';
import type { Upload } from '@/engine/store/schema';
import { Button, onSingleClick } from '../kit/button';
import { formatNames } from '../kit/format';
import { sentences, t } from '../language/translate';

interface CancelWarningProps {
  uploads: Upload[];
  onConfirm: () => void;
  onKeep: () => void;
}

/** Says what cancelling loses. It is no dialog, since that would take the place of an open outbox. */
export function CancelWarning({ uploads, onConfirm, onKeep }: CancelWarningProps): ReactNode {
  const names = formatNames(uploads.map(({ name }) => isolateFileName(name)));
  return (
    <div className="grid gap-2 border-t pt-2 text-[0.8125rem] text-ink">
      <p role="alert" className="wrap-anywhere">
        {sentences(
          uploads.every(({ voice }) => voice) ? t('upload.losesVoiceNote') : t('upload.losesFiles', { names }),
          t('upload.losesEmptyMessage'),
        )}
      </p>
      <div className="flex flex-wrap gap-1.5 *:grow">
        <Button small autoFocus onClick={onSingleClick(onKeep)}>
          {t('outbox.keep')}
        </Button>
        <Button small look="danger" onClick={onSingleClick(onConfirm)}>
          {t('upload.doNotSend')}
        </Button>
      </div>
    </div>
  );
}
