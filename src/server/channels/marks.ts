import type { MarkAction } from '@/domain/actions';
import { isOneOf } from '../db/dialects';
import { insertRows } from '../db/insert-rows';
import type { Database, MembershipRecord } from '../db/tables';
import { findMessages, messagesIn, requireMessageIn } from '../messages/queries';
import type { Viewer } from '../services';
import type { Commit, Publication } from '../sync/commit';
import type { OperationContext } from '../sync/handler';
import { publicationForChannel, publicationForOwner, sharesReadMarks } from './memberships';

// A newcomer to a long channel has not received all of it, and must not make the server read all of it.
const MAX_TOLD_POSITIONS = 10_000;

const MOVING_THE_MARKS = `on conflict (user_id, channel_id) do update set read_position = excluded.read_position,
  received_position = excluded.received_position, delivered_position = excluded.delivered_position`;

export interface Mark {
  id: string | undefined;
  viewer: Viewer;
  action: MarkAction;
}

/** A membership whose marks have moved, and who has to hear of that. */
interface Move {
  membership: MembershipRecord;
  tellsOwner?: boolean;
  tellsChannel?: boolean;
  operationId?: string;
}

const keyOf = (userId: string, channelId: string): string => `${userId} ${channelId}`;

/** Marks go by the message's id. The position the device knew may mean another message after a restore. */
async function locate(
  { db, workspaceId }: Commit,
  marks: Mark[],
): Promise<(Mark & { membership: MembershipRecord; position: number })[]> {
  const active = await db
    .selectFrom('memberships')
    .selectAll()
    .where(isOneOf(db, 'user_id', [...new Set(marks.map(({ viewer }) => viewer.userId))]))
    .where(isOneOf(db, 'channel_id', [...new Set(marks.map(({ action }) => action.channelId))]))
    .where('active', '=', 1)
    .execute();
  const memberships = new Map(active.map((record) => [keyOf(record.user_id, record.channel_id), record]));
  const messages = await findMessages(db, workspaceId, [...new Set(marks.map(({ action }) => action.messageId))]);

  const located = [];
  for (const mark of marks) {
    const { viewer, action } = mark;
    const [membership, message] = [
      memberships.get(keyOf(viewer.userId, action.channelId)),
      messages.get(action.messageId),
    ];
    // Looking one up by itself throws the error that fits.
    const found =
      membership && message?.channel_id === action.channelId
        ? { membership, message }
        : await requireMessageIn(db, viewer, action);
    located.push({ ...mark, membership: found.membership, position: found.message.position });
  }
  return located;
}

/** Each with the newest of their messages that the receiver now has. */
function findUntoldAuthors(
  db: Database,
  receiver: MembershipRecord,
  upTo: number,
): Promise<(MembershipRecord & { position: number })[]> {
  const newestByAuthor = messagesIn(db, receiver)
    .select(({ fn }) => ['author_id', fn.max('position').as('position')])
    .where('position', '>', Math.max(receiver.received_position, upTo - MAX_TOLD_POSITIONS))
    .where('position', '<=', upTo)
    .where('author_id', '!=', receiver.user_id)
    .groupBy('author_id');
  return db
    .selectFrom(newestByAuthor.as('newest'))
    .innerJoin('memberships', 'user_id', 'author_id')
    .selectAll('memberships')
    .select('position')
    .where('channel_id', '=', receiver.channel_id)
    .whereRef('delivered_position', '<', 'position')
    .execute();
}

async function storeAndPublish(commit: Commit, moves: Move[]): Promise<void> {
  const { db } = commit;
  await insertRows(
    db,
    'memberships',
    moves.map(({ membership }) => membership),
    MOVING_THE_MARKS,
  );

  const readerIds = moves.flatMap(({ membership, tellsChannel }) => (tellsChannel ? membership.user_id : []));
  const readers =
    readerIds.length > 0
      ? await db
          .selectFrom('users')
          .selectAll()
          .where(isOneOf(db, 'id', readerIds))
          .execute()
      : [];
  const sharing = new Set(readers.filter(sharesReadMarks).map(({ id }) => id));

  const publications: Publication[] = [];
  for (const { membership, tellsOwner, tellsChannel, operationId } of moves) {
    if (tellsOwner) publications.push({ ...publicationForOwner(membership), operationId });
    if (tellsChannel && sharing.has(membership.user_id))
      publications.push({ ...publicationForChannel(membership, true), operationId });
  }
  await commit.publishAll(publications);
}

/** Applies all of them or throws, with a few statements for all and one more for each delivery. */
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

  for (const { id, action, membership: stored, position } of await locate(commit, marks)) {
    // As earlier marks have left it, so that no range of messages is read twice.
    const membership = moves.get(keyOf(stored.user_id, stored.channel_id))?.membership ?? stored;
    if (action.kind === 'markRead') {
      advance(membership, 'read_position', position, { tellsOwner: true, tellsChannel: true, operationId: id });
    } else if (position > membership.received_position) {
      advance(membership, 'received_position', position);
      // Only authors hear of a delivery, once each, and not who received it.
      for (const { position: newest, ...author } of await findUntoldAuthors(commit.db, membership, position))
        advance(author, 'delivered_position', newest, { tellsOwner: true });
    }
  }
  await storeAndPublish(commit, [...moves.values()]);
}

export function applyMark({ commit, viewer }: OperationContext, action: MarkAction): Promise<void> {
  return applyMarks(commit, [{ id: commit.operationId, viewer, action }]);
}
