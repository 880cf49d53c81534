import type { MessageView } from '@/engine/view/message-view';
import type { View } from '@/engine/view/view';
import { mayAskAgain } from '../channels/rights';
import { isCard } from './message-words';

export function mayEdit(view: View, message: MessageView): boolean {
  return message.status !== null && !message.deleted && !isCard(message) && mayAskAgain(view, message);
}
