import type { MessageRecord } from '../db/tables';
import { usedByMessage, usedByRecord } from '../files/used-by';
import type { Commit } from '../sync/commits/commit';
import type { OperationContext } from '../sync/commits/handler';
import { forgetRecord } from './forget';
import { keepsRecord } from './policy';

/** What a deletion empties. Author, place and thread stay in the message itself, where a merge of accounts finds them. */
const KEPT_COLUMNS = [
  'text',
  'content',
  'reply_to_id',
  'reply_to_position',
  'mentions',
  'reactions',
  'attachments',
  'announced',
  'needs_acknowledgement',
  'urgent',
  'wording',
  'reminded_at',
  'ticks',
  'imported',
  'version',
  'changed_at',
] as const;

export type KeptColumns = Pick<MessageRecord, (typeof KEPT_COLUMNS)[number]>;

async function keepRollCalls({ db, workspaceId }: Commit, messageId: string): Promise<void> {
  const key = { workspace_id: workspaceId, message_id: messageId };
  const wording = ['workspace_id', 'message_id', 'wording', 'arrived_at'] as const;
  const [ofRollCall, ofAnswer] = [
    [...wording, 'replaced_text'] as const,
    [...wording, 'user_id', 'state', 'given_at', 'has_left'] as const,
  ];
  const wordings = db.selectFrom('wordings').where((row) => row.and(key));
  const answers = db.selectFrom('answers').where((row) => row.and(key));
  await db.insertInto('kept_roll_calls').columns(ofRollCall).expression(wordings.select(ofRollCall)).execute();
  await db.insertInto('kept_answers').columns(ofAnswer).expression(answers.select(ofAnswer)).execute();
}

/**
 * Call it before a message is emptied. With a record, the message and its files pass to that. Without one nothing is left,
 * not even the wordings of a time when there was one.
 */
export async function recordDeletion(
  { commit, writtenAt }: OperationContext,
  message: MessageRecord,
  deleterId: string,
): Promise<void> {
  if (!(await keepsRecord(commit))) return forgetRecord(commit, message.changed_at === null ? [] : [message.id]);
  const { db, workspaceId } = commit;
  await db
    .insertInto('kept_deletions')
    .values({
      workspace_id: workspaceId,
      message_id: message.id,
      message: JSON.stringify(message, [...KEPT_COLUMNS]),
      deleted_by: deleterId,
      deleted_at: writtenAt,
      arrived_at: commit.now,
    })
    .execute();
  await db
    .updateTable('files')
    .set({ used_by: usedByRecord(message.id) })
    .where('used_by', '=', usedByMessage(message.id))
    .where('workspace_id', '=', workspaceId)
    .execute();
  if (message.needs_acknowledgement) await keepRollCalls(commit, message.id);
}
