import { mentionKey } from '@/domain/messages/mentions';
import { groupBy } from '@/domain/primitives/group-by';
import type { RowOf } from '@/domain/rows/row';
import type { View } from '@/engine/view/view';
import { describePerson } from './person-details';
import { byName } from '../kit/format';
import { hasEveryWord } from '../kit/name-search';

type Person = RowOf<'person'>;

const namesakeIds = new WeakMap<View['people'], Set<string>>();

function idsWithNamesakes(people: View['people']): Set<string> {
  const groups = [...groupBy([...people.values()], ({ name }) => mentionKey(name)).values()];
  return new Set(groups.flatMap((group) => (group.length > 1 ? group.map(({ id }) => id) : [])));
}

/** For places with no room for a job and a site: empty unless the name alone would leave a doubt. */
export function distinctionOf(view: Pick<View, 'people' | 'channels'>, userId: string): string {
  const ids = namesakeIds.get(view.people) ?? idsWithNamesakes(view.people);
  namesakeIds.set(view.people, ids);
  return ids.has(userId) ? describePerson(view, userId) : '';
}

/** The active people whose name, job and site hold every word of the query, by name. */
export function findPeople(people: Iterable<Person>, query: string): Person[] {
  return [...people]
    .filter(({ active, name, job, site }) => active && hasEveryWord([name, job, site].join(' '), query))
    .sort(byName);
}
