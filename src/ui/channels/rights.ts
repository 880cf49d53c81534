import { hasRight, type ChannelRight } from '@/domain/workspace/channel-rules';
import { useView } from '../engine-context';

/** Only decides what is offered. The server decides what is allowed. */
export function useHasRight(channelId: string, right: ChannelRight): boolean {
  return useView(({ channels, people, accountId }) => {
    const channel = channels.find(({ id }) => id === channelId);
    return !channel || hasRight({ id: accountId, role: people.get(accountId)?.role ?? '' }, channel, right);
  });
}
