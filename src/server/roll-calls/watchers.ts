import { ROLL_CALL_LIFE } from '@/domain/messages/orders';
import { groupBy } from '@/domain/primitives/group-by';
import { isAdmin, roles } from '@/domain/workspace/roles';
import { isOneOf } from '../db/dialects';
import type { UserRecord, WordingRecord } from '../db/tables';
import { publish, type Commit } from '../sync/commits/commit';
import { audience } from '../sync/feed/audience';
import { joinedChannelIds } from '../sync/feed/viewer';
import { currentWordings, findAnswers } from './queries';
import { answerRowId, rollCallRow, rowIdOf, wholeRollCall } from './rows';

// A watcher is someone whose feed has an order's roll call: its author, or an admin, while in its channel (G9).

/** A new watcher gets the newest roll calls, up to about this many lines. Their devices can ask for the others. */
const LINES_FOR_A_NEW_WATCHER = 2_000;
/** Each watcher has a copy of the list, so 2,000 people can have 20. Any further admin has to ask for it. */
const LINES_FOR_ALL_WATCHERS = 40_000;

export function mayWatch(person: Pick<UserRecord, 'id' | 'role'>, { author_id }: WordingRecord): boolean {
  return person.id === author_id || isAdmin(person.role);
}

/** Their ids, by the id of each order's rows. */
export async function findWatchers({ db, workspaceId }: Commit, all: WordingRecord[]): Promise<Map<string, string[]>> {
  const wordings = all.filter(({ needs_acknowledgement }) => needs_acknowledgement);
  if (wordings.length === 0) return new Map();
  const admins = await db
    .selectFrom('users')
    .select('id')
    .where('workspace_id', '=', workspaceId)
    .where('role', 'in', roles.filter(isAdmin))
    .execute();
  const candidates = [...admins.map(({ id }) => id), ...wordings.map(({ author_id }) => author_id)];
  const people = new Map(candidates.map((id) => [audience.user(id), id]));
  const shown = await db
    .selectFrom('changes')
    .select(['audience', 'row_id'])
    .where((change) => change.and({ workspace_id: workspaceId, kind: 'rollCall' }))
    .where(isOneOf(db, 'audience', [...people.keys()]))
    .where(isOneOf(db, 'row_id', wordings.map(rowIdOf)))
    .where('ended_at', 'is', null)
    .orderBy('audience')
    .execute();
  const byOrder = groupBy(shown, ({ row_id }) => row_id);
  return new Map(Array.from(byOrder, ([id, rows]) => [id, rows.flatMap((row) => people.get(row.audience) ?? [])]));
}

/** For a new wording. The author comes first, and whoever watched the wording before goes on watching. */
export async function chooseWatchers(
  commit: Commit,
  wording: WordingRecord,
  members: Pick<UserRecord, 'id' | 'role'>[],
): Promise<string[]> {
  if (!wording.needs_acknowledgement) return [];
  const earlier = (await findWatchers(commit, [wording])).get(rowIdOf(wording)) ?? [];
  const adminIds = members.filter(({ role }) => isAdmin(role)).map(({ id }) => id);
  return [...new Set([wording.author_id, ...earlier, ...adminIds.slice(0, LINES_FOR_ALL_WATCHERS / members.length)])];
}

/** A device drops a roll call's answers with it, so those leave the feed with no removal of their own. */
export async function withdrawRollCall(commit: Commit, wording: WordingRecord, watcherIds: string[]): Promise<void> {
  if (watcherIds.length === 0) return;
  const { db, workspaceId } = commit;
  // Even someone who was not reached has a row, if a merge has put them on the list.
  const asked = await db
    .selectFrom('answers')
    .select('user_id')
    .distinct()
    .where((answer) => answer.and({ workspace_id: workspaceId, message_id: wording.message_id }))
    .execute();
  const rowIds = asked.map(({ user_id }) => answerRowId(wording, user_id));
  await db
    .deleteFrom('changes')
    .where((change) => change.and({ workspace_id: workspaceId, kind: 'answer' }))
    .where(isOneOf(db, 'audience', watcherIds.map(audience.user)))
    .where(isOneOf(db, 'row_id', rowIds))
    .execute();
  await commit.publishAll(watcherIds.map((ownerId) => ({ ownerId, row: rollCallRow(wording, []), isRemoved: true })));
}

/** Brings a person's roll calls in line with their role and their channels: all of them, or only this one. */
export async function reviewRollCalls(commit: Commit, person: UserRecord, channelId?: string): Promise<void> {
  const { db, workspaceId, now } = commit;
  const joined = await joinedChannelIds(db, person.id);
  const wordings = await currentWordings(db, workspaceId)
    .where(isOneOf(db, 'channel_id', channelId ? [channelId] : joined))
    .where('needs_acknowledgement', '=', 1)
    .where('arrived_at', '>', now - ROLL_CALL_LIFE)
    .orderBy('arrived_at', 'desc')
    .execute();
  if (wordings.length === 0) return;
  const shown = await db
    .selectFrom('changes')
    .select('row_id')
    .where((change) => change.and({ workspace_id: workspaceId, kind: 'rollCall', audience: audience.user(person.id) }))
    .where('ended_at', 'is', null)
    .execute();
  const shownIds = new Set(shown.map(({ row_id }) => row_id));

  let lines = 0;
  for (const wording of wordings) {
    const isDue = joined.includes(wording.channel_id) && mayWatch(person, wording);
    if (isDue === shownIds.has(rowIdOf(wording))) continue;
    if (!isDue) await withdrawRollCall(commit, wording, [person.id]);
    else if (lines < LINES_FOR_A_NEW_WATCHER) {
      const asked = await findAnswers(db, wording);
      lines += 1 + asked.length;
      const publications = wholeRollCall(wording, asked).map((row) => ({ ownerId: person.id, row }));
      await publish({ commit }, publications);
    }
  }
}
