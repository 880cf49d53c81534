import { hasRight, type ChannelRight } from '@/domain/workspace/channel-rules';
import type { MessageView } from '@/engine/view/message-view';
import type { View } from '@/engine/view/view';
import { useView } from '../engine-context';

// These only decide what is offered. The server decides what is allowed.

export function holdsRight({ channelsById, people, accountId }: View, channelId: string, right: ChannelRight): boolean {
  const channel = channelsById.get(channelId);
  return !channel || hasRight({ id: accountId, role: people.get(accountId)?.role ?? '' }, channel, right);
}

export function useHasRight(channelId: string, right: ChannelRight): boolean {
  return useView((view) => holdsRight(view, channelId, right));
}

/** An edit of an order, or a reminder, calls on the whole channel as sending it did. */
export function mayAskAgain(view: View, { channelId, wording, urgent }: MessageView): boolean {
  return !wording || (holdsRight(view, channelId, 'posting') && (!urgent || holdsRight(view, channelId, 'urgent')));
}
