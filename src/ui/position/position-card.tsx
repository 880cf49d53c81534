import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useObservable } from '../kit/hooks';
import { MessageText } from '../messages/message-text';
import { deferred } from '../overlays/load-deferred';

export function isPosition({ content }: Pick<MessageView, 'content'>): boolean {
  return content?.type === 'position';
}

/** Its text stands in for the card until that code has come. */
export function PositionCard(props: { message: MessageView; unfolds: boolean }): ReactNode {
  const parts = useObservable(deferred);
  return parts ? <parts.PositionMessage {...props} /> : <MessageText {...props} />;
}
