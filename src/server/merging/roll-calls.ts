import type { AnswerRecord, WordingRecord } from '../db/tables';
import { findAnswers, keyOf } from '../roll-calls/queries';
import { answerRow, orderPublication, rollCallRow, rowIdOf } from '../roll-calls/rows';
import { findWatchers } from '../roll-calls/watchers';
import type { Publication } from '../sync/commits/commit';
import type { Merging } from './progress';

/** Each can be a list of thousands for twenty watchers. */
const ORDERS_PER_STEP = 2;

/** Returns the kept account's line, if it has changed. Nobody is asked twice, or about their own order. */
async function handOverLine(
  { commit: { db }, goneId, keptId }: Merging,
  wording: WordingRecord,
): Promise<AnswerRecord | undefined> {
  const key = keyOf(wording);
  const line = await db
    .deleteFrom('answers')
    .where((answer) => answer.and({ ...key, user_id: goneId }))
    .returningAll()
    .executeTakeFirstOrThrow();
  if (wording.author_id === keptId) return undefined;
  return db
    .insertInto('answers')
    .values({ ...line, user_id: keptId })
    .onConflict((conflict) =>
      conflict
        .columns(['workspace_id', 'message_id', 'wording', 'user_id'])
        .doUpdateSet({ has_left: line.has_left })
        .where('answers.has_left', '>', line.has_left),
    )
    .returningAll()
    .executeTakeFirst();
}

/** Puts the kept account on some of a channel's roll calls in the other's place. Returns false if none was left. */
export async function handOverRollCalls(merging: Merging, channelId: string): Promise<boolean> {
  const { commit, goneId } = merging;
  const wordings = await commit.db
    .selectFrom('wordings')
    .selectAll('wordings')
    .innerJoin('answers', (join) =>
      join
        .onRef('answers.workspace_id', '=', 'wordings.workspace_id')
        .onRef('answers.message_id', '=', 'wordings.message_id')
        .onRef('answers.wording', '=', 'wordings.wording'),
    )
    .where((row) => row.and({ 'wordings.workspace_id': commit.workspaceId, channel_id: channelId, user_id: goneId }))
    .orderBy('position')
    .limit(ORDERS_PER_STEP)
    .execute();
  for (const wording of wordings) {
    const line = await handOverLine(merging, wording);
    if (wording.replaced_text !== null) continue;
    const asked = line && !line.has_left ? [line] : [];
    const watchers = (await findWatchers(commit, [wording])).get(rowIdOf(wording)) ?? [];
    const rows = [
      rollCallRow(wording, await findAnswers(commit.db, wording)),
      ...asked.map((each) => answerRow(wording, each)),
    ];
    await commit.publishAll([
      ...asked.map((each) => orderPublication(wording, each)),
      ...watchers.flatMap((ownerId) => rows.map((row): Publication => ({ ownerId, row }))),
    ]);
  }
  return wordings.length > 0;
}
