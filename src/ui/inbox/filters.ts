import type { InboxItem } from '@/engine/view/inbox';

export const filters = {
  all: { label: 'inbox.all', empty: 'inbox.caughtUp', matches: () => true },
  mentions: {
    label: 'inbox.mentions',
    empty: 'inbox.noMentions',
    matches: ({ kind, isMention }) => kind === 'mention' || isMention,
  },
  direct: { label: 'inbox.direct', empty: 'inbox.noDirect', matches: ({ kind }) => kind === 'direct' },
  threads: {
    label: 'inbox.threads',
    empty: 'inbox.noThreads',
    matches: ({ kind, threadId }) => kind !== 'reaction' && threadId !== undefined,
  },
  reactions: { label: 'inbox.reactions', empty: 'inbox.noReactions', matches: ({ kind }) => kind === 'reaction' },
} as const satisfies Record<string, { label: string; empty: string; matches: (item: InboxItem) => boolean }>;

export type Filter = keyof typeof filters;

export const filterNames = Object.keys(filters) as Filter[];

export function filterOf(query: string): Filter {
  const wanted = new URLSearchParams(query).get('filter');
  return filterNames.find((name) => name === wanted) ?? 'all';
}

export function inboxPath(filter: Filter): string {
  return filter === 'all' ? '/inbox' : `/inbox?filter=${filter}`;
}
