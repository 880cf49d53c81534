import { hasReached, type OrderState } from '@/domain/messages/orders';
import { isOneOf } from '../db/dialects';
import { insertRows } from '../db/insert-rows';
import type { AnswerRecord, Database, MembershipRecord, WordingRecord } from '../db/tables';
import type { Commit } from '../sync/commits/commit';
import { currentWordings } from './queries';
import { answerRow, orderPublication, rowIdOf } from './rows';
import { findWatchers } from './watchers';

const REPLACING_THE_ANSWER = `on conflict (workspace_id, message_id, wording, user_id) do update
  set state = excluded.state, given_at = excluded.given_at, arrived_at = excluded.arrived_at, has_left = excluded.has_left`;

/** One person's place in the roll call of one wording. */
interface Line {
  wording: WordingRecord;
  answer: AnswerRecord;
}

/** For wordings of different messages. */
export async function findLines(db: Database, wordings: WordingRecord[], userIds: string[]): Promise<Line[]> {
  if (!wordings[0]) return [];
  const byMessage = new Map(wordings.map((wording) => [wording.message_id, wording]));
  const answers = await db
    .selectFrom('answers')
    .selectAll()
    .where('workspace_id', '=', wordings[0].workspace_id)
    .where(isOneOf(db, 'message_id', [...byMessage.keys()]))
    .where('wording', 'in', [...new Set(wordings.map(({ wording }) => wording))])
    .where(isOneOf(db, 'user_id', userIds))
    .execute();
  return answers.flatMap((answer) => {
    const wording = byMessage.get(answer.message_id);
    return wording?.wording === answer.wording ? { wording, answer } : [];
  });
}

async function storeLines({ db }: Commit, lines: Line[]): Promise<void> {
  const answers = lines.map(({ answer }) => answer);
  await insertRows(db, 'answers', answers, REPLACING_THE_ANSWER);
}

/** Each goes to its own person, and to whoever watches its roll call. */
async function publishLines(commit: Commit, lines: Line[]): Promise<void> {
  const wordings = lines.map(({ wording }) => wording);
  const watchers = await findWatchers(commit, wordings);
  await commit.publishAll(
    lines.flatMap(({ wording, answer }) => [
      { ...orderPublication(wording, answer), isRemoved: answer.has_left === 1 },
      ...(watchers.get(rowIdOf(wording)) ?? []).map((ownerId) => ({ ownerId, row: answerRow(wording, answer) })),
    ]),
  );
}

/** Moves lines forward, and never back. Those of an earlier wording, or of someone who left, only go on record. */
export async function advance(commit: Commit, lines: Line[], state: OrderState, givenAt: number): Promise<void> {
  const moved = lines
    .filter(({ answer }) => !hasReached(answer.state, state))
    .map(({ wording, answer }) => ({
      wording,
      answer: { ...answer, state, given_at: givenAt, arrived_at: commit.now },
    }));
  await storeLines(commit, moved);
  const current = moved.filter(({ wording, answer }) => wording.replaced_text === null && !answer.has_left);
  await publishLines(commit, current);
}

/** Older apps know no orders, so a delivery mark speaks for them. It cannot say which wording, and counts only for a first. */
export async function noteDeliveries(
  commit: Commit,
  deliveries: { member: MembershipRecord; upTo: number }[],
): Promise<void> {
  if (deliveries.length === 0) return;
  const { db, workspaceId, now } = commit;
  const receivers = deliveries.map(({ member }) => member);
  const wordings = await currentWordings(db, workspaceId)
    .where(isOneOf(db, 'channel_id', [...new Set(receivers.map(({ channel_id }) => channel_id))]))
    .where('position', '>', Math.min(...receivers.map(({ received_position }) => received_position)))
    .where((wording) => wording.and({ wording: 1, needs_acknowledgement: 1 }))
    .execute();
  const isDelivered = ({ wording: { channel_id, position }, answer }: Line): boolean =>
    deliveries.some(
      ({ member, upTo }) => member.user_id === answer.user_id && member.channel_id === channel_id && position <= upTo,
    );
  const lines = await findLines(db, wordings, [...new Set(receivers.map(({ user_id }) => user_id))]);
  await advance(commit, lines.filter(isDelivered), 'onDevice', now);
}

/** Takes someone who leaves a channel off its roll calls. Coming back does not put them on again. */
export async function excuse(commit: Commit, { user_id, channel_id }: MembershipRecord): Promise<void> {
  const { db, workspaceId } = commit;
  const wordings = await currentWordings(db, workspaceId).where('channel_id', '=', channel_id).execute();
  const lines = (await findLines(db, wordings, [user_id]))
    .filter(({ answer }) => !answer.has_left)
    .map(({ wording, answer }) => ({ wording, answer: { ...answer, has_left: 1 } }));
  await storeLines(commit, lines);
  await publishLines(commit, lines);
}
