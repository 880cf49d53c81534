import { CodedError } from '@/domain/validation/errors';
import { keyedKindsIn } from '@/domain/rows/scope';
import { isOneOf } from '../db/dialects';
import type { UserRecord } from '../db/tables';
import { requireNoImport } from '../imports/import-lock';
import { requireNoMerge } from '../people/merged';
import { isUnclaimed, noLogin, publishPerson, updateUser } from '../people/people';
import { publish, type Commit } from '../sync/commits/commit';
import { audience } from '../sync/feed/audience';
import { readPublishedRow } from '../sync/feed/feed';
import type { Merging, Progress } from './progress';

// The first and the last commit of a merge.

const AT_THE_START: Progress = { current: null, lastChannelId: '' };

/** From here on nobody can claim the account, write to it or put it in a channel. */
export async function beginMerge(commit: Commit, gone: UserRecord, kept: UserRecord): Promise<void> {
  const { db, workspaceId: workspace_id } = commit;
  if (!isUnclaimed(gone)) throw new CodedError('BAD_USER_INPUT', 'refusal.mergeClaimed', 'userId');
  if (kept.id === gone.id || kept.kind !== 'person' || !kept.active)
    throw new CodedError('BAD_USER_INPUT', 'refusal.mergeInto', 'intoId');
  // A guest would inherit the channel for everyone.
  if (kept.role === 'guest' && gone.role !== 'guest')
    throw new CodedError('BAD_USER_INPUT', 'refusal.mergeIntoGuest', 'intoId');
  await requireNoImport(commit);
  await requireNoMerge(commit);

  await db.updateTable('merges').set({ into_id: kept.id }).where('into_id', '=', gone.id).execute();
  const progress = JSON.stringify(AT_THE_START);
  await db.insertInto('merges').values({ user_id: gone.id, workspace_id, into_id: kept.id, progress }).execute();
  await db.updateTable('import_people').set({ user_id: kept.id }).where('user_id', '=', gone.id).execute();
  await db.deleteFrom('account_links').where('user_id', '=', gone.id).execute();
  const closed = { kind: 'merged', active: 0, role: 'member', email: noLogin(gone.id), settings: '{}' } as const;
  await publishPerson({ commit }, await updateUser(commit, gone.id, closed));
  if (kept.email === noLogin(kept.id) && gone.email !== noLogin(gone.id))
    await updateUser(commit, kept.id, { email: gone.email });
}

export async function removeAccount({ commit, goneId }: Merging): Promise<void> {
  const { db, workspaceId } = commit;
  await db
    .deleteFrom('changes')
    .where((change) => change.and({ workspace_id: workspaceId, audience: audience.user(goneId) }))
    .where(isOneOf(db, 'kind', keyedKindsIn('person')))
    .execute();
  await updateUser(commit, goneId, { name: '' });
  const row = await readPublishedRow(db, workspaceId, 'person', goneId);
  if (row) await publish({ commit }, { row, isRemoved: true });
}
