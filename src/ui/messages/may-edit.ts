import type { MessageView } from '@/engine/view/message-view';
import type { View } from '@/engine/view/view';
import { mayAskAgain } from '../channels/rights';
import { isForward } from '../forwarding/forward-content';

export function mayEdit(view: View, message: MessageView): boolean {
  return message.status !== null && !message.deleted && !isForward(message) && mayAskAgain(view, message);
}
