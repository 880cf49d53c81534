import * as z from 'zod/mini';
import { rowsSchema } from '../rows/parse-rows';
import type { MessageRow } from '../rows/row';
import { failsWith } from '../validation/fields';
import { fold, searchableFiles, searchableText } from './search';
import { holdsTerm, termsOf, wordTermsOf } from './search-terms';

export const SEARCH_RESULTS = 50;
export const QUERY_CHARACTERS = 200;

export const searchSchema = z.object({
  query: z
    .string()
    .check(z.maxLength(QUERY_CHARACTERS, failsWith('refusal.searchTooLong', { most: QUERY_CHARACTERS }))),
  channelId: z.nullish(z.string()),
  authorId: z.nullish(z.string()),
  /** Of a message's arrival, which decides the day that it stands under. `until` is the first moment left out. */
  since: z.nullish(z.int()),
  until: z.nullish(z.int()),
  hasFile: z.nullish(z.boolean()),
});
export type Search = z.infer<typeof searchSchema>;

/** Each channel that may have more matches, with the position to go on from. Positions never tie, as times do. */
export const searchCursorSchema = z.array(z.tuple([z.string(), z.int32()]));
export type SearchCursor = z.infer<typeof searchCursorSchema>;

export const searchPageSchema = z.object({ rows: rowsSchema, cursor: z.nullable(searchCursorSchema) });
export type SearchPage = z.infer<typeof searchPageSchema>;

export interface Criteria extends Omit<Search, 'query'> {
  terms: string[];
}

export function criteriaOf({ query, ...filters }: Search): Criteria {
  return { ...filters, terms: termsOf(query) };
}

/** For the search of an older app, which knows no phrases. */
export function wordCriteriaOf({ query, ...filters }: Search): Criteria {
  return { ...filters, terms: wordTermsOf(query) };
}

type Searched = Pick<
  MessageRow,
  'channelId' | 'authorId' | 'text' | 'attachments' | 'announced' | 'deleted' | 'writtenAt'
> & {
  arrivedAt: number | null;
};

/** The server says the same in SQL. A message that still waits goes by when it was written. */
export function meetsCriteria(message: Searched, criteria: Criteria): boolean {
  const { terms, channelId, authorId, since, until, hasFile } = criteria;
  const time = message.arrivedAt ?? message.writtenAt;
  if (message.deleted || time < (since ?? -Infinity) || time >= (until ?? Infinity)) return false;
  if ((channelId && message.channelId !== channelId) || (authorId && message.authorId !== authorId)) return false;
  if (hasFile && searchableFiles(message).length === 0) return false;
  if (terms.length === 0) return true;
  const folded = fold(searchableText(message));
  return terms.every((term) => holdsTerm(folded, term));
}

type Ordered = Pick<MessageRow, 'arrivedAt' | 'position' | 'channelId'>;

/** No two messages tie, so the device and the server agree on where a page ends. */
export function newestFirst(first: Ordered, second: Ordered): number {
  const byChannel = Number(first.channelId > second.channelId) - Number(first.channelId < second.channelId);
  return second.arrivedAt - first.arrivedAt || second.position - first.position || byChannel;
}
