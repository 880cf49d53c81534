import { groupBy } from '@/domain/primitives/group-by';
import type { RowOf } from '@/domain/rows/row';
import { isOneOf } from '../../db/dialects';
import { audience } from '../feed/audience';
import { parseRow } from '../feed/feed';
import { joinedChannelIds } from '../feed/viewer';
import { findNewAuthors } from './channel-authors';
import type { Commit, Publication } from './commit';
import { findWithGuests, readSights, type Sight } from './guest-sight';

// A guest does not hear the workspace's audience. What they may see of it is copied into one of their own, here alone.

type DirectoryRow = RowOf<'workspace'> | RowOf<'person'> | RowOf<'channel'>;

/** Without `only`, it covers all that those guests see. */
interface Review {
  guestIds: string[];
  /** Rows by their ids. Where only someone's whereabouts have changed, it has that publication. */
  only?: Map<string, Publication | undefined>;
}

async function listGuestIds({ db, workspaceId }: Commit): Promise<string[]> {
  const guests = db.selectFrom('users').select('id').orderBy('id');
  const found = await guests
    .where((user) => user.and({ workspace_id: workspaceId, role: 'guest', active: 1 }))
    .execute();
  return found.map(({ id }) => id);
}

async function readRows(
  { db, workspaceId }: Commit,
  audiences: string[],
  ids: string[] | undefined,
): Promise<{ audience: string; row: DirectoryRow }[]> {
  const all = db
    .selectFrom('changes')
    .select(['audience', 'data', 'seq'])
    .where('workspace_id', '=', workspaceId)
    .where('kind', 'in', ['workspace', 'person', 'channel'])
    .where(isOneOf(db, 'audience', audiences))
    .where('ended_at', 'is', null);
  const records = await (ids ? all.where(isOneOf(db, 'row_id', ids)) : all).execute();
  return records
    .sort((one, other) => one.seq - other.seq)
    .map((record) => ({ audience: record.audience, row: parseRow(record) as DirectoryRow }));
}

function copyOf(row: DirectoryRow, guestId: string, sight: Sight): DirectoryRow | undefined {
  if (row.kind === 'workspace' || row.id === guestId) return row;
  if (row.kind === 'channel') return sight.channelIds.has(row.id) ? row : undefined;
  if (sight.memberIds.has(row.id)) return { ...row, guestUntil: undefined };
  if (!sight.authorIds.has(row.id)) return undefined;
  const { kind, id, seq, name, role, active, bot } = row;
  return { kind, id, seq, name, role, active, bot, picture: null, presence: null, lastSeenAt: null };
}

function keyOf({ kind, id }: DirectoryRow): string {
  return `${kind} ${id}`;
}

function contentOf(row: DirectoryRow): string {
  return JSON.stringify({ ...row, seq: undefined, operationId: undefined });
}

/** Publishes whatever differs between the copies that these guests have and those that they should have. */
async function review(commit: Commit, { guestIds, only }: Review): Promise<void> {
  if (guestIds.length === 0) return;
  const ids = only && [...only.keys()];
  const sights = await readSights(commit, guestIds, ids);
  const seen = (): string[] =>
    [...sights.values()].flatMap((sight) => [...sight.channelIds, ...sight.memberIds, ...sight.authorIds]);
  const originals = await readRows(commit, [audience.workspace], ids ?? [...new Set([commit.workspaceId, ...seen()])]);
  const copies = groupBy(await readRows(commit, guestIds.map(audience.guest), ids), (copy) => copy.audience);

  const publications: Parameters<Commit['publishAll']>[0] = [];
  for (const [guestId, sight] of sights) {
    const held = new Map(copies.get(audience.guest(guestId))?.map(({ row }) => [keyOf(row), row]));
    for (const original of originals) {
      const row = copyOf(original.row, guestId, sight);
      if (!row) continue;
      const before = held.get(keyOf(row));
      held.delete(keyOf(row));
      if (before && contentOf(before) === contentOf(row)) continue;
      const { isMinor, isOnRequest } = (before && only?.get(row.id)) ?? {};
      publications.push({ guestId, row, operationId: row.operationId, isMinor, isOnRequest });
    }
    for (const row of held.values()) publications.push({ guestId, row, isRemoved: true });
  }
  await commit.publishAll(publications);
}

/** Ends each commit. It costs a workspace without guests one look at an index, and a commit of messages nothing. */
export async function updateGuestCopies(commit: Commit, changes: Publication[]): Promise<void> {
  if (changes.length === 0) return;
  const guestIds = await listGuestIds(commit);
  if (guestIds.length === 0) return;

  const only: Review['only'] = new Map();
  for (const change of changes) {
    const id = change.row.kind === 'member' ? change.row.userId : change.row.id;
    const isStillMinor = change.isMinor && (!only.has(id) || only.get(id));
    only.set(id, isStillMinor ? change : undefined);
  }
  // An account is removed at the end of a merge, which has changed authors.
  const hasMerged = changes.some(({ row, isRemoved }) => row.kind === 'person' && isRemoved);
  const moved = new Set(guestIds.filter((id) => hasMerged || (only.has(id) && !only.get(id))));

  // Before someone who has left is judged, it has to be known whether they wrote there.
  const left = new Set(changes.flatMap(({ row }) => (row.kind === 'member' && !row.active ? row.channelId : [])));
  const unread = new Set(await findWithGuests(commit, guestIds, [...left]));
  for (const guestId of moved) for (const id of await joinedChannelIds(commit.db, guestId)) unread.add(id);
  if (unread.size > 0) for (const id of await findNewAuthors(commit, [...unread])) only.set(id, undefined);

  await review(commit, { guestIds: [...moved] });
  await review(commit, { guestIds: guestIds.filter((id) => !moved.has(id)), only });
}

/** For those who wrote without being in the channel, as in an import, and for the rest of a long history. */
export async function copyNewAuthors(commit: Commit, channelId: string): Promise<void> {
  const found = await findNewAuthors(commit, [channelId]);
  if (found.length > 0)
    await review(commit, { guestIds: await listGuestIds(commit), only: new Map(found.map((id) => [id, undefined])) });
}

/** For someone who has ceased to be a guest. */
export async function withdrawCopies(commit: Commit, guestId: string): Promise<void> {
  const held = await readRows(commit, [audience.guest(guestId)], undefined);
  await commit.publishAll(held.map(({ row }) => ({ guestId, row, isRemoved: true })));
}
