import type { ReactNode } from 'react';
import { summaryOf } from '@/domain/messages/notifications';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine } from '../engine-context';
import { t } from '../language/translate';
import { withMentionsIsolated } from '../writing/mention-direction';

/** One line that stands for a message which may be out of sight. */
export function MessageSummary({ message }: { message: MessageView }): ReactNode {
  const engine = useEngine();
  return (
    <bdi className="truncate">
      {message.deleted ? t('message.quoteDeleted') : summaryOf(withMentionsIsolated(message, engine))}
    </bdi>
  );
}
