import { threadPath } from '@/domain/protocol/app-paths';
import { Observable } from '@/engine/base/observable';
import type { MessageView } from '@/engine/view/message-view';
import { hasFinePointer } from '../kit/focus';
import { navigate } from '../navigation';

/** The thread that the person has chosen to reply in, until its composer has taken the focus. */
const wishToReply = new Observable<string | null>(null);
/** The message whose row gets the focus back when the thread closes. */
let openerId: string | undefined;

export function noteOpener({ id }: Pick<MessageView, 'id'>): void {
  // After a click, people expect to go on typing in the channel.
  openerId = !hasFinePointer() || document.querySelector(':focus-visible') ? id : undefined;
}

export function returnFocusToOpener(): void {
  if (!openerId || document.activeElement !== document.body) return;
  document.querySelector<HTMLElement>(`[data-row-id="${CSS.escape(openerId)}"]`)?.focus({ preventScroll: true });
}

export function replyInThread(message: MessageView): void {
  const threadId = message.threadId ?? message.id;
  noteOpener(message);
  wishToReply.set(threadId);
  navigate(threadPath(message.channelId, threadId));
}

/** Calls `start` each time that the person chooses to reply in this thread, or did so just before it opened. */
export function onWishToReply(threadId: string, start: () => void): () => void {
  const grant = (): void => {
    if (wishToReply.get() !== threadId) return;
    wishToReply.set(null);
    start();
  };
  grant();
  return wishToReply.subscribe(grant);
}
