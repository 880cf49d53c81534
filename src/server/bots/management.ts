import { CodedError, misuse } from '@/domain/validation/errors';
import { audit } from '../audit/write-entry';
import { admit, dismiss } from '../channels/memberships';
import { readUser } from '../people/people';
import type { Commit } from '../sync/commits/commit';
import type { Viewer } from '../sync/feed/viewer';
import { addBotAccount, changeBotAccount } from './bot-account';
import { requireConnectable } from './connectable';
import { listBots } from './queries';

export async function setBotChannels(
  commit: Commit,
  admin: Viewer,
  botId: string,
  { add, remove }: { add: string[]; remove: string[] },
): Promise<void> {
  for (const channelId of new Set(add))
    await admit({ commit, viewer: admin }, botId, await requireConnectable(commit.db, admin, channelId));
  for (const channelId of new Set(remove)) {
    const channel = await requireConnectable(commit.db, admin, channelId);
    // No person can leave the channel for everyone, but a bot may.
    await dismiss({ commit, viewer: admin }, botId, { ...channel, general: 0 });
  }
}

export async function setBotActive(commit: Commit, admin: Viewer, botId: string, active: boolean): Promise<void> {
  if ((await readUser(commit.db, botId)).active === Number(active)) return;
  await changeBotAccount(commit, botId, { active: Number(active) });
  await audit(commit, { kind: active ? 'reactivated' : 'deactivated', actorId: admin.userId, personId: botId });
}

/** A repeat with the same id gives the first bot this name and these channels. */
export async function createBot(
  commit: Commit,
  admin: Viewer,
  { id, name, channelIds }: { id: string; name: string; channelIds: string[] },
): Promise<void> {
  const { db, workspaceId, now } = commit;
  const [earlier] = await listBots(db, admin, id);
  if (earlier) await changeBotAccount(commit, id, { name });
  else {
    if (await db.selectFrom('users').select('id').where('id', '=', id).executeTakeFirst())
      throw new CodedError('BAD_USER_INPUT', misuse('Another account has this id.'), 'id');
    await addBotAccount(commit, { id, name, channels: [] });
    await db.insertInto('bots').values({ user_id: id, workspace_id: workspaceId, created_at: now }).execute();
    await audit(commit, { kind: 'botCreated', actorId: admin.userId, personId: id });
  }
  const remove = earlier?.channelIds.filter((channelId) => !channelIds.includes(channelId)) ?? [];
  await setBotChannels(commit, admin, id, { add: channelIds, remove });
}
