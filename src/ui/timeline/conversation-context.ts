import { createContext, use } from 'react';
import type { MessageView } from '@/engine/view/message-view';

/** What a message can ask of the conversation around it. */
export interface ConversationActions {
  replyTo: (message: MessageView) => void;
  edit: (messageId: string) => void;
  reveal: (messageId: string) => void;
}

export const ConversationContext = createContext<ConversationActions | null>(null);

export function useConversation(): ConversationActions {
  const actions = use(ConversationContext);
  if (!actions) throw new Error('This component belongs inside a conversation.');
  return actions;
}
