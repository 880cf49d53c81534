import { insertRows } from '../db/insert-rows';
import type { MessageRecord } from '../db/tables';
import { audience } from '../sync/audience';
import type { Commit } from '../sync/commit';
import { toMessageRow } from './message-row';
import { searchTextOf } from './search';

/** Fills in each message's `seq` and `search_text`, which follow from the rest. */
export async function insertMessages(
  commit: Commit,
  sent: { message: MessageRecord; operationId: string | undefined }[],
): Promise<void> {
  const publications = sent.map(({ message, operationId }, index) => {
    const row = toMessageRow(message);
    message.seq = commit.seq + index + 1;
    message.search_text = searchTextOf(row);
    return { audience: audience.channel(message.channel_id), row, operationId };
  });
  await commit.publishAll(publications);
  await insertRows(
    commit.db,
    'messages',
    sent.map(({ message }) => message),
  );
}

export async function updateMessage(
  commit: Commit,
  message: MessageRecord,
  changes: Partial<MessageRecord>,
): Promise<void> {
  const row = toMessageRow({ ...message, ...changes });
  const seq = await commit.publish(audience.channel(message.channel_id), row);
  await commit.db
    .updateTable('messages')
    .set({ ...changes, seq, search_text: searchTextOf(row) })
    .where('workspace_id', '=', commit.workspaceId)
    .where('id', '=', message.id)
    .execute();
}
