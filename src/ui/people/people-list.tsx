import { Pencil } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { bringIntoSight } from '../channels/bring-into-sight';
import { ChannelLink } from '../channels/channel-link';
import { goToConversation, partnerIn } from '../channels/conversations';
import { describeChannel, UnreadBadge } from '../channels/unread-badge';
import { useEngine, useView } from '../engine-context';
import { byName } from '../kit/format';
import { t } from '../language/translate';
import { useName } from './names';
import { AvatarWithPresence, usePresenceLabel } from './presence';

// Any further people are found through the switcher.
const MAX_WITHOUT_CONVERSATION = 30;

interface PersonProps {
  userId: string;
  conversation: ChannelView | undefined;
  hasDraft: boolean;
  isCurrent: boolean;
}

const Person = memo(function Person({ userId, conversation, hasDraft, isCurrent }: PersonProps): ReactNode {
  const engine = useEngine();
  const presence = usePresenceLabel(userId);
  const isUnread = Boolean(conversation?.unreadCount);
  return (
    <li ref={isCurrent ? bringIntoSight : undefined} className="contain-content">
      <button
        type="button"
        aria-current={isCurrent ? 'page' : undefined}
        aria-label={conversation && (isUnread || hasDraft) ? describeChannel(conversation, hasDraft) : undefined}
        onClick={() => goToConversation(engine, [userId])}
        className={`touch-target flex h-9 w-full items-center gap-2.5 rounded-lg px-2 -outline-offset-2 ${isCurrent ? 'bg-accent/12' : 'hover:bg-ink/5'}`}
      >
        <AvatarWithPresence userId={userId} className="size-6" />
        <bdi className={`flex-1 truncate text-page-start ${isUnread ? 'font-bold' : ''}`}>{useName(userId)}</bdi>
        {!isUnread && <span className="shrink-0 text-xs text-ink-soft">{presence}</span>}
        {hasDraft && <Pencil className="size-3.5 shrink-0 text-ink-soft" />}
        {conversation && <UnreadBadge channel={conversation} />}
      </button>
    </li>
  );
});

interface PeopleListProps {
  currentChannelId: string | undefined;
  idsWithDrafts: string[];
}

/** Conversations by their newest message, then everyone else by name. */
export function PeopleList({ currentChannelId, idsWithDrafts }: PeopleListProps): ReactNode {
  const people = useView((view) => view.people);
  const accountId = useView((view) => view.accountId);
  const idsWithSends = useView((view) => [...view.overlay.sends.keys()].join(' ')).split(' ');
  const all = useView((view) => view.channels).filter(({ participants }) => participants);

  const begun = all
    .filter(
      (channel) =>
        channel.latest ??
        (idsWithSends.includes(channel.id) ||
          idsWithDrafts.includes(channel.id) ||
          (channel.id === currentChannelId && !partnerIn(channel, accountId))),
    )
    .sort((first, second) => (second.latest?.arrivedAt ?? Infinity) - (first.latest?.arrivedAt ?? Infinity));
  const partners = new Set(begun.map((channel) => partnerIn(channel, accountId)));
  const others = [...people.values()]
    .filter(({ id, active }) => active && id !== accountId && !partners.has(id))
    .sort(byName)
    .slice(0, MAX_WITHOUT_CONVERSATION);
  const current = all.find(({ id }) => id === currentChannelId);
  const currentPartner = current && partnerIn(current, accountId);

  return (
    <ul aria-label={t('people.title')} className="grid grid-cols-1 gap-px">
      {begun.map((channel) => {
        const userId = partnerIn(channel, accountId);
        const shared = { hasDraft: idsWithDrafts.includes(channel.id), isCurrent: channel === current };
        return userId ? (
          <Person key={userId} userId={userId} conversation={channel} {...shared} />
        ) : (
          <ChannelLink key={channel.id} channel={channel} {...shared} />
        );
      })}
      {others.map(({ id }) => (
        <Person key={id} userId={id} conversation={undefined} hasDraft={false} isCurrent={id === currentPartner} />
      ))}
    </ul>
  );
}
