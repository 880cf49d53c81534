import { mentionKey } from '@/domain/messages/mentions';
import { dateOf, startOfDate } from './days';
import type { SearchForm } from './search-form';

interface Named {
  id: string;
  name: string;
}

interface Directory {
  accountId: string;
  people: Named[];
  channels: Named[];
}

/** A filter, and how many words it was typed in. */
type Found = [filter: Partial<SearchForm>, length: number];

/** A phrase in quotes is one word, so that nothing in it is a filter. */
const WORD = /(?:["“„«「][^"“”»」]*["“”»」]|\S)+/g;

function keyOf(words: string[]): string {
  return mentionKey(words.join(' ').replace(/^[@#]|["“”]/g, ''));
}

/** The longest whole name that the words begin with, or else a first name. Nothing if several bear it. */
function findNamed(field: 'by' | 'in', words: string[], all: Named[]): Found | undefined {
  const named = all.map(({ id, name }) => ({ id, key: mentionKey(name) }));
  const only = ([first, ...others]: typeof named, length: number): Found | undefined =>
    first && others.length === 0 ? [{ [field]: first.id }, length] : undefined;
  for (let length = words.length; length > 0; length--) {
    const typed = keyOf(words.slice(0, length));
    const bearers = named.filter(({ key }) => key === typed);
    if (bearers.length > 0) return only(bearers, length);
  }
  const firstName = `${keyOf(words.slice(0, 1))} `;
  const bearers = named.filter(({ key }) => key.startsWith(firstName));
  return only(bearers, 1);
}

/** The day that `after:` or `before:` names is itself left out, as in Slack. */
function findDay(field: 'from' | 'to', date: string): Found | undefined {
  const day = startOfDate(date, field === 'from' ? 1 : -1);
  return day === undefined ? undefined : [{ [field]: dateOf(day) }, 1];
}

function filterAt([first = '', ...rest]: string[], { accountId, people, channels }: Directory): Found | undefined {
  const [, operator, value = ''] = /^(\w+):(.+)$/.exec(first.toLowerCase()) ?? [];
  switch (operator) {
    case 'from':
      return value === 'me' ? [{ by: accountId }, 1] : findNamed('by', [value, ...rest], people);
    case 'in':
      return findNamed('in', [value, ...rest], channels);
    case 'has':
      return value === 'file' ? [{ has: 'file' }, 1] : undefined;
    case 'after':
      return findDay('from', value);
    case 'before':
      return findDay('to', value);
    default:
      return undefined;
  }
}

/** Moves filters such as `from:@Bo` out of the words. One that names nothing, or several things, stays a word. */
export function withTypedFilters(form: SearchForm, directory: Directory): SearchForm {
  const words = [...(form.q.match(WORD) ?? [])];
  const kept: string[] = [];
  let filters: Partial<SearchForm> | undefined;
  while (words.length > 0) {
    const [filter, length] = filterAt(words, directory) ?? [undefined, 1];
    const taken = words.splice(0, length);
    if (filter) filters = { ...filters, ...filter };
    else kept.push(...taken);
  }
  return filters ? { ...form, ...filters, q: kept.join(' ') } : form;
}
