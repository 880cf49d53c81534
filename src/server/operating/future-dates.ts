import { DAY, HOUR } from '@/domain/primitives/time';
import { shortenLinkLifetimes } from '../accounts/link-lifetimes';
import type { Database, MessageRecord } from '../db/tables';
import { findMessages } from '../messages/queries';
import { updateMessage } from '../messages/store-message';
import { refreshSummary } from '../messages/thread-summary';
import type { Commit } from '../sync/commits/commit';
import type { CoreServices } from '../sync/core-services';

/** What the clocks of several servers may differ by. */
const SKEW = HOUR;
/** A message that is less far ahead comes right by waiting, and its date may even be true. */
const MESSAGE_MARGIN = DAY;
const SEQUENCES_PER_READ = 5_000;
const MESSAGES_PER_COMMIT = 100;

/** Each message takes the date of the next rightly dated one in its channel, so that dates keep the messages' order. */
async function redate(commit: Commit, ids: string[]): Promise<void> {
  const { db, workspaceId, now } = commit;
  const messages = db.selectFrom('messages').where('workspace_id', '=', workspaceId);
  const trueDateOf = async ({ channel_id, position, arrived_at }: MessageRecord): Promise<number> => {
    if (arrived_at <= now + MESSAGE_MARGIN) return arrived_at;
    const next = await messages
      .select('arrived_at')
      .where('channel_id', '=', channel_id)
      .where('position', '>', position)
      .where('arrived_at', '<=', now)
      .orderBy('position')
      .limit(1)
      .executeTakeFirst();
    return next?.arrived_at ?? now;
  };
  const misdated = await messages.selectAll().where('id', 'in', ids).orderBy('position', 'desc').execute();
  for (const message of misdated) {
    const arrived_at = await trueDateOf(message);
    await updateMessage({ commit }, message, {
      arrived_at,
      written_at: Math.max(0, arrived_at - (message.arrived_at - message.written_at)),
      changed_at: message.changed_at && Math.min(message.changed_at, now),
    });
  }
  const rootIds = misdated.flatMap(({ thread_id }) => thread_id ?? []);
  for (const root of (await findMessages(db, workspaceId, rootIds)).values()) await refreshSummary(commit, root);
}

/** No index has the dates, so this reads the whole history, a little at a time. */
async function redateMessages(
  services: CoreServices,
  workspace: { id: string; seq: number },
  limit: number,
): Promise<void> {
  for (let last = workspace.seq; last > 0; last -= SEQUENCES_PER_READ) {
    const found = await services.db
      .selectFrom('messages')
      .select('id')
      .where('workspace_id', '=', workspace.id)
      .where((row) => row.between('seq', last - SEQUENCES_PER_READ + 1, last))
      .where((row) => row('arrived_at', '>', limit).or('changed_at', '>', limit))
      .orderBy('seq', 'desc')
      .execute();
    while (found.length > 0) {
      const ids = found.splice(0, MESSAGES_PER_COMMIT).map(({ id }) => id);
      await services.committer.commit(workspace.id, (commit) => redate(commit, ids));
    }
    await services.background.pause();
  }
}

/** Nothing may last longer than its lifetime, and nobody stay locked out, because the clock was ahead. */
async function shortenLifetimes(db: Database, now: number): Promise<void> {
  const latest = now + SKEW;
  await db.deleteFrom('attempts').where('expires_at', '>', latest).execute();
  await db.updateTable('sessions').set({ used_at: now }).where('used_at', '>', latest).execute();
  const unusedFiles = db.updateTable('files').where('used_by', 'is', null);
  await unusedFiles.set({ touched_at: now }).where('touched_at', '>', latest).execute();
  await shortenLinkLifetimes(db, now, latest);
}

/** Brings back what was dated while the clock was ahead. Only for a clock that is known not to be behind. */
export async function mendFutureDates(services: CoreServices): Promise<void> {
  const { db } = services;
  const now = services.now();
  const limit = now + MESSAGE_MARGIN;
  await shortenLifetimes(db, now);
  for (const workspace of await db.selectFrom('workspaces').select(['id', 'seq']).execute()) {
    const early = db
      .selectFrom('commits')
      .select('id')
      .where('workspace_id', '=', workspace.id)
      .where('created_at', '>', limit);
    if (!(await early.limit(1).executeTakeFirst())) continue;
    await redateMessages(services, workspace, limit);
    // Last, since they are how the next clean-up knows that there is more to do.
    await db
      .updateTable('commits')
      .set({ created_at: now })
      .where('workspace_id', '=', workspace.id)
      .where('created_at', '>', limit)
      .execute();
  }
}
