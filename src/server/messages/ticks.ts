import { tasksOf } from '@/domain/markup/tasks';
import { messageRowId } from '@/domain/rows/scope';
import { CodedError } from '@/domain/validation/errors';
import { requireUnarchived } from '../channels/queries';
import { isOneOf } from '../db/dialects';
import type { MessageRecord } from '../db/tables';
import { publish, type Commit } from '../sync/commits/commit';
import type { Handler } from '../sync/commits/handler';
import { audience } from '../sync/feed/audience';
import { ticksOf } from '../sync/feed/message-row';
import { requireStandingMessage } from './queries';

function tickRowId({ channel_id, id }: MessageRecord, item: string): string {
  return `${messageRowId({ channelId: channel_id, messageId: id })}:${item}`;
}

/** The message keeps its `seq`, so that one tick does not resend its text and all the others. */
export const tick: Handler<'tick'> = async (context, action) => {
  const { commit, viewer } = context;
  const { db, workspaceId } = commit;
  const { channelId, messageId, item, done } = action;
  const message = await requireStandingMessage(db, viewer, action);
  await requireUnarchived(db, workspaceId, channelId);
  const task = tasksOf(message.text).find(({ key }) => key === item);
  if (!task) throw new CodedError('NOT_FOUND', 'refusal.taskGone', 'item');
  const ticks = ticksOf(message);
  const standing = ticks?.[item];
  if (done === (standing ?? task).done) return;
  if (!done && standing && standing.userId !== viewer.userId && standing.seq > action.seenSeq) return;

  const made = { done, userId: viewer.userId, at: context.writtenAt };
  const inThread = { threadId: message.thread_id ?? undefined, replyNumber: message.reply_number ?? undefined };
  const pointer = { channelId, messageId, position: message.position, ...inThread };
  await publish(context, { row: { kind: 'tick', id: tickRowId(message, item), ...pointer, item, ...made } });
  await db
    .updateTable('messages')
    .set({ ticks: JSON.stringify({ ...ticks, [item]: { ...made, seq: commit.seq } }) })
    .where((row) => row.and({ workspace_id: workspaceId, id: messageId }))
    .execute();
};

/**
 * Returns the column `ticks` for a message's new text. An item loses its tick if it is gone, or if the edit has changed
 * its box. The message is about to be published, which tells devices so.
 */
export async function keepTicks(commit: Commit, before: MessageRecord, text: string): Promise<string | null> {
  const ticks = Object.entries(ticksOf(before) ?? {});
  if (ticks.length === 0) return null;
  const boxes = new Map(tasksOf(before.text).map(({ key, done }) => [key, done]));
  const untouched = new Set(tasksOf(text).flatMap(({ key, done }) => (boxes.get(key) === done ? key : [])));
  const droppedIds = ticks.flatMap(([item]) => (untouched.has(item) ? [] : tickRowId(before, item)));
  const { db, workspaceId } = commit;
  await db
    .deleteFrom('changes')
    .where((row) => row.and({ workspace_id: workspaceId, kind: 'tick', audience: audience.channel(before.channel_id) }))
    .where(isOneOf(db, 'row_id', droppedIds))
    .execute();
  const kept = ticks.filter(([item]) => untouched.has(item));
  return kept.length > 0 ? JSON.stringify(Object.fromEntries(kept)) : null;
}
