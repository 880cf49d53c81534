import { sql } from 'kysely';
import { inChunks } from '../db/chunks';
import type { Database, MembershipRecord } from '../db/tables';

// A newcomer to a long channel has not received all of it, and must not make the server read all of it.
const MAX_TOLD_POSITIONS = 10_000;
// Each count of them is a statement of its own for the database to keep prepared.
const DELIVERIES_PER_STATEMENT = 10;

/** The messages after the receiver's `received_position` have reached them, as far as `upTo`. */
export interface Delivery {
  receiver: MembershipRecord;
  upTo: number;
}

type UntoldAuthor = MembershipRecord & { position: number };

function queryUntoldAuthors(db: Database, deliveries: Delivery[]): Promise<UntoldAuthor[]> {
  // Each range names its whole index key, so that either database reads it by itself.
  const ranges = deliveries.map(
    ({ receiver, upTo }) => sql`(workspace_id = ${receiver.workspace_id} and channel_id = ${receiver.channel_id}
      and position > ${Math.max(receiver.received_position, upTo - MAX_TOLD_POSITIONS)} and position <= ${upTo}
      and author_id != ${receiver.user_id})`,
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
    .whereRef('delivered_position', '<', 'position')
    .execute();
}

/** Each with a message of theirs that somebody else now has, and that they have not heard of. One may come twice. */
export async function findUntoldAuthors(db: Database, deliveries: Delivery[]): Promise<UntoldAuthor[]> {
  const positions = deliveries.reduce((sum, { receiver, upTo }) => sum + upTo - receiver.received_position, 0);
  // The marks that this refuses go one by one, within their batch's time.
  if (deliveries.length > 1 && positions > MAX_TOLD_POSITIONS) throw new Error('Too many messages to read together.');
  const authors: UntoldAuthor[] = [];
  for (const chunk of inChunks(deliveries, DELIVERIES_PER_STATEMENT))
    authors.push(...(await queryUntoldAuthors(db, chunk)));
  return authors;
}
