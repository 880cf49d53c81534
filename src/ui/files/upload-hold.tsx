import type { ReactNode } from 'react';
import { sentBytes } from '@/engine/files/upload';
import type { Upload } from '@/engine/store/schema';
import { findMessageView } from '@/engine/view/message-view';
import type { View } from '@/engine/view/view';
import { useEngine, useView } from '../engine-context';
import { Button, onSingleClick } from '../kit/button';
import { formatBytes } from '../kit/format';
import { attempt } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { openBudgetDialog } from '../meter/budget-dialog';
import { costOfUploading } from './upload-cost';
import { useAreFilesStopped } from './use-files-stopped';

function areWordsSent(view: View, { channelId, messageId }: Upload): boolean {
  const message = messageId ? findMessageView(view, channelId, messageId) : undefined;
  return !!message?.text && message.position !== null && !message.change;
}

/** How files that a metered device keeps back can go after all. `uploads` includes their previews. */
export function UploadHold({ uploads }: { uploads: Upload[] }): ReactNode {
  const { commands, sync } = useEngine();
  const isStopped = useAreFilesStopped();
  const isTextSent = useView((view) => uploads[0] !== undefined && areWordsSent(view, uploads[0]));
  // With the budget used up, the button is the one remedy that is named.
  const showsHint = !isStopped && uploads.every(({ state }) => state === 'active');
  const size = formatBytes(costOfUploading(uploads.map((upload) => upload.size - sentBytes(upload))));
  const ids = uploads.map(({ id }) => id);
  const sendNow = async (): Promise<void> => {
    await commands.setUploadsAgreed(ids, true);
    // A metered device does not look for a lost link by itself.
    if (!sync.link.state.get().up) await sync.syncNow();
  };
  return (
    <div className="grid justify-items-start gap-1.5 pb-0.5">
      {(isTextSent || showsHint) && (
        <p>{sentences(isTextSent && t('upload.textSent'), showsHint && t('upload.heldHint'))}</p>
      )}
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
