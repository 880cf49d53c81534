import { URGENT_REPEATS } from '@/domain/messages/orders';
import { membersOf } from '../people/members';
import { insertRows } from '../db/insert-rows';
import type { AnswerRecord, MessageRecord, WordingRecord } from '../db/tables';
import type { Commit, Publication } from '../sync/commits/commit';
import { findAnswers, findCurrentWording, findOutstanding, isUnanswered, keyOf } from './queries';
import { orderPublication, rollCallRow, rowIdOf } from './rows';
import { chooseWatchers, findWatchers, withdrawRollCall } from './watchers';

function removalsOf(wording: WordingRecord, answers: AnswerRecord[]): Publication[] {
  return answers.map((answer) => ({ ...orderPublication(wording, answer), isRemoved: true }));
}

async function updateWording({ db }: Commit, wording: WordingRecord, changes: Partial<WordingRecord>): Promise<void> {
  await db
    .updateTable('wordings')
    .set(changes)
    .where((row) => row.and(keyOf(wording)))
    .execute();
}

/** Puts an order, once its message is published, to the channel's people as they are now. Returns their ids. */
export async function askMembers(commit: Commit, message: MessageRecord): Promise<Set<string>> {
  const { db, now } = commit;
  const { workspace_id, channel_id, position, thread_id, author_id, needs_acknowledgement, urgent } = message;
  const key = { workspace_id, message_id: message.id, wording: message.wording ?? 1 };
  const wording: WordingRecord = {
    ...key,
    channel_id,
    position,
    thread_id: message.also_in_channel ? null : thread_id,
    author_id,
    needs_acknowledgement,
    urgent,
    arrived_at: now,
    asked_at: now,
    repeats_left: urgent ? URGENT_REPEATS : 0,
    replaced_text: null,
  };
  const members = await membersOf(commit, channel_id)
    .innerJoin('users', 'users.id', 'user_id')
    .select(['id', 'role', 'users.active'])
    .where('kind', '=', 'person')
    .orderBy('id')
    .execute();
  const unanswered = { ...key, state: 'notReached', given_at: null, arrived_at: null, has_left: 0 } as const;
  const asked = members
    .filter(({ id, active }) => active && id !== author_id)
    .map(({ id }) => ({ ...unanswered, user_id: id }));
  await insertRows(db, 'wordings', [wording]);
  await insertRows(db, 'answers', asked);
  const watcherIds = await chooseWatchers(commit, wording, members);
  await commit.publishAll([
    ...asked.map((answer) => orderPublication(wording, answer)),
    ...watcherIds.map((ownerId) => ({ ownerId, row: rollCallRow(wording, asked) })),
  ]);
  return new Set(asked.map(({ user_id }) => user_id));
}

/** Asks everyone about an edited order. The earlier wording stays on record, with its answers. */
export async function askAfresh(commit: Commit, edited: MessageRecord, earlierText: string): Promise<void> {
  const earlier = await findCurrentWording(commit.db, edited);
  if (!earlier) return;
  await updateWording(commit, earlier, { replaced_text: earlierText, repeats_left: 0 });
  const askedIds = await askMembers(commit, edited);
  const noLongerAsked = (await findAnswers(commit.db, earlier)).filter(({ user_id }) => !askedIds.has(user_id));
  await commit.publishAll(removalsOf(earlier, noLongerAsked));
}

/** Alerts those outstanding once more. */
export async function askAgain(commit: Commit, before: WordingRecord, repeatsLeft: number): Promise<void> {
  const outstanding = await findOutstanding(commit.db, before);
  const changes = {
    asked_at: Math.max(commit.now, before.asked_at + 1),
    repeats_left: outstanding.length > 0 ? repeatsLeft : 0,
  };
  await updateWording(commit, before, changes);
  const wording = { ...before, ...changes };
  await commit.publishAll(outstanding.map((answer) => orderPublication(wording, answer)));
}

/** Deletes an order's rows and roll calls. A record has copied them by now. Returns the ids of those who had yet to answer it. */
export async function dropOrder(commit: Commit, message: MessageRecord): Promise<string[]> {
  const { db, workspaceId } = commit;
  const wording = await findCurrentWording(db, message);
  if (!wording) return [];
  const asked = await findAnswers(db, wording);
  await commit.publishAll(removalsOf(wording, asked));
  await withdrawRollCall(commit, wording, (await findWatchers(commit, [wording])).get(rowIdOf(wording)) ?? []);
  for (const table of ['answers', 'wordings'] as const)
    await db.deleteFrom(table).where('workspace_id', '=', workspaceId).where('message_id', '=', message.id).execute();
  return asked.filter((answer) => isUnanswered(wording, answer)).map(({ user_id }) => user_id);
}
