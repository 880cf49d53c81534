import { QUERY_CHARACTERS, type Search } from '@/domain/messages/search-criteria';
import { termsOf } from '@/domain/messages/search-terms';
import { cleanText } from '@/domain/text/clean';
import { idSchema } from '@/domain/validation/fields';
import { startOfDate } from './days';

/** What the page's controls hold, under the names that its address has for them. Each is empty while unset. */
export interface SearchForm {
  q: string;
  in: string;
  by: string;
  from: string;
  to: string;
  has: 'file' | '';
}

export const noFilters = { in: '', by: '', from: '', to: '', has: '' } as const;

/** Leaves out whatever no control could hold. */
export function formOf(parameters: URLSearchParams): SearchForm {
  const text = (name: keyof SearchForm): string => parameters.get(name) ?? '';
  const id = (name: 'in' | 'by'): string => idSchema.safeParse(text(name)).data ?? '';
  const date = (name: 'from' | 'to'): string => (startOfDate(text(name)) === undefined ? '' : text(name));
  return {
    q: cleanText(text('q').slice(0, QUERY_CHARACTERS)),
    in: id('in'),
    by: id('by'),
    from: date('from'),
    to: date('to'),
    has: text('has') === 'file' ? 'file' : '',
  };
}

export function pathOf(form: SearchForm): string {
  const parameters = new URLSearchParams(Object.entries({ ...form }).filter(([, value]) => value !== '')).toString();
  return parameters ? `/search?${parameters}` : '/search';
}

export function hasFilters(form: SearchForm): boolean {
  return [form.in, form.by, form.from, form.to, form.has].some(Boolean);
}

export function hasDatesReversed({ from, to }: SearchForm): boolean {
  return (startOfDate(from) ?? -Infinity) > (startOfDate(to) ?? Infinity);
}

/** Null while there is nothing to look for. Both days are included. */
export function searchOf(form: SearchForm): Search | null {
  if (hasDatesReversed(form) || (termsOf(form.q).length === 0 && !hasFilters(form))) return null;
  return {
    query: form.q.trim(),
    channelId: form.in || undefined,
    authorId: form.by || undefined,
    since: startOfDate(form.from),
    until: startOfDate(form.to, 1),
    hasFile: form.has === 'file',
  };
}
