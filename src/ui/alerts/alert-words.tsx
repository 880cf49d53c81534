import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useObservable } from '../kit/hooks';
import { MessageText } from '../messages/message-text';
import { deferred } from '../overlays/load-deferred';

/** Cards point into the text as it was posted, so an edit ends them. */
export function isAlert({ content, edited }: Pick<MessageView, 'content' | 'edited'>): boolean {
  return content?.type === 'alert' && !edited && Array.isArray(content.cards) && content.cards.length > 0;
}

/** Its text stands in for the cards until that code has come. */
export function AlertWords(props: { message: MessageView; unfolds: boolean }): ReactNode {
  const parts = useObservable(deferred);
  return parts ? <parts.AlertMessage {...props} /> : <MessageText {...props} />;
}
