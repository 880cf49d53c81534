import { sql, type RawBuilder } from 'kysely';
import { fold, isPlainAscii, newestFirst, SEARCH_RESULTS, searchableText, termsOf, type Search } from '@/domain/search';
import type { MessageRow } from '@/domain/rows';
import { joinedChannelIds } from '../channels/queries';
import { isPostgres } from '../db/dialects';
import type { Database, MembershipRecord, MessageRecord } from '../db/tables';
import type { Services, Viewer } from '../services';
import { attachmentsOf, toMessageRow } from './message-row';
import { findMessages, isNotDeleted, messagesIn } from './queries';

// A channel is searched from its end, one stretch of positions at a time, and others are heard in between.
const LONGEST_STRETCH = 4_000;
// Each term reads the texts anew, so a stretch with more bytes than this, times its terms, is shortened.
const BYTES_PER_STRETCH = 2_000_000;

interface Match {
  id: string;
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
function holds(db: Database, term: string): RawBuilder<boolean> {
  return sql`${sql.raw(isPostgres(db) ? 'strpos' : 'instr')}(coalesce(search_text, lower(text)), ${term}) > 0`;
}

async function searchChannel(
  db: Database,
  membership: MembershipRecord & { last_position: number },
  { terms, authorId }: Criteria,
  pace: () => Promise<void>,
): Promise<Match[]> {
  const found: Match[] = [];
  let [last, length] = [membership.last_position, LONGEST_STRETCH];
  while (last > 0 && found.length < SEARCH_RESULTS) {
    await pace();
    let stretch = messagesIn(db, membership)
      .where('position', '<=', last)
      .where('position', '>', last - length);
    if (authorId) stretch = stretch.where('author_id', '=', authorId);
    // Both databases know these lengths without reading the texts.
    const { bytes } = await stretch
      .select(sql<number | null>`sum(coalesce(octet_length(search_text), octet_length(text)))`.as('bytes'))
      .executeTakeFirstOrThrow();
    const load = ((bytes ?? 0) * terms.length) / BYTES_PER_STRETCH;
    if (load <= 1 || length === 1) {
      for (const term of terms) stretch = stretch.where(holds(db, term));
      const matches = stretch.select(['id', 'position', 'arrived_at as arrivedAt']).where(isNotDeleted);
      found.push(...(await matches.orderBy('position', 'desc').limit(SEARCH_RESULTS).execute()));
      last -= length;
    }
    // Aims below the bound, so that the next stretch mostly fits.
    length = Math.max(1, Math.min(LONGEST_STRETCH, Math.floor((0.75 * Math.min(length, last || 1)) / load)));
  }
  return found;
}

export async function searchMessages(
  { db, turns }: Services,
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

  await pace();
  // The search has taken a while, in which a message may have been deleted or its reader removed.
  const messages = await findMessages(
    db,
    workspaceId,
    newest.map(({ id }) => id),
  );
  const joined = new Set(await joinedChannelIds(db, userId));
  return newest
    .flatMap(({ id }) => messages.get(id) ?? [])
    .filter(({ deleted, channel_id }) => !deleted && joined.has(channel_id))
    .map(toMessageRow);
}
