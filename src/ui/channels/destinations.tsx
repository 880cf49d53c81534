import { useState, type ReactNode } from 'react';
import type { Engine } from '@/engine/engine';
import { useEngine } from '../engine-context';
import { matcherOf, wordsOf, wordsOfNamed } from '../kit/name-search';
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

interface Destination extends Choice {
  words: string;
  isGroup: boolean;
}

/** Lower is better. Groups rank last, since a typed name means the person and not a group that has them in it. */
function matchRank({ words, isGroup }: Destination, wanted: string): number {
  const fits = [words === wanted, words.startsWith(wanted), words.includes(` ${wanted}`), true];
  return isGroup ? fits.length : fits.indexOf(true);
}

/** Channels, conversations and people whose name holds every word of the query: best fit first, then unread, then recent. */
function destinationsFor(engine: Engine, query: string, options: Options): Choice[] {
  const view = engine.view.get();
  const { channels, people, accountId } = view;
  const wanted = wordsOf(query.trim().replace(/^[#@]/, ''));
  const matches = matcherOf(wanted);
  const partners = new Set(channels.map((channel) => partnerIn(channel, accountId)));

  const ofChannels = channels
    .filter((channel) => matches(wordsOfNamed(channel)))
    .filter(({ joined, archived }) => (joined && !archived) || (wanted !== '' && !options.writableOnly))
    .filter(({ id }) => !options.writableOnly || holdsRight(view, id, 'posting'))
    .sort(
      (first, second) =>
        Number(urgencyOf(first) === 'quiet') - Number(urgencyOf(second) === 'quiet') ||
        second.lastActivityAt - first.lastActivityAt,
    )
    .map((channel): Destination => ({
      key: channel.id,
      words: wordsOfNamed(channel),
      isGroup: (channel.participants?.length ?? 0) > 2,
      pick: () => options.go(channel.id),
      content: () => (
        <>
          <ChannelEmblem channel={channel} />
          <ChannelName channel={channel} className="flex-1" />
          <UnreadBadge channel={channel} />
        </>
      ),
    }));
  const ofPeople = [...people.values()]
    .filter(({ id, active, bot }) => active && !bot && id !== accountId && !partners.has(id))
    .filter((person) => matches(wordsOfNamed(person)))
    .map((person): Destination => ({
      key: person.id,
      words: wordsOfNamed(person),
      isGroup: false,
      pick: () => options.go(engine.commands.openConversation([person.id])),
      content: () => (
        <>
          <AvatarWithPresence userId={person.id} className="size-6" />
          <span className="flex min-w-0 flex-1 items-baseline gap-1">
            <bdi className="truncate">{person.name}</bdi>
            <bdi className="max-w-1/2 shrink-0 truncate text-[0.8125rem] text-ink-soft">
              {distinctionOf(view, person.id)}
            </bdi>
          </span>
        </>
      ),
    }));

  return [...ofChannels, ...ofPeople]
    .map((destination) => ({ destination, rank: wanted ? matchRank(destination, wanted) : 0 }))
    .sort((first, second) => first.rank - second.rank)
    .slice(0, MAX_CHOICES)
    .map(({ destination }) => destination);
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
