import { groupBy } from '@/domain/primitives/group-by';
import type { RowOf } from '@/domain/rows/row';
import { nameKeyOf } from '@/domain/workspace/names';
import { UNKNOWN_NAME } from './directory';

type Channel = Pick<RowOf<'channel'>, 'id' | 'name' | 'private' | 'createdBy' | 'participants'>;

function namesakesAmong<Item extends Channel>(channels: Item[]): Item[][] {
  return [...groupBy(channels, ({ name }) => nameKeyOf(name)).values()].filter(({ length }) => length > 1);
}

/**
 * A private channel's name is only checked against what its maker could see, so one person can be in two of a name.
 * Returns the names that tell those apart, by channel: with their makers, and then with a number.
 * They hold no word of any language, since a message that links to the channel spells them out.
 */
export function distinctNamesOf(
  channels: Channel[],
  makerNames: ReadonlyMap<string, string>,
): ReadonlyMap<string, string> {
  const withMakers = namesakesAmong(channels.filter(({ participants }) => !participants))
    .flat()
    .filter((channel) => channel.private)
    .map((channel) => ({
      ...channel,
      name: `${channel.name} (${makerNames.get(channel.createdBy ?? '') ?? UNKNOWN_NAME}`,
    }))
    // Ids begin with the time, so a newer channel renumbers no older one.
    .sort((first, second) => (first.id < second.id ? -1 : 1));
  const names = new Map(withMakers.map(({ id, name }) => [id, `${name})`]));
  for (const group of namesakesAmong(withMakers))
    for (const [index, { id, name }] of group.entries()) names.set(id, `${name}, ${index + 1})`);
  return names;
}
