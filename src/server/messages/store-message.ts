import { CodedError, misuse } from '@/domain/validation/errors';
import { isOneOf } from '../db/dialects';
import { insertRows } from '../db/insert-rows';
import type { MessageRecord } from '../db/tables';
import type { Commit, WriteContext } from '../sync/commits/commit';
import { searchTextOf } from './search';

/** Fills in each message's `seq` and `search_text`, which follow from the rest. */
export async function insertMessages(commit: Commit, messages: MessageRecord[]): Promise<void> {
  for (const message of messages) {
    message.search_text = searchTextOf(message);
    commit.publishMessage(message);
  }
  const count = await insertRows(commit.db, 'messages', messages, 'on conflict (workspace_id, id) do nothing');
  if (count < messages.length) throw new CodedError('BAD_USER_INPUT', misuse('Another message has this id.'), 'id');
}

export async function updateMessage(
  { commit, operationId }: WriteContext,
  before: MessageRecord,
  changes: Partial<MessageRecord>,
): Promise<void> {
  const stamp = { operation_id: operationId ?? null, major_seq: changes.major_seq ?? null };
  const message = { ...before, ...changes, ...stamp };
  commit.publishMessage(message);
  await commit.db
    .updateTable('messages')
    .set({ ...changes, ...stamp, seq: message.seq, search_text: searchTextOf(message) })
    .where('workspace_id', '=', commit.workspaceId)
    .where('id', '=', message.id)
    .execute();
}

/** Leaves `seq` alone, which keeps the change out of the feed. */
export async function updateQuietly(
  { db, workspaceId }: Commit,
  ids: string[],
  changes: Partial<MessageRecord>,
): Promise<void> {
  await db
    .updateTable('messages')
    .set(changes)
    .where('workspace_id', '=', workspaceId)
    .where(isOneOf(db, 'id', ids))
    .execute();
}
