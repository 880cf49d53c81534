import type { ReactNode } from 'react';
import { sentBytes } from '@/engine/files/upload';
import type { Upload } from '@/engine/store/schema';
import { useEngine } from '../engine-context';
import { Button, onSingleClick } from '../kit/button';
import { formatBytes } from '../kit/format';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { openBudgetDialog } from '../meter/budget-dialog';
import { costOfUploading } from './upload-cost';
import { useAreFilesStopped } from './use-files-stopped';

/** How files that a metered device keeps back can go after all. `uploads` includes their previews. */
export function UploadHold({ uploads }: { uploads: Upload[] }): ReactNode {
  const { commands, sync } = useEngine();
  const isStopped = useAreFilesStopped();
  const size = formatBytes(costOfUploading(uploads.map((upload) => upload.size - sentBytes(upload))));
  const ids = uploads.map(({ id }) => id);
  const sendNow = async (): Promise<void> => {
    await commands.setUploadsAgreed(ids, true);
    // A metered device does not look for a lost link by itself.
    if (!sync.link.state.get().up) await sync.syncNow();
  };
  return (
    <div className="grid justify-items-start gap-1.5 pb-0.5">
      {uploads.every(({ state }) => state === 'active') && <p>{t('upload.heldHint')}</p>}
      {isStopped && <p className="text-warning">{t('file.overBudget')}</p>}
      <Button
        small
        className="text-ink"
        onClick={isStopped ? openBudgetDialog : onSingleClick(() => attempt(sendNow()))}
      >
        {isStopped ? t('file.changeBudget') : t('upload.sendNow', { size })}
      </Button>
    </div>
  );
}
