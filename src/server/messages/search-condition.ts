import { sql, type RawBuilder } from 'kysely';
import type { Criteria } from '@/domain/messages/search-criteria';
import { isPhrase, MARKS, SPACES } from '@/domain/messages/search-terms';
import { isPostgres } from '../db/dialects';
import type { Database } from '../db/tables';
import { searchedText } from '../search-index/blocks';

// SQLite has no regular expressions. A folded text has no capitals, so with AB for each space, dropping every BA
// leaves one AB for each run of them.
const GAP = 'AB';
const REPLACEMENTS = [
  ...Array.from(MARKS, (mark) => [mark, '']),
  ...Array.from(SPACES, (space) => [space, GAP]),
  ['BA', ''],
];
const withGaps = REPLACEMENTS.reduce((text, [from, to]) => sql`replace(${text}, ${from}, ${to})`, searchedText);

/** How often the condition may read one text. */
export function readsOf({ terms }: Criteria): number {
  const readsFor = (term: string): number => (isPhrase(term) ? term.split(' ').length + REPLACEMENTS.length : 1);
  return Math.max(
    1,
    terms.reduce((sum, term) => sum + readsFor(term), 0),
  );
}

/** What `meetsCriteria` asks of a message's time, files and words. SQLite has to read through the text for any of them. */
export function conditionOf(db: Database, { terms, since, until, hasFile }: Criteria): RawBuilder<boolean> {
  // `like` would take as long as the text times the term.
  const find = sql.raw(isPostgres(db) ? 'strpos' : 'instr');
  const holds = (text: RawBuilder<string>, part: string): RawBuilder<unknown> => sql`${find}(${text}, ${part}) > 0`;
  const all = (parts: RawBuilder<unknown>[]): RawBuilder<boolean> =>
    sql`(${sql.join([sql`true`, ...parts], sql` and `)})`;

  const cheap = all([
    ...(typeof since === 'number' ? [sql`arrived_at >= ${since}`] : []),
    ...(typeof until === 'number' ? [sql`arrived_at < ${until}`] : []),
    ...(hasFile ? [sql`(attachments <> '[]' or announced like '%"state":"coming"%')`] : []),
    ...terms.flatMap((term) => term.split(' ')).map((word) => holds(searchedText, word)),
  ]);
  const phrases = terms.filter(isPhrase).map((phrase) => holds(withGaps, phrase.replaceAll(' ', GAP)));
  return phrases.length === 0 ? cheap : sql`(case when ${cheap} then ${all(phrases)} else false end)`;
}
