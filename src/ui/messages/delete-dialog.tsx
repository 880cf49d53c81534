import type { ReactNode } from 'react';
import { summaryOf } from '@/domain/messages/notifications';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine } from '../engine-context';
import { t } from '../language/translate';
import { ConfirmDialog } from '../overlays/confirm-dialog';

export function DeleteMessageDialog({ message }: { message: MessageView }): ReactNode {
  const { commands } = useEngine();
  return (
    <ConfirmDialog
      title={t('message.deleteTitle')}
      description={t('message.deleteHint')}
      confirmLabel={t('action.delete')}
      onConfirm={() => commands.deleteMessage(message)}
    >
      <p className="prose-text max-h-32 rounded-lg bg-ink/5 px-3 py-2">{summaryOf(message)}</p>
    </ConfirmDialog>
  );
}
