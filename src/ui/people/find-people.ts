import type { RowOf } from '@/domain/rows/row';
import { byNameIn } from '@/domain/text/by-name';
import type { ChannelView } from '@/engine/view/channel-view';
import type { View } from '@/engine/view/view';
import { matcherOf, oncePerRow, wordsOf } from '../kit/name-search';
import { translator } from '../language/translate';

type Person = RowOf<'person'>;

const sortings = new WeakMap<View['people'], { locale: string | undefined; sorted: Person[] }>();
let lastOrder: string[] = [];

/** Everyone, by name. A sort begins from the order of the last, so after one change it compares each name about once. */
export function peopleByName(people: View['people']): readonly Person[] {
  const { locale } = translator().choice;
  const known = sortings.get(people);
  if (known && known.locale === locale) return known.sorted;
  const sorted = [...new Set([...lastOrder, ...people.keys()])]
    .map((id) => people.get(id))
    .filter((person) => person !== undefined)
    .sort(byNameIn(locale));
  sortings.set(people, { locale, sorted });
  lastOrder = sorted.map(({ id }) => id);
  return sorted;
}

/** The people who are active and no bots, by name. */
export function colleaguesIn(people: View['people']): Person[] {
  return peopleByName(people).filter(({ active, bot }) => active && !bot);
}

export function colleaguesAmong(people: View['people'], members: ChannelView['members']): Person[] {
  const memberIds = new Set(members.map(({ userId }) => userId));
  return colleaguesIn(people).filter(({ id }) => memberIds.has(id));
}

export const wordsOfPerson = oncePerRow(({ name, job, site }: Person) => wordsOf([name, job, site].join(' ')));

/** Those whose name, job and site hold every word of the query, in the order given. */
export function findPeople(people: readonly Person[], query: string): readonly Person[] {
  const matches = matcherOf(query);
  return query ? people.filter((person) => matches(wordsOfPerson(person))) : people;
}
