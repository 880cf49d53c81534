import type { ChannelView } from '@/engine/view/channel-view';
import type { InboxItem } from '@/engine/view/inbox';

type Matches = (item: InboxItem, channels: ChannelView[]) => boolean;

/** An order stands in for the mention or the direct message that it also is. */
function channelOfOrder({ kind, channelId }: InboxItem, channels: ChannelView[]): ChannelView | undefined {
  return kind === 'order' ? channels.find(({ id }) => id === channelId) : undefined;
}

export const filters = {
  all: { label: 'inbox.all', empty: 'inbox.caughtUp', matches: () => true },
  orders: { label: 'inbox.orders', empty: 'inbox.noOrders', matches: ({ kind }) => kind === 'order' },
  mentions: {
    label: 'inbox.mentions',
    empty: 'inbox.noMentions',
    matches: (item, channels) =>
      item.isMention ||
      channelOfOrder(item, channels)?.unreadMentionPositions.includes(item.message.position ?? 0) === true,
  },
  direct: {
    label: 'inbox.direct',
    empty: 'inbox.noDirect',
    matches: (item, channels) => item.kind === 'direct' || Boolean(channelOfOrder(item, channels)?.participants),
  },
  threads: {
    label: 'inbox.threads',
    empty: 'inbox.noThreads',
    matches: ({ kind, threadId }) => kind !== 'reaction' && threadId !== undefined,
  },
  reactions: { label: 'inbox.reactions', empty: 'inbox.noReactions', matches: ({ kind }) => kind === 'reaction' },
} as const satisfies Record<string, { label: string; empty: string; matches: Matches }>;

export type Filter = keyof typeof filters;

export const filterNames = Object.keys(filters) as Filter[];

export function filterOf(query: string): Filter {
  const wanted = new URLSearchParams(query).get('filter');
  return filterNames.find((name) => name === wanted) ?? 'all';
}

export function inboxPath(filter: Filter): string {
  return filter === 'all' ? '/inbox' : `/inbox?filter=${filter}`;
}
