import type { ReactNode } from 'react';
import { messageSubject } from '@/domain/actions/subjects';
import { summaryOf } from '@/domain/messages/notifications';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine, useView } from '../engine-context';
import { sentences, t } from '../language/translate';
import { ConfirmDialog } from '../overlays/confirm-dialog';
import { handedOverAt } from '../parcels/handed-over';

interface DeleteMessageDialogProps {
  message: MessageView;
  /** Called once the dialog has closed, since the row that had the focus is about to go. */
  onConfirmed: () => void;
}

export function DeleteMessageDialog({ message, onConfirmed }: DeleteMessageDialogProps): ReactNode {
  const { commands } = useEngine();
  const isKept = useView((view) => view.workspace?.keepsRecord);
  const changes = useView(({ outbox }) => outbox.bySubject.get(messageSubject(message.id))) ?? [message.change];
  const isHandedOver = changes.some((change) => handedOverAt(change) !== undefined);
  const hasReplies = Boolean(message.thread?.count);
  const hint = isKept
    ? t(hasReplies ? 'record.deleteRootHint' : 'record.deleteHint')
    : t(hasReplies ? 'message.deleteRootHint' : 'message.deleteHint');
  return (
    <ConfirmDialog
      title={t('message.deleteTitle')}
      description={sentences(hint, isHandedOver && t('parcel.mayStillArrive'))}
      confirmLabel={t('action.delete')}
      onConfirm={() => {
        setTimeout(onConfirmed);
        return commands.deleteMessage(message);
      }}
    >
      <p className="prose-text max-h-32 rounded-lg bg-ink/5 px-3 py-2">{summaryOf(message)}</p>
    </ConfirmDialog>
  );
}
