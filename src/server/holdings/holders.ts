import type { ExpressionOrFactory, SqlBool } from 'kysely';
import { messageRowId } from '@/domain/rows/scope';
import { isOneOf } from '../db/dialects';
import type { Database, HoldingRecord, MembershipRecord, Tables } from '../db/tables';
import { readUser } from '../people/people';
import type { Commit, Publication } from '../sync/commits/commit';
import type { CoreServices } from '../sync/core-services';
import type { Viewer } from '../sync/feed/viewer';

// A holding is one device's. A person holds a document while any of their devices does, and its pinner hears of that.

type Condition = ExpressionOrFactory<Tables, 'holdings', SqlBool>;

function rowIdOf({ channel_id, message_id, user_id }: HoldingRecord): string {
  return `${messageRowId({ channelId: channel_id, messageId: message_id })}:${user_id}`;
}

/** One for each person and message. */
function publicationsOf(holdings: HoldingRecord[], isRemoved: boolean): Publication[] {
  return Array.from(new Map(holdings.map((holding) => [rowIdOf(holding), holding])), ([id, holding]) => {
    const { channel_id: channelId, message_id: messageId, user_id: userId, since } = holding;
    return { ownerId: holding.pinned_by, row: { kind: 'holder', id, channelId, messageId, userId, since }, isRemoved };
  });
}

function findHoldings({ db, workspaceId }: Commit, condition: Condition): Promise<HoldingRecord[]> {
  return db.selectFrom('holdings').selectAll().where('workspace_id', '=', workspaceId).where(condition).execute();
}

/** Leaves out those whose pinner has left the channel (G9). */
async function heardByPinner(db: Database, holdings: HoldingRecord[]): Promise<HoldingRecord[]> {
  if (holdings.length === 0) return [];
  const pinners = await db
    .selectFrom('memberships')
    .select(['user_id', 'channel_id'])
    .where(isOneOf(db, 'user_id', [...new Set(holdings.map(({ pinned_by }) => pinned_by))]))
    .where('active', '=', 1)
    .execute();
  const present = new Set(pinners.map(({ user_id, channel_id }) => `${user_id} ${channel_id}`));
  return holdings.filter(({ pinned_by, channel_id }) => present.has(`${pinned_by} ${channel_id}`));
}

export async function addHolding(commit: Commit, holding: HoldingRecord): Promise<void> {
  const { db } = commit;
  const { workspace_id, message_id, user_id, device_id, session_id } = holding;
  if ((await readUser(db, user_id)).kind === 'bot') return;
  // A sign-in has one device and a device one sign-in, so this replaces what either said before.
  const earlier = await findHoldings(commit, (row) => row.and({ message_id, user_id }));
  await db
    .deleteFrom('holdings')
    .where((row) => row.and({ workspace_id, message_id, user_id }))
    .where((row) => row.or({ device_id, session_id }))
    .execute();
  await db
    .insertInto('holdings')
    .values({ ...holding, since: earlier[0]?.since ?? holding.since })
    .execute();
  if (earlier.length === 0) await commit.publishAll(publicationsOf(await heardByPinner(db, [holding]), false));
}

export async function dropHoldings(commit: Commit, condition: Condition): Promise<void> {
  const { db, workspaceId } = commit;
  const holdings = db.deleteFrom('holdings').where('workspace_id', '=', workspaceId);
  const dropped = await holdings.where(condition).returningAll().execute();
  if (dropped.length === 0) return;
  const [messageIds, userIds] = [dropped.map(({ message_id }) => message_id), dropped.map(({ user_id }) => user_id)];
  const left = await findHoldings(commit, (row) =>
    row.and([isOneOf(db, 'message_id', [...new Set(messageIds)]), isOneOf(db, 'user_id', [...new Set(userIds)])]),
  );
  const stillHeld = new Set(left.map(rowIdOf));
  const ended = dropped.filter((holding) => !stillHeld.has(rowIdOf(holding)));
  await commit.publishAll(publicationsOf(await heardByPinner(db, ended), true));
}

/** Gives a pinner who comes back to a channel the holders of their pins, and takes them from one who leaves it. */
export async function reviewHolders(commit: Commit, { user_id, channel_id, active }: MembershipRecord): Promise<void> {
  const holdings = await findHoldings(commit, (row) => row.and({ pinned_by: user_id, channel_id }));
  await commit.publishAll(publicationsOf(holdings, !active));
}

/** A device that is signed out holds nothing. Without a person, it goes through the whole workspace. */
export function dropSignedOutHoldings(commit: Commit, userId?: string): Promise<void> {
  return dropHoldings(commit, (holding) => {
    const signIns = holding.selectFrom('sessions').select('id').whereRef('id', '=', 'session_id');
    const isSignedOut = holding.not(holding.exists(signIns.where('revoked', '=', 0)));
    return userId ? holding.and([holding('user_id', '=', userId), isSignedOut]) : isSignedOut;
  });
}

/** Most people hold nothing, and their sign-out needs no commit. */
export async function noteSignOut({ db, committer }: CoreServices, { workspaceId, userId }: Viewer): Promise<void> {
  if (await db.selectFrom('holdings').select('since').where('user_id', '=', userId).limit(1).executeTakeFirst())
    await committer.commit(workspaceId, (commit) => dropSignedOutHoldings(commit, userId));
}
