import { mentionKey } from '@/domain/messages/mentions';
import type { RowOf } from '@/domain/rows/row';
import { isolate } from '@/domain/text/direction';
import { groupingBy } from '@/engine/base/grouping';
import type { ChannelView } from '@/engine/view/channel-view';
import type { View } from '@/engine/view/view';

const TAG_CHARACTERS = 4;

function jobAndSite({ job, site }: Pick<RowOf<'person'>, 'job' | 'site'>): string[] {
  return [job, site].flatMap((words) => (words ? isolate(words) : []));
}

function has({ members }: ChannelView, id: string): boolean {
  return members.some(({ userId }) => userId === id);
}

/** A bot is told apart by its mark, and so is nobody's namesake. */
const groupByName = groupingBy(({ name, bot }: RowOf<'person'>) => (bot ? undefined : mentionKey(name)));

/** The others who have this person's name. */
export function namesakesOf(people: View['people'], userId: string): RowOf<'person'>[] {
  const person = people.get(userId);
  const group = person && !person.bot ? groupByName(people).get(mentionKey(person.name)) : undefined;
  return [...(group?.values() ?? [])].filter(({ id }) => id !== userId);
}

/**
 * The line under a person's name: their job and site. Where that does not tell them from a namesake, it adds a channel
 * that only they are in, and the end of their id.
 */
export function describePerson({ people, channels }: Pick<View, 'people' | 'channels'>, userId: string): string {
  const person = people.get(userId);
  if (!person) return '';
  const parts = jobAndSite(person);
  const lookalikes = namesakesOf(people, userId).filter(
    (other) => parts.length === 0 || jobAndSite(other).join() === parts.join(),
  );
  if (lookalikes.length === 0) return parts.join(' · ');
  const own = channels.find(
    (channel) => !channel.participants && has(channel, userId) && !lookalikes.some(({ id }) => has(channel, id)),
  );
  const tag = userId.slice(-TAG_CHARACTERS).toUpperCase();
  return [...parts, ...(own ? [isolate(`#${own.name}`, 'rtl')] : []), isolate(tag, 'rtl')].join(' · ');
}
