import { useState, type ReactNode } from 'react';
import type { Engine } from '@/engine/engine';
import { useEngine } from '../engine-context';
import { hasEveryWord, wordsOf } from '../kit/name-search';
import { PickList, type Choice } from '../kit/pick-list';
import { t } from '../language/translate';
import { distinctionOf } from '../people/directory';
import { AvatarWithPresence } from '../people/presence';
import { ChannelEmblem } from './channel-icon';
import { ChannelName } from './channel-name';
import { partnerIn } from './conversations';
import { holdsRight } from './rights';
import { UnreadBadge, urgencyOf } from './unread-badge';

const MAX_CHOICES = 50;

interface Options {
  writableOnly?: boolean;
  go: (channelId: string) => void;
  /** Listed after the channels and people. */
  furtherChoices?: (query: string) => Choice[];
}

/** Lower is better. Groups rank last, since a typed name means the person and not a group that has them in it. */
function matchRank({ name, isGroup }: { name: string; isGroup: boolean }, wanted: string): number {
  const words = wordsOf(name);
  const fits = [words === wanted, words.startsWith(wanted), words.includes(` ${wanted}`), true];
  return isGroup ? fits.length : fits.indexOf(true);
}

/** Channels, conversations and people whose name holds every word of the query: best fit first, then unread, then recent. */
function destinationsFor(engine: Engine, query: string, options: Options): Choice[] {
  const view = engine.view.get();
  const { channels, people, accountId } = view;
  const wanted = wordsOf(query.trim().replace(/^[#@]/, ''));
  const partners = new Set(channels.map((channel) => partnerIn(channel, accountId)));

  const ofChannels = channels
    .filter(({ joined, archived }) => (joined && !archived) || (wanted !== '' && !options.writableOnly))
    .filter(({ id }) => !options.writableOnly || holdsRight(view, id, 'posting'))
    .sort(
      (first, second) =>
        Number(urgencyOf(first) === 'quiet') - Number(urgencyOf(second) === 'quiet') ||
        second.lastActivityAt - first.lastActivityAt,
    )
    .map((channel) => ({
      key: channel.id,
      name: channel.name,
      isGroup: (channel.participants?.length ?? 0) > 2,
      emblem: <ChannelEmblem channel={channel} />,
      label: <ChannelName channel={channel} className="flex-1" />,
      badge: <UnreadBadge channel={channel} />,
      find: () => channel.id,
    }));
  const ofPeople = [...people.values()]
    .filter(({ id, active, bot }) => active && !bot && id !== accountId && !partners.has(id))
    .map(({ id, name }) => ({
      key: id,
      name,
      isGroup: false,
      emblem: <AvatarWithPresence userId={id} className="size-6" />,
      label: (
        <span className="flex min-w-0 flex-1 items-baseline gap-1">
          <bdi className="truncate">{name}</bdi>
          <bdi className="max-w-1/2 shrink-0 truncate text-[0.8125rem] text-ink-soft">
            {distinctionOf({ people, channels }, id)}
          </bdi>
        </span>
      ),
      badge: null,
      find: () => engine.commands.openConversation([id]),
    }));

  return [...ofChannels, ...ofPeople]
    .filter(({ name }) => hasEveryWord(name, wanted))
    .sort((first, second) => (wanted ? matchRank(first, wanted) - matchRank(second, wanted) : 0))
    .slice(0, MAX_CHOICES)
    .map(({ key, emblem, label, badge, find }) => ({
      key,
      pick: () => options.go(find()),
      content: (
        <>
          {emblem}
          {label}
          {badge}
        </>
      ),
    }));
}

export function DestinationList(options: Options): ReactNode {
  const [query, setQuery] = useState('');
  const choices = [...destinationsFor(useEngine(), query, options), ...(options.furtherChoices?.(query) ?? [])];
  return (
    <PickList
      label={t('channel.destination')}
      query={query}
      onQuery={setQuery}
      choices={choices}
      whenEmpty={t('channel.noDestination')}
    />
  );
}
