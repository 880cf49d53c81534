import type { SelectQueryBuilder } from 'kysely';
import { isOutstanding } from '@/domain/messages/orders';
import type { AnswerRecord, Database, MessageRecord, Tables, WordingRecord } from '../db/tables';

type WordingKey = Pick<WordingRecord, 'workspace_id' | 'message_id' | 'wording'>;

export function keyOf({ workspace_id, message_id, wording }: WordingKey): WordingKey {
  return { workspace_id, message_id, wording };
}

/** That of each order as it reads now. */
export function currentWordings(
  db: Database,
  workspaceId: string,
): SelectQueryBuilder<Tables, 'wordings', WordingRecord> {
  return db
    .selectFrom('wordings')
    .selectAll('wordings')
    .where('wordings.workspace_id', '=', workspaceId)
    .where('replaced_text', 'is', null);
}

/** Undefined for a message that is no order. */
export function findCurrentWording(
  db: Database,
  message: Pick<MessageRecord, 'workspace_id' | 'id'>,
): Promise<WordingRecord | undefined> {
  return currentWordings(db, message.workspace_id).where('message_id', '=', message.id).executeTakeFirst();
}

/** Of those asked who are still in the channel. */
export function findAnswers(db: Database, wording: WordingKey): Promise<AnswerRecord[]> {
  return db
    .selectFrom('answers')
    .selectAll()
    .where((answer) => answer.and({ ...keyOf(wording), has_left: 0 }))
    .orderBy('user_id')
    .execute();
}

export function isUnanswered({ needs_acknowledgement }: WordingRecord, { state }: AnswerRecord): boolean {
  return isOutstanding({ needsAcknowledgement: needs_acknowledgement === 1, state });
}

export async function findOutstanding(db: Database, wording: WordingRecord): Promise<AnswerRecord[]> {
  return (await findAnswers(db, wording)).filter((answer) => isUnanswered(wording, answer));
}
