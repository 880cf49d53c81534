import { DAY, HOUR, SECOND } from '@/domain/primitives/time';
import { COOKIE_LIFETIME, SESSION_LIFETIME } from '../accounts/sessions';
import { sweepExpiredFiles } from '../files/sweep';
import { dropSignedOutHoldings } from '../holdings/holders';
import { dropAbandonedImports } from '../imports/jobs/schedule';
import { giveUpOverdueFiles } from '../messages/following-files';
import { expireMessages } from '../retention/expire';
import { purgeSearchIndex } from '../search-index/indexer';
import type { Services } from '../services';
import type { Commit } from '../sync/commits/commit';
import { mendFutureDates } from './future-dates';
import { checkClock, SMALLEST_LEAP } from './trusted-clock';

const FEED_MEMORY = 90 * DAY;
const CLOCK_WATCH_INTERVAL = 10 * SECOND;

async function pruneFeed({ db, workspaceId }: Commit, oldest: number): Promise<void> {
  const pruned = await db
    .deleteFrom('changes')
    .where('workspace_id', '=', workspaceId)
    .where('ended_at', '<', oldest)
    .returning('seq')
    .execute();
  const newest = pruned.reduce((highest, { seq }) => Math.max(highest, seq), 0);
  await db
    .updateTable('workspaces')
    .set({ pruned_seq: newest })
    .where('id', '=', workspaceId)
    .where('pruned_seq', '<', newest)
    .execute();
  await db
    .deleteFrom('commits')
    .where('workspace_id', '=', workspaceId)
    .where('created_at', '<', oldest)
    .where('id', 'not in', db.selectFrom('workspaces').select('commit_id').where('id', '=', workspaceId))
    .execute();
  await db
    .deleteFrom('early_deletions')
    .where('workspace_id', '=', workspaceId)
    .where('created_at', '<', oldest)
    .execute();
  await db.deleteFrom('choices').where('workspace_id', '=', workspaceId).where('written_at', '<', oldest).execute();
}

/** A device that was away for longer than the feed remembers meets HISTORY_LOST, takes a snapshot, and keeps its outbox. */
async function deleteExpired(services: Services, time: number): Promise<void> {
  const { db } = services;
  await dropAbandonedImports(services, time);
  await sweepExpiredFiles(services, time);
  const [unusedSince, revokedSince] = [time - SESSION_LIFETIME, time - COOKIE_LIFETIME];
  const sessions = db.deleteFrom('sessions');
  await sessions.where('used_at', '<', unusedSince).where('kind', '=', 'device').where('revoked', '=', 0).execute();
  await sessions.where('used_at', '<', revokedSince).where('revoked', '=', 1).execute();
  for (const { id } of await db.selectFrom('workspaces').select('id').execute())
    await services.committer.commit(id, async (commit) => {
      await pruneFeed(commit, time - FEED_MEMORY);
      await giveUpOverdueFiles(commit, time);
      await commit.db.deleteFrom('changes').where('workspace_id', '=', id).where('lapses_at', '<', time).execute();
      await dropSignedOutHoldings(commit);
    });
  for (const table of ['invites', 'account_links', 'attempts'] as const)
    await db.deleteFrom(table).where('expires_at', '<', time).execute();
}

/** `ranFor` is the time since this process last cleaned up, by a clock that cannot leap. */
export async function cleanUp(services: Services, ranFor: number): Promise<void> {
  const { trusted, isBehind } = await checkClock(services, ranFor);
  const daysAhead = Math.floor((services.now() - trusted) / DAY);
  if (daysAhead > 0 && ranFor === 0)
    services.log.warn(
      { daysAhead },
      'The clock has leapt, or the server was off. What expired meanwhile is deleted later',
    );
  await deleteExpired(services, trusted);
  if (!isBehind) await mendFutureDates(services);
  await expireMessages(services, trusted);
  await purgeSearchIndex(services);
}

/** Now, every hour, and soon after the clock has been set. */
export function scheduleCleanUp(services: Services): void {
  const { background, locks, now } = services;
  let last = { uptime: performance.now(), time: now() };
  const run = (ranFor: number): Promise<void> => locks.unlessTaken('clean-up', () => cleanUp(services, ranFor));
  background.run(run(0));
  background.every(CLOCK_WATCH_INTERVAL, async () => {
    // Times are derived from it, and PostgreSQL takes only whole ones.
    const ranFor = Math.round(performance.now() - last.uptime);
    if (ranFor < HOUR && Math.abs(now() - last.time - ranFor) < SMALLEST_LEAP) return;
    last = { uptime: performance.now(), time: now() };
    await run(ranFor);
  });
}
