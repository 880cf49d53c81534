import type { KeptWordingRecord } from '../db/record-tables';
import type { KeptColumns } from '../record/deletions';
import { keptWordings, WORDINGS_PER_READ } from '../record/wordings';
import { toMessageRow, type RowColumns } from '../sync/feed/message-row';
import type { PacedRead } from '../sync/feed/read-in-steps';
import { describeMessage, peopleIn } from './export-message';
import { rollCallsOf, type RollCall } from './export-roll-calls';

export interface RecordRead extends PacedRead {
  /** A merge of accounts leaves the record as it is, so its ids are brought up to date as it is read. */
  successors: Map<string, string>;
  /** Hears of each person that the record names. */
  notePerson?: (userId: string) => void;
}

export interface Deletion {
  /** As it was before. */
  message: RowColumns;
  deletedBy: string;
  deletedAt: number;
  arrivedAt: number;
}

function standingFor({ successors, notePerson }: RecordRead, userId: string): string {
  const id = successors.get(userId) ?? userId;
  notePerson?.(id);
  return id;
}

function withSuccessors({ successors }: RecordRead, json: string): string {
  return json.replace(/(?<=")[\w-]+(?=")/g, (word) => successors.get(word) ?? word);
}

/** Undefined if the message was deleted while no record was kept. */
export async function findDeletion(reading: RecordRead, emptied: RowColumns): Promise<Deletion | undefined> {
  const deletion = await reading.db
    .selectFrom('kept_deletions')
    .selectAll()
    .where((row) => row.and({ workspace_id: reading.workspaceId, message_id: emptied.id }))
    .executeTakeFirst();
  if (!deletion) return undefined;
  const message = { ...emptied, ...(JSON.parse(deletion.message) as KeptColumns), deleted: 0 };
  for (const column of ['reactions', 'mentions', 'ticks'] as const)
    message[column] &&= withSuccessors(reading, message[column]);
  const deletedBy = standingFor(reading, deletion.deleted_by);
  return { message, deletedBy, deletedAt: deletion.deleted_at, arrivedAt: deletion.arrived_at };
}

/** The oldest first. */
export async function* wordingsOf(
  { db, workspaceId, pace }: RecordRead,
  messageId: string,
): AsyncIterable<KeptWordingRecord> {
  const all = keptWordings(db, workspaceId, messageId).selectAll().orderBy('number').limit(WORDINGS_PER_READ);
  for (let after: number | undefined = 0; after !== undefined;) {
    await pace();
    const wordings: KeptWordingRecord[] = await all.where('number', '>', after).execute();
    yield* wordings;
    after = wordings[WORDINGS_PER_READ - 1]?.number;
  }
}

/** Takes a deleted message as `findDeletion` gives it. */
export async function* rollCallsOnRecord(
  reading: RecordRead,
  { id, channel_id: channelId, text, needs_acknowledgement }: RowColumns,
  isDeleted: boolean,
): AsyncIterable<RollCall> {
  if (!needs_acknowledgement) return;
  for await (const rollCall of rollCallsOf(reading.db, reading.workspaceId, { id, channelId, text, isDeleted })) {
    const answers = rollCall.answers.map((answer) => ({ ...answer, userId: standingFor(reading, answer.userId) }));
    yield { ...rollCall, answers };
    await reading.pace();
  }
}

/** The lines of `earlier-wordings.jsonl`. */
export async function* earlierWordings(
  reading: RecordRead,
  messages: AsyncIterable<RowColumns>,
): AsyncIterable<object> {
  for await (const { id: messageId, channel_id: channelId } of messages)
    for await (const wording of wordingsOf(reading, messageId))
      yield {
        messageId,
        channelId,
        number: wording.number,
        text: wording.text,
        writtenAt: new Date(wording.written_at),
        replacedAt: new Date(wording.replaced_at),
        replacementArrivedAt: new Date(wording.replacement_arrived_at),
        followsGap: wording.follows_gap === 1,
      };
}

/** The lines of `deleted-messages.jsonl`. Adds the ids of their files to `fileIds`. */
export async function* deletedMessages(
  reading: RecordRead,
  messages: AsyncIterable<RowColumns>,
  fileIds: string[],
): AsyncIterable<object> {
  for await (const emptied of messages) {
    await reading.pace();
    const deletion = await findDeletion(reading, emptied);
    if (!deletion) continue;
    const rollCalls: RollCall[] = [];
    for await (const rollCall of rollCallsOnRecord(reading, deletion.message, true)) rollCalls.push(rollCall);
    const row = toMessageRow(deletion.message);
    for (const userId of peopleIn(row)) reading.notePerson?.(userId);
    yield {
      ...describeMessage(row, fileIds),
      deletedBy: deletion.deletedBy,
      deletedAt: new Date(deletion.deletedAt),
      deletionArrivedAt: new Date(deletion.arrivedAt),
      rollCalls: row.needsAcknowledgement && rollCalls,
    };
  }
}
