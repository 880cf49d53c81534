import { DAY } from '@/domain/time';
import { SESSION_LIFETIME } from '../accounts/sessions';
import type { Services } from '../services';

const FEED_MEMORY = 90 * DAY;

/** A device that was away for longer than this meets HISTORY_LOST, takes a snapshot, and keeps its outbox. */
export async function cleanUp({ db: database, now }: Services): Promise<void> {
  const oldest = now() - FEED_MEMORY;
  await database.transaction().execute(async (db) => {
    const pruned = await db
      .deleteFrom('changes')
      .where('ended_at', '<', oldest)
      .returning(['workspace_id', 'seq'])
      .execute();
    const newestPruned = new Map(
      pruned.sort((first, second) => first.seq - second.seq).map(({ workspace_id, seq }) => [workspace_id, seq]),
    );
    for (const [id, seq] of newestPruned) {
      await db
        .updateTable('workspaces')
        .set({ pruned_seq: seq })
        .where('id', '=', id)
        .where('pruned_seq', '<', seq)
        .execute();
    }
    await db
      .deleteFrom('commits')
      .where('created_at', '<', oldest)
      .where('id', 'not in', db.selectFrom('workspaces').select('commit_id'))
      .execute();
    await db.deleteFrom('early_deletions').where('created_at', '<', oldest).execute();

    await db
      .deleteFrom('sessions')
      .where('used_at', '<', now() - SESSION_LIFETIME)
      .where((session) => session.or({ kind: 'device', revoked: 1 }))
      .execute();
    for (const table of ['invites', 'account_links'] as const)
      await db.deleteFrom(table).where('expires_at', '<', now()).execute();
  });
}
