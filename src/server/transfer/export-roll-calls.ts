import { readAppliedMigrations } from '../db/migrate';
import type { Database } from '../db/tables';

function dateOf(time: number | null): Date | null {
  return time === null ? null : new Date(time);
}

/** One for each wording of each order, with what it said and how far it got with each of those asked. */
export async function* rollCalls(db: Database, workspaceId: string): AsyncIterable<object> {
  // A command leaves an earlier release's database in its format.
  if (!('0007-field-work' in (await readAppliedMigrations(db)))) return;
  const keys = await db
    .selectFrom('wordings')
    .select(['workspace_id', 'message_id', 'wording'])
    .where((wording) => wording.and({ workspace_id: workspaceId, needs_acknowledgement: 1 }))
    .orderBy('channel_id')
    .orderBy('position')
    .orderBy('wording')
    .execute();
  for (const key of keys) {
    const { channel_id, replaced_text, arrived_at } = await db
      .selectFrom('wordings')
      .selectAll()
      .where((wording) => wording.and(key))
      .executeTakeFirstOrThrow();
    const current = await db
      .selectFrom('messages')
      .select('text')
      .where((message) => message.and({ workspace_id: workspaceId, id: key.message_id }))
      .executeTakeFirstOrThrow();
    const answers = await db
      .selectFrom('answers')
      .selectAll()
      .where((answer) => answer.and(key))
      .orderBy('user_id')
      .execute();
    yield {
      messageId: key.message_id,
      channelId: channel_id,
      wording: key.wording,
      current: replaced_text === null,
      text: replaced_text ?? current.text,
      arrivedAt: new Date(arrived_at),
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
