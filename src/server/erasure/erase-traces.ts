import type { OperationResult } from '@/domain/protocol/operations';
import { publicationForChannel } from '../channels/memberships';
import type { Database, MembershipRecord, UserRecord, WordingRecord } from '../db/tables';
import { releaseFiles } from '../files/attaching';
import { usedByImport } from '../files/used-by';
import { erasedKeyOf } from '../import-keys/ids';
import type { LockedCommit } from '../imports/import-lock';
import { findAnswers, keyOf } from '../roll-calls/queries';
import { answerRow, rollCallRow, rowIdOf } from '../roll-calls/rows';
import { findWatchers } from '../roll-calls/watchers';
import { publish, type Commit, type Publication } from '../sync/commits/commit';
import { inCommits } from './erase-messages';
import { deleteRows } from './workspace-tables';

// Where a person appears in what belongs to others.

async function leaveChannel(commit: Commit, membership: MembershipRecord): Promise<void> {
  const { user_id, channel_id, active } = membership;
  await deleteRows(commit.db, 'memberships', { user_id, channel_id });
  if (active) await publish({ commit }, publicationForChannel({ ...membership, active: 0 }, false));
}

async function leaveRollCall(commit: Commit, userId: string, wording: WordingRecord): Promise<void> {
  const line = await commit.db
    .deleteFrom('answers')
    .where((answer) => answer.and({ ...keyOf(wording), user_id: userId }))
    .returningAll()
    .executeTakeFirst();
  if (!line || wording.replaced_text !== null) return;
  const watchers = (await findWatchers(commit, [wording])).get(rowIdOf(wording)) ?? [];
  const list = rollCallRow(wording, await findAnswers(commit.db, wording));
  await commit.publishAll(
    watchers.flatMap((ownerId): Publication[] => [
      { ownerId, row: list },
      { ownerId, row: answerRow(wording, line), isRemoved: true },
    ]),
  );
}

/** An import's report lists its people. The match stays under a hash, so that a second import makes no new account. */
async function leaveImports(commit: Commit, userId: string): Promise<void> {
  const { db, workspaceId: workspace_id } = commit;
  const jobs = await db
    .deleteFrom('import_jobs')
    .where('workspace_id', '=', workspace_id)
    .where((job) =>
      job.or([
        job('created_by', '=', userId),
        job('report', 'like', `%${userId}%`),
        job('chat', 'like', `%${userId}%`),
      ]),
    )
    .returning('id')
    .execute();
  for (const { id } of jobs) await releaseFiles(commit, [usedByImport(id)]);
  const matches = db.selectFrom('import_people').select('source_key');
  for (const { source_key } of await matches.where((row) => row.and({ workspace_id, user_id: userId })).execute())
    await db
      .updateTable('import_people')
      .set({ source_key: erasedKeyOf(source_key) })
      .where((row) => row.and({ workspace_id, source_key }))
      .execute();
}

/** A refusal is stored for a repeat of its operation, and some name a person. */
async function leaveRefusals(db: Database, inCommit: LockedCommit, { name, workspace_id }: UserRecord): Promise<void> {
  const refusals = await db
    .selectFrom('operations')
    .select(['user_id', 'id', 'error'])
    .where('workspace_id', '=', workspace_id)
    .where('error', 'like', '%"name":%')
    .execute();
  const naming = refusals.flatMap(({ error, ...key }) => {
    const stored = JSON.parse(error ?? '') as NonNullable<OperationResult['error']>;
    if (!name || stored.values?.name !== name) return [];
    const blanked = {
      ...stored,
      message: stored.message.replaceAll(name, '…'),
      values: { ...stored.values, name: '…' },
    };
    return { key, error: JSON.stringify(blanked) };
  });
  await inCommits(inCommit, naming, async (commit, { key, error }) => {
    await commit.db
      .updateTable('operations')
      .set({ error })
      .where((row) => row.and(key))
      .execute();
  });
}

export async function eraseTraces(db: Database, inCommit: LockedCommit, person: UserRecord): Promise<void> {
  const { id: userId, workspace_id } = person;
  // The other side of a direct conversation keeps it, as with someone who is deactivated.
  const memberships = await db
    .selectFrom('memberships')
    .innerJoin('channels', (join) =>
      join.onRef('channels.workspace_id', '=', 'memberships.workspace_id').onRef('channels.id', '=', 'channel_id'),
    )
    .selectAll('memberships')
    .where('user_id', '=', userId)
    .where('participants', 'is', null)
    .execute();
  await inCommits(inCommit, memberships, leaveChannel);
  const answered = db
    .selectFrom('answers')
    .select('message_id')
    .where((row) => row.and({ workspace_id, user_id: userId }));
  const wordings = db.selectFrom('wordings').selectAll().where('workspace_id', '=', workspace_id);
  await inCommits(inCommit, await wordings.where('message_id', 'in', answered).execute(), (commit, wording) =>
    leaveRollCall(commit, userId, wording),
  );
  await inCommit((commit) => leaveImports(commit, userId));
  await leaveRefusals(db, inCommit, person);
}
