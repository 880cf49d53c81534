import type { ActionOf } from '@/domain/actions/action';
import { isConversationId } from '@/domain/workspace/conversations';
import { pruneSeenMentions } from '../attention/attention-rows';
import { publicationForChannel, publicationForOwner, sharesReadMarks } from '../channels/memberships';
import { requireMembership } from '../channels/queries';
import { isOneOf } from '../db/dialects';
import { insertRows } from '../db/insert-rows';
import type { MembershipRecord, UserRecord } from '../db/tables';
import { findPositions, messageNotFound } from '../messages/queries';
import { noteDeliveries } from '../roll-calls/answering';
import type { Commit, Publication } from '../sync/commits/commit';
import type { BulkItem, OperationContext } from '../sync/commits/handler';
import { findUntoldAuthors, type AuthorsMark, type Passage } from './untold-authors';

const MOVING_THE_MARKS = `on conflict (user_id, channel_id) do update set read_position = excluded.read_position,
  received_position = excluded.received_position, delivered_position = excluded.delivered_position,
  seen_position = excluded.seen_position`;

type MarkAction = ActionOf<'markRead' | 'markDelivered'>;
type Mark = BulkItem<MarkAction>;

interface LocatedMark extends Mark {
  membership: MembershipRecord;
  position: number;
  user: Pick<UserRecord, 'kind' | 'settings'>;
  isInCrowd: boolean;
}

/** A membership whose marks have moved, and who has to hear of that. */
interface Move {
  membership: MembershipRecord;
  hasRead?: boolean;
  tellsOwner?: boolean;
  tellsChannel?: boolean;
  isInCrowd?: boolean;
  operationId?: string;
}

const keyOf = (userId: string, channelId: string): string => `${userId} ${channelId}`;

/** Marks go by the message's id. The position the device knew may mean another message after a restore. */
async function locate({ db, workspaceId }: Commit, marks: Mark[]): Promise<LocatedMark[]> {
  const active = await db
    .selectFrom('memberships')
    .innerJoin('users', 'users.id', 'user_id')
    .innerJoin('channels', (join) =>
      join.onRef('channels.workspace_id', '=', 'memberships.workspace_id').onRef('channels.id', '=', 'channel_id'),
    )
    .selectAll('memberships')
    .select(['kind', 'settings', 'crowded'])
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
    const { kind, settings, crowded, ...membership } = member;
    located.push({
      ...mark,
      membership,
      position: message.position,
      user: { kind, settings },
      isInCrowd: crowded === 1,
    });
  }
  return located;
}

async function storeAndPublish(commit: Commit, moves: Move[]): Promise<void> {
  const memberships = moves.map(({ membership }) => membership);
  await insertRows(commit.db, 'memberships', memberships, MOVING_THE_MARKS);
  const publications: (Publication & Pick<Move, 'operationId'>)[] = [];
  for (const { membership, tellsOwner, tellsChannel, isInCrowd, operationId } of moves) {
    if (tellsOwner) publications.push({ ...publicationForOwner(membership), operationId });
    // In a conversation, a read mark is the answer that its author waits for.
    const isMinor = !isConversationId(membership.channel_id);
    if (tellsChannel)
      publications.push({ ...publicationForChannel(membership, true), operationId, isMinor, isOnRequest: isInCrowd });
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
    column: 'read_position' | 'received_position' | AuthorsMark,
    to: number,
    news: Partial<Move> = {},
  ): void => {
    const key = keyOf(stored.user_id, stored.channel_id);
    const move = moves.get(key) ?? { membership: stored };
    if (to > (move.membership[column] ?? 0))
      moves.set(key, { ...move, ...news, membership: { ...move.membership, [column]: to } });
  };

  const deliveries: Passage[] = [];
  const readingsInCrowds: Passage[] = [];
  for (const { context, action, membership: stored, position, user, isInCrowd } of await locate(commit, marks)) {
    // As earlier marks have left it, so that no range of messages is read twice.
    const member = moves.get(keyOf(stored.user_id, stored.channel_id))?.membership ?? stored;
    if (action.kind === 'markRead' && position > member.read_position) {
      const tellsChannel = sharesReadMarks(user);
      const news = { hasRead: true, tellsOwner: true, tellsChannel, isInCrowd, operationId: context.operationId };
      advance(member, 'read_position', position, news);
      if (tellsChannel && isInCrowd) readingsInCrowds.push({ member, after: member.read_position, upTo: position });
    } else if (action.kind === 'markDelivered' && position > member.received_position) {
      advance(member, 'received_position', position);
      // What only a program has fetched has reached nobody (G12).
      if (user.kind !== 'bot') deliveries.push({ member, after: member.received_position, upTo: position });
    }
  }
  // Only authors hear of these, once each, and not whose mark it was.
  const tellAuthors = async (passages: Passage[], mark: AuthorsMark): Promise<void> => {
    for (const { position, ...author } of await findUntoldAuthors(commit.db, passages, mark))
      advance(author, mark, position, { tellsOwner: true });
  };
  await tellAuthors(deliveries, 'delivered_position');
  await tellAuthors(readingsInCrowds, 'seen_position');
  await storeAndPublish(commit, [...moves.values()]);
  await noteDeliveries(commit, deliveries);
}

export function applyMark(context: OperationContext, action: MarkAction): Promise<void> {
  return applyMarks(context.commit, [{ context, action }]);
}
