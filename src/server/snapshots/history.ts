import * as z from 'zod/mini';
import { groupBy } from '@/domain/primitives/group-by';
import type { RowSet } from '@/domain/protocol/row-sets';
import { firstPositionOf } from '@/domain/rows/pages';
import { CodedError, misuse } from '@/domain/validation/errors';
import { idSchema, parseInput } from '@/domain/validation/fields';
import { limits } from '@/domain/validation/limits';
import { activeMemberships, requireMembership } from '../channels/queries';
import { readConsistently } from '../db/consistent-read';
import type { Database, MembershipRecord } from '../db/tables';
import { MAX_POSITION, messagesIn, repliesTo } from '../messages/queries';
import type { CoreServices } from '../sync/core-services';
import { readHead } from '../sync/feed/head';
import { toMessageRow } from '../sync/feed/message-row';
import { messageBytes, readInSteps, type Sized } from '../sync/feed/read-in-steps';
import type { Viewer } from '../sync/feed/viewer';

const SIZED = ['id', messageBytes.as('bytes')] as const;

/** PostgreSQL refuses a number that does not fit the column it is compared with. */
function asPosition(wanted: number): number {
  return Math.max(0, Math.min(wanted, MAX_POSITION));
}

export function messagesOfPages(
  db: Database,
  membership: MembershipRecord,
  first: number,
  last: number,
): Promise<Sized[]> {
  return messagesIn(db, membership)
    .select(SIZED)
    .where('position', '>=', asPosition(firstPositionOf(first)))
    .where('position', '<', asPosition(firstPositionOf(last + 1)))
    .orderBy('position')
    .execute();
}

/** Reads in steps, between which others write. The head is read last, so that no row is newer than it (G10). */
async function readMessages(
  { db, turns }: CoreServices,
  { workspaceId, userId }: Viewer,
  choose: (db: Database) => Promise<Sized[]>,
): Promise<RowSet> {
  const wanted = await readConsistently(db, choose);
  const rows = await readInSteps({ db, workspaceId, pace: turns.pacer(userId) }, wanted, toMessageRow);
  return { rows, head: await readHead(db, workspaceId) };
}

export function readHistory(services: CoreServices, viewer: Viewer, channelId: string, page: number): Promise<RowSet> {
  return readMessages(services, viewer, async (db) =>
    messagesOfPages(db, await requireMembership(db, viewer, channelId), page, page),
  );
}

export function readThreadHistory(
  services: CoreServices,
  viewer: Viewer,
  wanted: { channelId: string; threadId: string; page: number },
): Promise<RowSet> {
  const { threadId } = parseInput(z.object({ threadId: idSchema }), wanted);
  return readMessages(services, viewer, async (db) => {
    const membership = await requireMembership(db, viewer, wanted.channelId);
    const root = await messagesIn(db, membership).select(SIZED).where('id', '=', threadId).executeTakeFirst();
    if (!root) return [];
    const replies = await repliesTo(db, viewer.workspaceId, threadId)
      .select(SIZED)
      .where('reply_number', '>=', asPosition(firstPositionOf(wanted.page)))
      .where('reply_number', '<', asPosition(firstPositionOf(wanted.page + 1)))
      .orderBy('reply_number')
      .execute();
    return [root, ...replies];
  });
}

export function readMessagesAt(
  services: CoreServices,
  viewer: Viewer,
  places: { channelId: string; position: number }[],
): Promise<RowSet> {
  if (places.length > limits.messagesPerFetch)
    throw new CodedError('BAD_USER_INPUT', misuse(`Ask for at most ${limits.messagesPerFetch} messages.`), 'places');
  const byChannel = groupBy(places, ({ channelId }) => channelId);
  return readMessages(services, viewer, async (db) => {
    const found: Sized[] = [];
    for (const membership of await activeMemberships(db, viewer.userId)) {
      const positions = byChannel.get(membership.channel_id)?.map(({ position }) => position);
      if (!positions) continue;
      const there = messagesIn(db, membership).select(SIZED).where('position', 'in', positions);
      found.push(...(await there.orderBy('position').execute()));
    }
    return found;
  });
}
