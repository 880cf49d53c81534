import { indexPeople, keysMentioning, NameIndex, type Named } from '@/domain/messages/mentions';
import type { Engine } from '@/engine/engine';
import type { View } from '@/engine/view/view';

export interface Mentionables {
  people: NameIndex<Named>;
  channels: NameIndex<Named & { id: string }>;
  /** The keys of the names that mention the reader. */
  ownKeys: string[];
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

  const people = Array.from(view.people.values(), ({ name }) => ({ name }));
  const named = view.channels.filter(({ participants }) => !participants);
  // Shown names come first, so that a name alone means the public one among namesakes.
  const channels = [
    ...named.map(({ id, name }) => ({ id, name })),
    ...named.map(({ id, ownName }) => ({ id, name: ownName })),
  ];
  const me = view.people.get(view.accountId);
  const names = JSON.stringify([me?.name, people, channels]);
  const mentionables =
    names === last?.names
      ? last.mentionables
      : { people: indexPeople(people), channels: NameIndex.of(channels), ownKeys: me ? keysMentioning(me) : [] };
  remembered.set(engine, { view: { people: view.people, channels: view.channels }, names, mentionables });
  return mentionables;
}
