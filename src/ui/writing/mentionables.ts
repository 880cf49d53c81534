import { indexNamesakes, type Mentioned } from '@/domain/messages/mentioned';
import { mentionKey, NameIndex, type Named } from '@/domain/messages/mentions';
import { changesBetween } from '@/engine/base/slot-map';
import type { Engine } from '@/engine/engine';
import type { View } from '@/engine/view/view';

export interface Mentionables {
  accountId: string;
  people: NameIndex<Mentioned>;
  channels: NameIndex<Named & { id: string }>;
  peopleById: ReadonlyMap<string, Named>;
}

type Names = ReadonlyMap<string, Named & { ownName?: string }>;

const remembered = new WeakMap<Pick<Engine, 'view'>, { people: Names; channels: Names; mentionables: Mentionables }>();

function haveSameNames(before: Names, after: Names): boolean {
  return changesBetween(before, after).every(
    ([id, now]) => now?.name === before.get(id)?.name && now?.ownName === before.get(id)?.ownName,
  );
}

function indexChannels({ channels }: View): Mentionables['channels'] {
  const named = channels.filter(({ participants }) => !participants);
  // Shown names come first, so that a name alone means the public one among namesakes.
  return NameIndex.of([
    ...named.map(({ id, name }) => ({ id, name })),
    ...named.map(({ id, ownName }) => ({ id, name: ownName })),
  ]);
}

function mentionablesIn({ accountId, people }: View, channels: Mentionables['channels']): Mentionables {
  let index: NameIndex<Mentioned> | undefined;
  return {
    accountId,
    channels,
    peopleById: people,
    // Most messages say whom they mention, so a newcomer seldom has everyone indexed again.
    get people(): NameIndex<Mentioned> {
      return (index ??= indexNamesakes(people.values()));
    },
  };
}

/** The same object until a name changes, so that presence and unread counts redraw no message. */
export function mentionablesOf(engine: Pick<Engine, 'view'>): Mentionables {
  const view = engine.view.get();
  const { people, channelsById: channels } = view;
  const last = remembered.get(engine);
  if (last?.people === people && last.channels === channels) return last.mentionables;

  const known = last && haveSameNames(last.channels, channels) ? last : undefined;
  const mentionables =
    known && haveSameNames(known.people, people)
      ? known.mentionables
      : mentionablesIn(view, known?.mentionables.channels ?? indexChannels(view));
  remembered.set(engine, { people, channels, mentionables });
  return mentionables;
}

/** A mention of one person under today's name. Undefined if it reads right as typed, with any suffix for a namesake. */
export function renamedMention({ name, userIds }: Mentioned, { peopleById }: Mentionables): string | undefined {
  const current = userIds.length === 1 ? peopleById.get(userIds[0] ?? '')?.name : undefined;
  return current && !`${mentionKey(name)} (`.startsWith(`${mentionKey(current)} (`) ? `@${current}` : undefined;
}
