import { phrase } from '@/domain/language/phrase';
import type { RowOf } from '@/domain/rows/row';
import { messageRowId } from '@/domain/rows/scope';
import { CodedError } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { requireUnarchived } from '../channels/queries';
import type { ChannelRecord, Database, MessageRecord } from '../db/tables';
import { dropHoldings } from '../holdings/holders';
import { publish, type Commit, type WriteContext } from '../sync/commits/commit';
import type { Handler } from '../sync/commits/handler';
import { audience } from '../sync/feed/audience';
import { parseRow, readPublishedRow } from '../sync/feed/feed';
import { findNextRevision } from './next-revision';
import { requireMessageIn } from './queries';

// Pins and saved messages have no table: the newest change of each in the feed is its only copy.

interface Pointer {
  id: string;
  channelId: string;
  messageId: string;
  position: number;
}

export function pointerTo({ channel_id: channelId, id: messageId, position }: MessageRecord): Pointer {
  return { id: messageRowId({ channelId, messageId }), channelId, messageId, position };
}

export async function countKept(
  { db, workspaceId }: Pick<Commit, 'db' | 'workspaceId'>,
  kind: 'pin' | 'saved',
  keeper: string,
): Promise<number> {
  const { count } = await db
    .selectFrom('changes')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where((change) => change.and({ workspace_id: workspaceId, kind, audience: keeper }))
    .where('ended_at', 'is', null)
    .executeTakeFirstOrThrow();
  return count;
}

/** In the order of the feed. */
export async function findPins(db: Database, { workspace_id, id }: ChannelRecord): Promise<RowOf<'pin'>[]> {
  const changes = await db
    .selectFrom('changes')
    .select('data')
    .where((change) => change.and({ workspace_id, kind: 'pin', audience: audience.channel(id) }))
    .execute();
  const pins = changes.map(parseRow).filter((row) => row.kind === 'pin');
  return pins.sort((one, other) => one.seq - other.seq);
}

export function findPin({ db, workspaceId }: Commit, message: MessageRecord): Promise<RowOf<'pin'> | undefined> {
  const { id, channelId } = pointerTo(message);
  return readPublishedRow(db, workspaceId, 'pin', id, audience.channel(channelId));
}

export async function unpin(context: WriteContext, message: MessageRecord): Promise<void> {
  const row = await findPin(context.commit, message);
  if (!row) return;
  await publish(context, { row, isRemoved: true });
  await dropHoldings(context.commit, (holding) => holding('message_id', '=', message.id));
}

export const pinMessage: Handler<'pinMessage'> = async (context, action) => {
  const { commit, viewer } = context;
  const { db, workspaceId } = commit;
  const message = await requireMessageIn(db, viewer, action);
  await requireUnarchived(db, workspaceId, action.channelId);
  if (!action.pinned) return unpin(context, message);
  if (message.deleted) throw new CodedError('NOT_FOUND', 'refusal.messageDeleted');
  const [pointer, channel] = [pointerTo(message), audience.channel(action.channelId)];
  if (await findPin(commit, message)) return;
  if ((await countKept(commit, 'pin', channel)) >= limits.pinsPerChannel)
    throw new CodedError('BAD_USER_INPUT', phrase('refusal.tooManyPins', { most: limits.pinsPerChannel }));
  const pin = { ...pointer, pinnedBy: viewer.userId, pinnedAt: context.writtenAt };
  await publish(context, { row: { kind: 'pin', ...pin, nextRevision: await findNextRevision(commit, message) } });
};

/** The row holds only ids, so it may outlast the membership. Taking it away needs none. */
export const saveMessage: Handler<'saveMessage'> = async (context, action) => {
  const { commit, viewer } = context;
  const [ownerId, owner] = [viewer.userId, audience.user(viewer.userId)];
  const row = await readPublishedRow(commit.db, commit.workspaceId, 'saved', messageRowId(action), owner);
  if (!action.saved) return row && publish(context, { ownerId, row, isRemoved: true });
  const message = await requireMessageIn(commit.db, viewer, action);
  if (row) return;
  if (message.deleted) throw new CodedError('NOT_FOUND', 'refusal.messageDeleted');
  if ((await countKept(commit, 'saved', owner)) >= limits.savedPerPerson)
    throw new CodedError('BAD_USER_INPUT', phrase('refusal.tooManySaved', { most: limits.savedPerPerson }));
  await publish(context, { ownerId, row: { kind: 'saved', ...pointerTo(message), savedAt: context.writtenAt } });
};
