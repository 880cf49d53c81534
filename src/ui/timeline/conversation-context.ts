import { createContext, use } from 'react';
import type { MessageView } from '@/engine/view/message-view';

/** What a part of a conversation, such as a message, can ask of the whole. */
export interface ConversationActions {
  /** Set if the conversation is a thread. */
  threadId: string | undefined;
  /** Nothing in it counts as seen until the person says so. */
  keepsUnread: boolean;
  replyTo: (message: MessageView) => void;
  /** Gives the focus to the composer, or to the list where that would raise a keyboard. */
  restFocus: () => void;
  edit: (messageId: string) => void;
  reveal: (messageId: string) => void;
  /** Has the list read on from a place whose message is on its way. */
  startAt: (place: number) => void;
}

export const ConversationContext = createContext<ConversationActions | null>(null);

export function useConversation(): ConversationActions {
  const actions = use(ConversationContext);
  if (!actions) throw new Error('This component belongs inside a conversation.');
  return actions;
}
