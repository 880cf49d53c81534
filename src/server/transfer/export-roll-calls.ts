import type { OrderState } from '@/domain/messages/orders';
import { readAppliedMigrations } from '../db/migrate';
import type { Database } from '../db/tables';

/** One wording of an order, with what it said and how far it got with each of those asked. */
export interface RollCall {
  messageId: string;
  channelId: string;
  wording: number;
  current: boolean;
  text: string;
  arrivedAt: Date;
  answers: { userId: string; state: OrderState; at: Date | null; arrivedAt: Date | null; left: boolean }[];
}

interface Order {
  id: string;
  channelId: string;
  text: string;
  /** Its roll calls have passed to the record. */
  isDeleted?: boolean;
}

function dateOf(time: number | null): Date | null {
  return time === null ? null : new Date(time);
}

export async function* rollCallsOf(db: Database, workspaceId: string, order: Order): AsyncIterable<RollCall> {
  const ofOrder = { workspace_id: workspaceId, message_id: order.id };
  // The record's tables have the same columns as these, as far as they are read here.
  const wordingsTable = (order.isDeleted ? 'kept_roll_calls' : 'wordings') as 'kept_roll_calls';
  const answersTable = (order.isDeleted ? 'kept_answers' : 'answers') as 'kept_answers';
  const wordings = db.selectFrom(wordingsTable).where((row) => row.and(ofOrder));
  for (const { wording } of await wordings.select('wording').orderBy('wording').execute()) {
    const asked = await wordings.selectAll().where('wording', '=', wording).executeTakeFirst();
    if (!asked) return;
    const answers = await db
      .selectFrom(answersTable)
      .selectAll()
      .where((answer) => answer.and({ ...ofOrder, wording }))
      .orderBy('user_id')
      .execute();
    yield {
      messageId: order.id,
      channelId: order.channelId,
      wording,
      current: asked.replaced_text === null,
      text: asked.replaced_text ?? order.text,
      arrivedAt: new Date(asked.arrived_at),
      answers: answers.map((answer) => ({
        userId: answer.user_id,
        state: answer.state,
        at: dateOf(answer.given_at),
        arrivedAt: dateOf(answer.arrived_at),
        left: answer.has_left === 1,
      })),
    };
  }
}

/** Those of every standing order of a workspace. */
export async function* rollCalls(db: Database, workspaceId: string): AsyncIterable<RollCall> {
  // A command leaves an earlier release's database in its format.
  if (!('0007-field-work' in (await readAppliedMigrations(db)))) return;
  const orders = await db
    .selectFrom('wordings')
    .select(['message_id as id', 'channel_id as channelId'])
    .where((wording) => wording.and({ workspace_id: workspaceId, needs_acknowledgement: 1 }))
    .where('replaced_text', 'is', null)
    .orderBy('channel_id')
    .orderBy('position')
    .execute();
  for (const order of orders) {
    const { text } = await db
      .selectFrom('messages')
      .select('text')
      .where((message) => message.and({ workspace_id: workspaceId, id: order.id }))
      .executeTakeFirstOrThrow();
    yield* rollCallsOf(db, workspaceId, { ...order, text });
  }
}
