import { DAY } from '@/domain/time';
import { SESSION_LIFETIME } from '../accounts/sessions';
import type { Services } from '../services';
import type { Commit } from './commit';
import { commitTo } from './committer';

const FEED_MEMORY = 90 * DAY;

async function pruneFeed({ db, workspaceId, now }: Commit): Promise<void> {
  const oldest = now - FEED_MEMORY;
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
}

/** A device that was away for longer than the feed remembers meets HISTORY_LOST, takes a snapshot, and keeps its outbox. */
export async function cleanUp(services: Services): Promise<void> {
  const { db, now } = services;
  for (const { id } of await db.selectFrom('workspaces').select('id').execute())
    await commitTo(services, id, pruneFeed);
  await db
    .deleteFrom('sessions')
    .where('used_at', '<', now() - SESSION_LIFETIME)
    .where((session) => session.or({ kind: 'device', revoked: 1 }))
    .execute();
  for (const table of ['invites', 'account_links', 'attempts'] as const)
    await db.deleteFrom(table).where('expires_at', '<', now()).execute();
}
