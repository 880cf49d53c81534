import type { RowOf } from '@/domain/rows/row';
import type { View } from '@/engine/view/view';
import { describePerson, namesakesOf } from './person-details';
import { byName } from '../kit/format';
import { hasEveryWord } from '../kit/name-search';

type Person = RowOf<'person'>;

/** For places with no room for a job and a site: empty unless the name alone would leave a doubt. */
export function distinctionOf(view: Pick<View, 'people' | 'channels'>, userId: string): string {
  return namesakesOf(view.people, userId).length > 0 ? describePerson(view, userId) : '';
}

/** The active colleagues whose name, job and site hold every word of the query, by name. */
export function findPeople(people: Iterable<Person>, query: string): Person[] {
  return [...people]
    .filter(({ active, bot, name, job, site }) => active && !bot && hasEveryWord([name, job, site].join(' '), query))
    .sort(byName);
}
