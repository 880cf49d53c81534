import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { AlertWords, isAlert } from '../alerts/alert-words';
import { Checklist } from '../checklists/checklist';
import { isForward } from '../forwarding/forward-content';
import { ForwardedMessage } from '../forwarding/forwarded-message';
import { isPosition, PositionCard } from '../position/position-card';
import { MessageText } from './message-text';

/** Whether a card stands in for the message's text. */
export function isCard(message: MessageView): boolean {
  return isForward(message) || isPosition(message) || isAlert(message);
}

interface MessageWordsProps {
  message: MessageView;
  unfolds: boolean;
  /** Its checklist cannot be ticked. */
  isReadOnly?: boolean;
}

export function MessageWords({ isReadOnly, ...props }: MessageWordsProps): ReactNode {
  const { message } = props;
  const Card = isForward(message) ? ForwardedMessage : isPosition(message) ? PositionCard : AlertWords;
  const Words = isCard(message) ? Card : MessageText;
  return (
    <Checklist message={message} isReadOnly={isReadOnly}>
      <Words {...props} />
    </Checklist>
  );
}
