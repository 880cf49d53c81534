import type { ActionOf } from '@/domain/actions/action';
import { isConversationId } from '@/domain/workspace/conversations';
import { pruneSeenMentions } from '../attention/attention-rows';
import { publicationForChannel, publicationForOwner, sharesReadMarks } from '../channels/memberships';
import { requireMembership } from '../channels/queries';
import { isOneOf } from '../db/dialects';
import { insertRows } from '../db/insert-rows';
import type { MembershipRecord } from '../db/tables';
import { findPositions, messageNotFound } from '../messages/queries';
import { noteDeliveries } from '../roll-calls/answering';
import type { Commit, Publication } from '../sync/commits/commit';
import type { BulkItem, OperationContext } from '../sync/commits/handler';
import { findUntoldAuthors, type Delivery } from './deliveries';

const MOVING_THE_MARKS = `on conflict (user_id, channel_id) do update set read_position = excluded.read_position,
  received_position = excluded.received_position, delivered_position = excluded.delivered_position`;

type MarkAction = ActionOf<'markRead' | 'markDelivered'>;
type Mark = BulkItem<MarkAction>;

interface LocatedMark extends Mark {
  membership: MembershipRecord;
  position: number;
  isByBot: boolean;
}

/** A membership whose marks have moved, and who has to hear of that. */
interface Move {
  membership: MembershipRecord;
  hasRead?: boolean;
  tellsOwner?: boolean;
  tellsChannel?: boolean;
  operationId?: string;
}

const keyOf = (userId: string, channelId: string): string => `${userId} ${channelId}`;

/** Marks go by the message's id. The position the device knew may mean another message after a restore. */
async function locate({ db, workspaceId }: Commit, marks: Mark[]): Promise<LocatedMark[]> {
  const active = await db
    .selectFrom('memberships')
    .innerJoin('users', 'users.id', 'user_id')
    .selectAll('memberships')
    .select('kind')
    .where(isOneOf(db, 'user_id', [...new Set(marks.map(({ context }) => context.viewer.userId))]))
    .where(isOneOf(db, 'channel_id', [...new Set(marks.map(({ action }) => action.channelId))]))
    .where('memberships.active', '=', 1)
    .execute();
  const members = new Map(active.map((record) => [keyOf(record.user_id, record.channel_id), record]));
  const messages = await findPositions(db, workspaceId, [...new Set(marks.map(({ action }) => action.messageId))]);

  const located = [];
  for (const mark of marks) {
    const [{ viewer }, action] = [mark.context, mark.action];
    const [member, message] = [members.get(keyOf(viewer.userId, action.channelId)), messages.get(action.messageId)];
    if (!member || message?.channel_id !== action.channelId) {
      // Someone outside the channel is told that, and nothing about its messages.
      await requireMembership(db, viewer, action.channelId);
      throw messageNotFound();
    }
    const { kind, ...membership } = member;
    located.push({ ...mark, membership, position: message.position, isByBot: kind === 'bot' });
  }
  return located;
}

/** Those of the readers among these marks who let others see how far they have read. */
async function findOpenReaders({ db }: Commit, marks: Mark[]): Promise<Set<string>> {
  const ids = new Set(
    marks.filter(({ action }) => action.kind === 'markRead').map(({ context }) => context.viewer.userId),
  );
  if (ids.size === 0) return ids;
  const users = await db
    .selectFrom('users')
    .select(['id', 'kind', 'settings'])
    .where(isOneOf(db, 'id', [...ids]))
    .execute();
  return new Set(users.filter(sharesReadMarks).map(({ id }) => id));
}

async function storeAndPublish(commit: Commit, moves: Move[]): Promise<void> {
  const memberships = moves.map(({ membership }) => membership);
  await insertRows(commit.db, 'memberships', memberships, MOVING_THE_MARKS);
  const publications: (Publication & Pick<Move, 'operationId'>)[] = [];
  for (const { membership, tellsOwner, tellsChannel, operationId } of moves) {
    if (tellsOwner) publications.push({ ...publicationForOwner(membership), operationId });
    // In a conversation, a read mark is the answer that its author waits for.
    const isMinor = !isConversationId(membership.channel_id);
    if (tellsChannel) publications.push({ ...publicationForChannel(membership, true), operationId, isMinor });
  }
  await commit.publishAll(publications);
  const readers = moves.filter(({ hasRead }) => hasRead).map(({ membership }) => membership);
  await pruneSeenMentions(commit, readers);
}

/** Applies all of them or throws, with a few statements for all. */
export async function applyMarks(commit: Commit, marks: Mark[]): Promise<void> {
  const moves = new Map<string, Move>();
  const advance = (
    stored: MembershipRecord,
    column: `${'read' | 'received' | 'delivered'}_position`,
    to: number,
    news: Partial<Move> = {},
  ): void => {
    const key = keyOf(stored.user_id, stored.channel_id);
    const move = moves.get(key) ?? { membership: stored };
    if (to > move.membership[column])
      moves.set(key, { ...move, ...news, membership: { ...move.membership, [column]: to } });
  };

  const deliveries: Delivery[] = [];
  const openReaders = await findOpenReaders(commit, marks);
  for (const { context, action, membership: stored, position, isByBot } of await locate(commit, marks)) {
    // As earlier marks have left it, so that no range of messages is read twice.
    const membership = moves.get(keyOf(stored.user_id, stored.channel_id))?.membership ?? stored;
    if (action.kind === 'markRead') {
      const news = { hasRead: true, tellsOwner: true, tellsChannel: openReaders.has(stored.user_id) };
      advance(membership, 'read_position', position, { ...news, operationId: context.operationId });
    } else if (position > membership.received_position) {
      advance(membership, 'received_position', position);
      // What only a program has fetched has reached nobody (G12).
      if (!isByBot) deliveries.push({ receiver: membership, upTo: position });
    }
  }
  // Only authors hear of a delivery, once each, and not who received it.
  for (const { position, ...author } of await findUntoldAuthors(commit.db, deliveries))
    advance(author, 'delivered_position', position, { tellsOwner: true });
  await storeAndPublish(commit, [...moves.values()]);
  await noteDeliveries(commit, deliveries);
}

export function applyMark(context: OperationContext, action: MarkAction): Promise<void> {
  return applyMarks(context.commit, [{ context, action }]);
}
