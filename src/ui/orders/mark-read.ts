import { showsInChannel } from '@/domain/messages/threads';
import type { Engine } from '@/engine/engine';
import type { MessageView } from '@/engine/view/message-view';

/** An order that was answered outside its conversation would otherwise come back as an unread message. */
export async function markOrderRead({ commands }: Engine, message: MessageView): Promise<void> {
  const { channelId, threadId, position, replyNumber } = message;
  if (position !== null && showsInChannel(message)) await commands.markSeen(channelId, [[position, position]]);
  if (threadId && replyNumber) await commands.markSeen(channelId, [[replyNumber, replyNumber]], threadId);
}
