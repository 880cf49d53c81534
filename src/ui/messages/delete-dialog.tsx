import type { ReactNode } from 'react';
import { summaryOf } from '@/domain/messages/notifications';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine } from '../engine-context';
import { ConfirmDialog } from '../overlays/confirm-dialog';

export function DeleteMessageDialog({ message }: { message: MessageView }): ReactNode {
  const { commands } = useEngine();
  return (
    <ConfirmDialog
      title="Delete this message?"
      description="It is deleted for everyone, and cannot be brought back."
      confirmLabel="Delete"
      onConfirm={() => commands.deleteMessage(message)}
    >
      <p className="prose-text max-h-32 rounded-lg bg-ink/5 px-3 py-2">{summaryOf(message)}</p>
    </ConfirmDialog>
  );
}
