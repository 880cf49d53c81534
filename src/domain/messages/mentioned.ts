import * as z from 'zod/mini';
import { proseOf } from '../markup/words';
import { groupBy } from '../primitives/group-by';
import { idSchema } from '../validation/fields';
import { limits } from '../validation/limits';
import {
  EVERYONE,
  findMentions,
  hasSigil,
  mentionKey,
  mentionStarts,
  NameIndex,
  type Mention,
  type Named,
} from './mentions';
import { showsInChannel } from './threads';

/** Whom `@name` means in one message. The name is as it was typed. `@everyone` lists nobody. */
export const mentionedSchema = z.object({ name: z.string(), userIds: z.array(z.string()) });
export type Mentioned = z.infer<typeof mentionedSchema>;

/** The people that a writer chose from the picker. A name may carry a suffix that tells two namesakes apart. */
export const picksSchema = z
  .array(
    z.object({
      name: z.string().check(z.minLength(1), z.maxLength(4 * limits.nameCharacters)),
      userIds: z.array(idSchema).check(z.maxLength(limits.namesakesPerMention)),
    }),
  )
  .check(z.maxLength(limits.mentionsPerMessage));

interface Person extends Named {
  id: string;
}

/** What each name means when nobody was picked: all who bear it. */
export function indexNamesakes(people: Iterable<Person>): NameIndex<Mentioned> {
  const namesakes = groupBy([...people], ({ name }) => mentionKey(name));
  const targets = Array.from(namesakes, ([name, group]) => ({
    name,
    userIds: group.slice(0, limits.namesakesPerMention).map(({ id }) => id),
  }));
  return NameIndex.of([{ name: EVERYONE, userIds: [] }, ...targets]);
}

/** Of two that overlap, the earlier and then the longer counts. A pick wins a tie. */
function mentionsOfProse(prose: string, indexes: NameIndex<Mentioned>[]): Mention<Mentioned>[] {
  const candidates = indexes.flatMap((names) => findMentions(prose, '@', names));
  const found: Mention<Mentioned>[] = [];
  for (const candidate of candidates.sort((one, other) => one.start - other.start || other.end - one.end))
    if (candidate.start >= (found.at(-1)?.end ?? 0)) found.push(candidate);
  return found;
}

/** A message's `mentions`: one for each name in the text. Undefined if nothing in it could be a mention. */
export function resolveMentions(
  text: string,
  picks: Mentioned[],
  namesakes: NameIndex<Mentioned>,
): Mentioned[] | undefined {
  const pieces = hasSigil(text, '@') ? proseOf(text).filter((prose) => mentionStarts(prose, '@').length > 0) : [];
  if (pieces.length === 0) return undefined;
  const indexes = [NameIndex.of(picks), namesakes];
  const byName = new Map<string, Mentioned>();
  for (const prose of pieces)
    for (const { start, end, target } of mentionsOfProse(prose, indexes))
      byName.set(mentionKey(target.name), { name: prose.slice(start + 1, end), userIds: target.userIds });
  return [...byName.values()].slice(0, limits.mentionsPerMessage);
}

export function isEveryone({ name, userIds }: Mentioned): boolean {
  return userIds.length === 0 && mentionKey(name) === EVERYONE;
}

interface Mentioning {
  text: string;
  mentions?: Mentioned[];
  threadId?: string;
  alsoInChannel?: boolean;
}

/** How a message's `mentions` call this person. Inside a thread, `@everyone` calls nobody but those who follow it anyway. */
export function callOf(message: Omit<Mentioning, 'text'>, userId: string): 'byName' | 'asEveryone' | null {
  if (message.mentions?.some(({ userIds }) => userIds.includes(userId))) return 'byName';
  return showsInChannel(message) && message.mentions?.some(isEveryone) ? 'asEveryone' : null;
}

/** A message from an earlier release has no `mentions`, and goes by today's names. */
export function mentionsUser(message: Mentioning, userId: string, namesakes: () => NameIndex<Mentioned>): boolean {
  const { text, threadId, alsoInChannel } = message;
  const mentions = message.mentions ?? (hasSigil(text, '@') ? resolveMentions(text, [], namesakes()) : undefined);
  return callOf({ mentions, threadId, alsoInChannel }, userId) !== null;
}
