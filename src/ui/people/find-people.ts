import type { RowOf } from '@/domain/rows/row';
import { byNameIn } from '@/domain/text/by-name';
import type { ChannelView } from '@/engine/view/channel-view';
import type { View } from '@/engine/view/view';
import { matcherOf, oncePerRow, wordsOf, wordsOfNamed } from '../kit/name-search';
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

function beginsWords(wanted: string[], words: string): boolean {
  return wanted.every((word) => ` ${words}`.includes(` ${word}`));
}

/** Lower is better: the name begins with the query, its words do, those of job and site do too, or none. */
function rankOf(person: Person, query: string): number {
  const [name, wanted] = [wordsOfNamed(person), query.split(' ')];
  if (name.startsWith(query)) return 0;
  if (beginsWords(wanted, name)) return 1;
  return beginsWords(wanted, wordsOfPerson(person)) ? 2 : 3;
}

/** Those whose name, job and site hold every word of the query: best fit first, then in the order given. */
export function findPeople(people: readonly Person[], query: string): readonly Person[] {
  if (!query) return people;
  const [matches, wanted] = [matcherOf(query), wordsOf(query).trim()];
  return people
    .filter((person) => matches(wordsOfPerson(person)))
    .map((person) => ({ person, rank: rankOf(person, wanted) }))
    .sort((first, second) => first.rank - second.rank)
    .map(({ person }) => person);
}
