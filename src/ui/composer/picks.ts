import { resolveMentions, type Mentioned } from '@/domain/messages/mentioned';
import { mentionKey, NameIndex } from '@/domain/messages/mentions';
import { proseOf } from '@/domain/markup/words';
import type { RowOf } from '@/domain/rows/row';

type Person = Pick<RowOf<'person'>, 'id' | 'name' | 'job' | 'site'>;

/** The picks whose names are still in the text. A draft keeps the others too, for an undo or a paste to bring back. */
export function picksIn(text: string, picks: Mentioned[] = []): Mentioned[] | undefined {
  const found = picks.length > 0 ? resolveMentions(text, picks, NameIndex.of([])) : undefined;
  return found?.length ? found : undefined;
}

/**
 * The name to write for a person who is picked, and the picks with it. `text` is the rest of the message. If their
 * name already means a namesake there, it gets their site, their job or a number.
 */
export function pickPerson(person: Person, text: string, picks: Mentioned[]): { name: string; picks: Mentioned[] } {
  const isTaken = (name: string): boolean =>
    picksIn(text, picks)?.some(
      (pick) => mentionKey(pick.name) === mentionKey(name) && pick.userIds.join() !== person.id,
    ) ?? false;
  // Markup or an address in a suffix would cut the name in two.
  const suffixes = [person.site, person.job].filter((words) => words && proseOf(`(${words})`)[0] === `(${words})`);
  let name = person.name;
  for (let number = 2; isTaken(name);) name = `${person.name} (${suffixes.shift() ?? number++})`;
  const others = picks.filter((pick) => mentionKey(pick.name) !== mentionKey(name));
  return { name, picks: [...others, { name, userIds: [person.id] }] };
}
