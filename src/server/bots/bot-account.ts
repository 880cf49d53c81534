import { v7 as uuidv7 } from 'uuid';
import { addAccount } from '../accounts/enroll';
import { admit } from '../channels/memberships';
import type { ChannelRecord, UserRecord } from '../db/tables';
import { noLogin, publishPerson, updateUser } from '../people/people';
import type { Commit } from '../sync/commits/commit';
import type { Viewer } from '../sync/feed/viewer';

interface NewBot {
  id?: string;
  name: string;
  /** The caller has checked its right to each. */
  channels: ChannelRecord[];
  /** Who adds it to them. */
  viewer?: Viewer;
}

/** A bot has neither a login nor a password, and joins no default channel. */
export async function addBotAccount(
  commit: Commit,
  { id = uuidv7(), name, channels, viewer }: NewBot,
): Promise<UserRecord> {
  const bot = await addAccount(commit, {
    id,
    name,
    kind: 'bot',
    role: 'member',
    email: noLogin(id),
    password_hash: '',
  });
  for (const channel of channels) await admit({ commit, viewer }, id, channel);
  return bot;
}

export async function changeBotAccount(
  commit: Commit,
  botId: string,
  changes: Partial<Pick<UserRecord, 'name' | 'active'>>,
): Promise<void> {
  await publishPerson({ commit }, await updateUser(commit, botId, changes));
}
