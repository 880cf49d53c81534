import { CheckCheck, MessagesSquare, SquarePen, Star, type LucideIcon } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import type { PlainKey } from '@/domain/language/phrase';
import { MINUTE } from '@/domain/primitives/time';
import { byRecency, useListedChannels, type Listed } from '../../channels/use-listed-channels';
import { IconButton } from '../../kit/button';
import { EmptyState } from '../../kit/empty-state';
import { useNow } from '../../kit/hooks';
import { VirtualList } from '../../kit/virtual-list';
import { t } from '../../language/translate';
import { LockButton } from '../../locks/lock-button';
import { openOverlay } from '../../overlays/overlay-host';
import { useTabMemory } from '../../tab-memory';
import { Offers } from '../offers';
import { PageHeader } from '../page-header';
import { ChatRow } from './chat-row';

const ROW_HEIGHT = 64;

interface Filter {
  label: PlainKey;
  keeps: (row: Listed) => boolean;
  empty: { icon: LucideIcon; title: PlainKey; hint: PlainKey };
}

const all: Filter = {
  label: 'chats.all',
  keeps: () => true,
  empty: { icon: MessagesSquare, title: 'chats.noneYet', hint: 'channel.loadsOnce' },
};

const filters: Filter[] = [
  all,
  {
    label: 'chats.unread',
    keeps: ({ urgency }) => urgency !== 'quiet',
    empty: { icon: CheckCheck, title: 'chats.noUnread', hint: 'chats.noUnreadHint' },
  },
  {
    label: 'sidebar.favourites',
    keeps: ({ channel }) => channel.favourite,
    empty: { icon: Star, title: 'chats.noFavourites', hint: 'chats.noFavouritesHint' },
  },
  {
    label: 'chats.direct',
    keeps: ({ channel }) => channel.participants !== null,
    empty: { icon: MessagesSquare, title: 'chats.noDirect', hint: 'chats.noDirectHint' },
  },
];

/** A phone's list of channels and conversations, the latest first. */
export function ChatsPage(): ReactNode {
  const { chats } = useTabMemory();
  const [filter, setFilter] = useState(() => filters.find(({ label }) => label === chats.filter) ?? all);
  const remember = (changes: Partial<typeof chats>): void => void Object.assign(chats, changes);
  const restoreScroll = useCallback((list: HTMLElement | null) => list?.scrollTo({ top: chats.scrollTop }), [chats]);
  const now = useNow(MINUTE);
  const rows = useListedChannels().filter(filter.keeps).sort(byRecency);
  const choose = (chosen: Filter): void => {
    remember({ filter: chosen.label, scrollTop: 0 });
    setFilter(chosen);
  };

  return (
    <main className="flex min-w-0 flex-1 flex-col">
      <PageHeader title={t('layout.chats')} namesWorkspace>
        <IconButton
          icon={SquarePen}
          label={t('chats.new')}
          aria-haspopup="menu"
          onClick={({ currentTarget }) => {
            const anchor = currentTarget.getBoundingClientRect();
            openOverlay(({ NewChatMenu }) => <NewChatMenu anchor={anchor} />);
          }}
        />
      </PageHeader>
      <div className="flex shrink-0 items-center *:[button]:me-2">
        <div
          role="group"
          aria-label={t('chats.filter')}
          className="flex min-w-0 flex-1 gap-1.5 overflow-x-auto px-4 py-0.5"
        >
          {filters.map((each) => (
            <button
              key={each.label}
              type="button"
              aria-pressed={each === filter}
              onClick={() => choose(each)}
              className="group flex h-11 shrink-0 items-center rounded-full -outline-offset-2"
            >
              <span className="flex h-8 min-w-11 items-center justify-center rounded-full border px-3 text-sm font-medium group-aria-pressed:border-accent group-aria-pressed:bg-accent/12">
                {t(each.label)}
              </span>
            </button>
          ))}
        </div>
        <LockButton />
      </div>
      <nav
        key={filter.label}
        ref={restoreScroll}
        aria-label={t('sidebar.conversations')}
        onScroll={({ currentTarget }) => remember({ scrollTop: currentTarget.scrollTop })}
        className="flex min-h-0 flex-1 flex-col overflow-y-auto"
      >
        {rows.length === 0 ? (
          <EmptyState icon={filter.empty.icon} title={t(filter.empty.title)}>
            {t(filter.empty.hint)}
          </EmptyState>
        ) : (
          <VirtualList items={rows} keyOf={({ channel }) => channel.id} rowHeight={ROW_HEIGHT}>
            {({ channel, hasDraft }) => <ChatRow channel={channel} hasDraft={hasDraft} now={now} />}
          </VirtualList>
        )}
      </nav>
      <Offers />
    </main>
  );
}
