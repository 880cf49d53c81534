import { sql, type RawBuilder } from 'kysely';
import {
  fold,
  isPlainAscii,
  newestFirst,
  SEARCH_RESULTS,
  searchableText,
  termsOf,
  type Search,
} from '@/domain/messages/search';
import type { MessageRow } from '@/domain/rows/row';
import { isOneOf, isPostgres } from '../db/dialects';
import type { Database, MembershipRecord, MessageRecord } from '../db/tables';
import type { CoreServices } from '../sync/core-services';
import { attachmentsOf, toMessageRow } from '../sync/feed/message-row';
import { inGroupsOf, messageBytes, readInSteps, type Sized } from '../sync/feed/read-in-steps';
import { joinedChannelIds, type Viewer } from '../sync/feed/viewer';
import { isNotDeleted, messagesIn } from './queries';

// A channel is searched from its end in steps, and others are heard in between. Each term reads the texts anew, so this
// is the most bytes of a step times the number of terms.
const BYTES_PER_STEP = 2_000_000;
// A step takes as many positions as would fit if each had a text of this length. Longer ones get steps of their own.
const SHORT_TEXT_BYTES = 1_000;

const searchedBytes = sql<number>`coalesce(octet_length(search_text), octet_length(text))`;

interface Match extends Sized {
  position: number;
  arrivedAt: number;
}

interface Criteria {
  terms: string[];
  authorId: Search['authorId'];
}

/** Null where the database's own lower() gives the same, which saves storing most texts twice. */
export function searchTextOf(message: MessageRecord): string | null {
  const { text } = message;
  const attachments = attachmentsOf(message);
  return attachments.length === 0 && isPlainAscii(text) ? null : fold(searchableText({ text, attachments }));
}

/** `like` would take as long as the text times the term. */
function holdsAll(db: Database, terms: string[]): RawBuilder<boolean> {
  const find = sql.raw(isPostgres(db) ? 'strpos' : 'instr');
  const holdsEach = terms.map((term) => sql`${find}(coalesce(search_text, lower(text)), ${term}) > 0`);
  return sql`(${sql.join([sql`true`, ...holdsEach], sql` and `)})`;
}

async function searchChannel(
  db: Database,
  membership: MembershipRecord & { last_position: number },
  { terms, authorId }: Criteria,
  pace: () => Promise<void>,
): Promise<Match[]> {
  const bytesPerStep = BYTES_PER_STEP / Math.max(1, terms.length);
  const stretch = Math.ceil(bytesPerStep / SHORT_TEXT_BYTES);
  const isMatch = holdsAll(db, terms);
  const all = authorId ? messagesIn(db, membership).where('author_id', '=', authorId) : messagesIn(db, membership);
  const candidates = all
    .select(['id', 'position', searchedBytes.as('bytes')])
    .where(sql<boolean>`case when ${searchedBytes} > ${sql.lit(SHORT_TEXT_BYTES)} then true else ${isMatch} end`)
    .where(isNotDeleted)
    .orderBy('position', 'desc')
    .limit(SEARCH_RESULTS);
  const matches = db
    .selectFrom('messages')
    .select(['id', 'position', 'arrived_at as arrivedAt', messageBytes.as('bytes')])
    .where('workspace_id', '=', membership.workspace_id)
    .where(isMatch);

  const found: Match[] = [];
  for (let last = membership.last_position; last > 0 && found.length < SEARCH_RESULTS;) {
    await pace();
    const some = await candidates
      .where('position', '<=', last)
      .where('position', '>', last - stretch)
      .execute();
    last = (some[SEARCH_RESULTS - 1]?.position ?? last - stretch + 1) - 1;
    for (const group of inGroupsOf(bytesPerStep, some)) {
      await pace();
      const ids = group.map(({ id }) => id);
      found.push(...(await matches.where(isOneOf(db, 'id', ids)).execute()));
    }
  }
  return found;
}

export async function searchMessages(
  { db, turns }: CoreServices,
  { userId, workspaceId }: Viewer,
  { query, channelId, authorId }: Search,
): Promise<MessageRow[]> {
  const memberships = await db
    .selectFrom('memberships')
    .innerJoin('channels', (join) =>
      join.onRef('channels.workspace_id', '=', 'memberships.workspace_id').onRef('channels.id', '=', 'channel_id'),
    )
    .selectAll('memberships')
    .select('last_position')
    .where('user_id', '=', userId)
    .where('active', '=', 1)
    .execute();
  const pace = turns.pacer(userId);
  const criteria = { terms: termsOf(query), authorId };
  let newest: Match[] = [];
  for (const membership of memberships) {
    if (channelId && channelId !== membership.channel_id) continue;
    const found = await searchChannel(db, membership, criteria, pace);
    newest = [...newest, ...found].sort(newestFirst).slice(0, SEARCH_RESULTS);
  }

  const rows = await readInSteps({ db, workspaceId, pace }, newest, toMessageRow);
  // The search has taken a while, in which a message may have been deleted or its reader removed.
  const joined = new Set(await joinedChannelIds(db, userId));
  return rows.filter((row) => !row.deleted && joined.has(row.channelId));
}
