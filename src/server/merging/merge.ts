import { MINUTE } from '@/domain/primitives/time';
import type { Commit } from '../sync/commits/commit';
import type { CoreServices } from '../sync/core-services';
import { removeAccount } from './accounts';
import { handOverChannel } from './hand-over-channel';
import { advanceMove, beginMove } from './move-conversation';
import type { Merging, Progress } from './progress';
import { rewriteMessages } from './rewrite-messages';

/** Enough for a conversation of ordinary length to move in one commit, so that no device sees it halfway. */
const STEPS_PER_COMMIT = 8;

/** Conversations come first, since messages to them wait meanwhile. Null once nothing is left. */
async function takeUpNext(merging: Merging, { lastChannelId }: Progress): Promise<Progress | null> {
  const { db, workspaceId } = merging.commit;
  const channels = db.selectFrom('channels').where('channels.workspace_id', '=', workspaceId).orderBy('id').limit(1);
  const conversation =
    lastChannelId === '' &&
    (await channels
      .innerJoin('memberships', 'channel_id', 'channels.id')
      .selectAll('channels')
      .where((membership) => membership.and({ user_id: merging.goneId, active: 1 }))
      .where('participants', 'is not', null)
      .executeTakeFirst());
  if (conversation) return { current: await beginMove(merging, conversation), lastChannelId };
  const channel = await channels.select(['id', 'last_position']).where('id', '>', lastChannelId).executeTakeFirst();
  if (!channel) return null;
  const { id: channelId, last_position: left } = channel;
  return { current: { stage: 'pass', channelId, left, isStale: false, wasMovedInto: false }, lastChannelId: channelId };
}

async function step(merging: Merging, progress: Progress): Promise<Progress | null> {
  const { current } = progress;
  if (!current) return takeUpNext(merging, progress);
  if (current.stage === 'move') return { ...progress, current: await advanceMove(merging, current) };
  if (current.left > 0) return { ...progress, current: await rewriteMessages(merging, current) };
  return (await handOverChannel(merging, current)) ? { ...progress, current: null } : progress;
}

/** Does a little of the workspace's merge, wherever that stands. Returns whether it is over. */
export async function advanceMerge(commit: Commit, isOutOfTime: () => boolean): Promise<boolean> {
  const { db, workspaceId } = commit;
  const merges = db.selectFrom('merges').selectAll().where('workspace_id', '=', workspaceId);
  const merge = await merges.where('progress', 'is not', null).executeTakeFirst();
  if (!merge?.progress) return true;
  const merging = { commit, goneId: merge.user_id, keptId: merge.into_id };
  let progress = await step(merging, JSON.parse(merge.progress) as Progress);
  for (let steps = 1; progress && steps < STEPS_PER_COMMIT && !isOutOfTime(); steps++)
    progress = await step(merging, progress);
  if (!progress) await removeAccount(merging);
  await db
    .updateTable('merges')
    .set({ progress: progress && JSON.stringify(progress) })
    .where('user_id', '=', merge.user_id)
    .execute();
  return !progress;
}

/** Two of these at once only share the work, since each commit reads where the last one stopped. */
export async function completeMerge({ committer }: CoreServices, workspaceId: string): Promise<void> {
  for (let isOver = false; !isOver;) isOver = (await committer.commit(workspaceId, advanceMerge)).result;
}

/** Goes on with what a crash or an outage has interrupted. */
export function resumeMerges(services: CoreServices): void {
  const resume = async (): Promise<void> => {
    const unfinished = services.db.selectFrom('merges').select('workspace_id').where('progress', 'is not', null);
    for (const { workspace_id } of await unfinished.execute()) await completeMerge(services, workspace_id);
  };
  services.background.run(resume());
  services.background.every(MINUTE, resume);
}
