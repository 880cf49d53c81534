import { createContext, use } from 'react';
import type { MessageView } from '@/engine/view/message-view';

/** What a part of a conversation, such as a message, can ask of the whole. */
export interface ConversationActions {
  replyTo: (message: MessageView) => void;
  focusComposer: () => void;
  edit: (messageId: string) => void;
  reveal: (messageId: string) => void;
}

export const ConversationContext = createContext<ConversationActions | null>(null);

export function useConversation(): ConversationActions {
  const actions = use(ConversationContext);
  if (!actions) throw new Error('This component belongs inside a conversation.');
  return actions;
}
