import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useObservable } from '../kit/hooks';
import { MessageText } from '../messages/message-text';
import { deferred } from '../overlays/load-deferred';

/** Stands in for the text of a message that `isForward`. That text shows until the card's script has loaded. */
export function ForwardedMessage(props: { message: MessageView; unfolds: boolean }): ReactNode {
  const parts = useObservable(deferred);
  return parts ? <parts.ForwardedCard {...props} /> : <MessageText {...props} />;
}
