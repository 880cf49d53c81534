import { sql } from 'kysely';
import { callOf } from '@/domain/messages/mentioned';
import { limits } from '@/domain/validation/limits';
import type { Database, MembershipRecord } from '../db/tables';
import type { MentionResolver } from '../messages/mentions';
import { unreadMessages } from '../messages/queries';
import { BYTES_PER_STEP, inGroupsOf, messageBytes } from '../sync/feed/read-in-steps';

// Without a bound, someone who wrote all of a long channel would have the server read all of it.
const MAX_UNREAD_SPAN = 10 * limits.unreadPositions;

const hasSigil = sql<boolean>`(text like '%@%' or text like '%＠%' or text like '%﹫%')`;

interface Unread {
  position: number;
  bytes: number;
}

/** The newest ones, in rising order. Where those are few it adds the first ones, which an import may have buried (G12). */
export async function findUnread(db: Database, membership: MembershipRecord, last: number): Promise<Unread[]> {
  const newestBetween = (after: number, upTo: number, most: number): Promise<Unread[]> =>
    unreadMessages(db, { ...membership, read_position: after })
      .select(['position', messageBytes.as('bytes')])
      .where('position', '<=', upTo)
      .orderBy('position', 'desc')
      .limit(most)
      .execute();
  const { read_position: mark } = membership;
  const start = Math.max(mark, last - MAX_UNREAD_SPAN);
  const newest = await newestBetween(start, last, limits.unreadPositions);
  const room = limits.unreadPositions - newest.length;
  const first =
    room > 0 && start > mark ? await newestBetween(mark, Math.min(start, mark + MAX_UNREAD_SPAN), room) : [];
  return [...newest, ...first].reverse();
}

/** In steps, since only its text says whom a message from an earlier release mentions. */
export async function findMentionPositions(
  { db, resolver, pace }: { db: Database; resolver: MentionResolver; pace: () => Promise<void> },
  membership: MembershipRecord,
  unread: Unread[],
): Promise<number[]> {
  const positions: number[] = [];
  for (const group of inGroupsOf(BYTES_PER_STEP, unread)) {
    await pace();
    const candidates = await unreadMessages(db, { ...membership, read_position: (group[0]?.position ?? 0) - 1 })
      .select(['position', 'text', 'mentions'])
      .where('position', '<=', group.at(-1)?.position ?? 0)
      .where(hasSigil)
      .orderBy('position')
      .execute();
    for (const message of candidates) {
      await pace();
      const mentions = await resolver.of(message);
      if (callOf({ mentions }, membership.user_id)) positions.push(message.position);
    }
  }
  return positions;
}
