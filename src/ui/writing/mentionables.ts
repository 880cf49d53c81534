import { indexNamesakes, type Mentioned } from '@/domain/messages/mentioned';
import { mentionKey, NameIndex, type Named } from '@/domain/messages/mentions';
import type { Engine } from '@/engine/engine';
import type { View } from '@/engine/view/view';

export interface Mentionables {
  accountId: string;
  people: NameIndex<Mentioned>;
  channels: NameIndex<Named & { id: string }>;
  namesById: ReadonlyMap<string, string>;
}

interface Remembered {
  view: Pick<View, 'people' | 'channels'>;
  names: string;
  mentionables: Mentionables;
}

const remembered = new WeakMap<Pick<Engine, 'view'>, Remembered>();

/** The same object until a name changes, so that presence and unread counts redraw no message. */
export function mentionablesOf(engine: Pick<Engine, 'view'>): Mentionables {
  const view = engine.view.get();
  const last = remembered.get(engine);
  if (last?.view.people === view.people && last.view.channels === view.channels) return last.mentionables;

  const people = Array.from(view.people.values(), ({ id, name }) => ({ id, name }));
  const named = view.channels.filter(({ participants }) => !participants);
  // Shown names come first, so that a name alone means the public one among namesakes.
  const channels = [
    ...named.map(({ id, name }) => ({ id, name })),
    ...named.map(({ id, ownName }) => ({ id, name: ownName })),
  ];
  const names = JSON.stringify([people, channels]);
  const mentionables =
    names === last?.names
      ? last.mentionables
      : {
          accountId: view.accountId,
          people: indexNamesakes(people),
          channels: NameIndex.of(channels),
          namesById: new Map(people.map(({ id, name }) => [id, name])),
        };
  remembered.set(engine, { view: { people: view.people, channels: view.channels }, names, mentionables });
  return mentionables;
}

/** A mention of one person under today's name. Undefined if it reads right as typed, with any suffix for a namesake. */
export function renamedMention({ name, userIds }: Mentioned, { namesById }: Mentionables): string | undefined {
  const current = userIds.length === 1 ? namesById.get(userIds[0] ?? '') : undefined;
  return current && !`${mentionKey(name)} (`.startsWith(`${mentionKey(current)} (`) ? `@${current}` : undefined;
}
