import { sql } from 'kysely';
import { inChunks } from '../db/chunks';
import type { Database, MembershipRecord } from '../db/tables';

// A newcomer to a long channel has not received all of it, and must not make the server read all of it.
const MAX_TOLD_POSITIONS = 10_000;
// Each count of them is a statement of its own for the database to keep prepared.
const PASSAGES_PER_STATEMENT = 10;

/** One of a member's marks has moved over the messages beyond `after`, as far as `upTo`. */
export interface Passage {
  member: MembershipRecord;
  after: number;
  upTo: number;
}

/** How far an author knows that somebody else has received their messages, or read them. */
export type AuthorsMark = 'delivered_position' | 'seen_position';

type UntoldAuthor = MembershipRecord & { position: number };

function queryUntoldAuthors(db: Database, passages: Passage[], mark: AuthorsMark): Promise<UntoldAuthor[]> {
  // Each range names its whole index key, so that either database reads it by itself.
  const ranges = passages.map(
    ({ member, after, upTo }) => sql`(workspace_id = ${member.workspace_id} and channel_id = ${member.channel_id}
      and position > ${Math.max(after, upTo - MAX_TOLD_POSITIONS)} and position <= ${upTo}
      and author_id != ${member.user_id})`,
  );
  const newestByAuthor = db
    .selectFrom('messages')
    .select(({ fn }) => ['channel_id', 'author_id', fn.max('position').as('position')])
    .where(sql<boolean>`${sql.join(ranges, sql` or `)}`)
    .groupBy(['channel_id', 'author_id']);
  return db
    .selectFrom(newestByAuthor.as('newest'))
    .innerJoin('memberships', (join) =>
      join.onRef('user_id', '=', 'author_id').onRef('memberships.channel_id', '=', 'newest.channel_id'),
    )
    .selectAll('memberships')
    .select('position')
    .whereRef(mark, '<', 'position')
    .execute();
}

/** Each with a message of theirs that somebody else has now passed, and that they have not heard of. One may come twice. */
export async function findUntoldAuthors(db: Database, passages: Passage[], mark: AuthorsMark): Promise<UntoldAuthor[]> {
  const positions = passages.reduce((sum, { after, upTo }) => sum + upTo - after, 0);
  // The marks that this refuses go one by one, within their batch's time.
  if (passages.length > 1 && positions > MAX_TOLD_POSITIONS) throw new Error('Too many messages to read together.');
  const authors: UntoldAuthor[] = [];
  for (const chunk of inChunks(passages, PASSAGES_PER_STATEMENT))
    authors.push(...(await queryUntoldAuthors(db, chunk, mark)));
  return authors;
}
