import type { MessageRecord } from '../db/tables';
import { audience } from '../sync/audience';
import type { Commit } from '../sync/commit';
import { toMessageRow } from './message-row';
import { searchTextOf } from './search';

/** Returns the columns that follow from the others. */
async function publish(commit: Commit, message: MessageRecord): Promise<Pick<MessageRecord, 'seq' | 'search_text'>> {
  const row = toMessageRow(message);
  return { seq: await commit.publish(audience.channel(message.channel_id), row), search_text: searchTextOf(row) };
}

export async function insertMessage(
  commit: Commit,
  fields: Omit<MessageRecord, 'seq' | 'search_text'>,
): Promise<MessageRecord> {
  const message = { ...fields, ...(await publish(commit, { ...fields, seq: 0, search_text: null })) };
  await commit.db.insertInto('messages').values(message).execute();
  return message;
}

export async function updateMessage(
  commit: Commit,
  message: MessageRecord,
  changes: Partial<MessageRecord>,
): Promise<void> {
  await commit.db
    .updateTable('messages')
    .set({ ...changes, ...(await publish(commit, { ...message, ...changes })) })
    .where('workspace_id', '=', commit.workspaceId)
    .where('id', '=', message.id)
    .execute();
}
