import { groupBy } from '@/domain/primitives/group-by';
import { CodedError } from '@/domain/validation/errors';
import { isOneOf } from '../db/dialects';
import type { Database, UserRecord } from '../db/tables';
import { joinedChannelIds, type Viewer } from '../sync/feed/viewer';

/** The `used_at` of a token that has made no request. */
export const NEVER = 0;

export interface BotListing {
  id: string;
  name: string;
  active: boolean;
  channelIds: string[];
  /** Whether it is also in a private channel that the admin is not in. */
  seesMore: boolean;
  tokens: { id: string; name: string; usedAt: number | null }[];
}

function findBots(
  db: Database,
  workspaceId: string,
  id?: string,
): Promise<Pick<UserRecord, 'id' | 'name' | 'active'>[]> {
  return db
    .selectFrom('bots')
    .innerJoin('users', 'users.id', 'user_id')
    .select(['id', 'name', 'active'])
    .where('bots.workspace_id', '=', workspaceId)
    .$if(id !== undefined, (bots) => bots.where('id', '=', id ?? ''))
    .orderBy('created_at')
    .orderBy('id')
    .execute();
}

/** As one admin may see them: all of them, or the one with that id. */
export async function listBots(db: Database, admin: Viewer, id?: string): Promise<BotListing[]> {
  const bots = await findBots(db, admin.workspaceId, id);
  if (bots.length === 0) return [];
  const botIds = bots.map((bot) => bot.id);
  const own = new Set(await joinedChannelIds(db, admin.userId));
  const memberships = await db
    .selectFrom('memberships')
    .innerJoin('channels', 'channels.id', 'channel_id')
    .select(['user_id', 'channel_id', 'private'])
    .where('channels.workspace_id', '=', admin.workspaceId)
    .where(isOneOf(db, 'user_id', botIds))
    .where('active', '=', 1)
    .where('participants', 'is', null)
    .orderBy('channel_id')
    .execute();
  const tokens = await db
    .selectFrom('sessions')
    .select(['id', 'user_id', 'name', 'used_at'])
    .where(isOneOf(db, 'user_id', botIds))
    .where('revoked', '=', 0)
    .orderBy('id')
    .execute();
  const channelsByBot = groupBy(memberships, ({ user_id }) => user_id);
  const tokensByBot = groupBy(tokens, ({ user_id }) => user_id);

  return bots.map((bot) => {
    const channels = channelsByBot.get(bot.id) ?? [];
    const visible = channels.filter((channel) => !channel.private || own.has(channel.channel_id));
    return {
      ...bot,
      active: bot.active === 1,
      channelIds: visible.map(({ channel_id }) => channel_id),
      seesMore: visible.length < channels.length,
      tokens: (tokensByBot.get(bot.id) ?? []).map((token) => ({
        id: token.id,
        name: token.name ?? '',
        usedAt: token.used_at === NEVER ? null : token.used_at,
      })),
    };
  });
}

export async function requireBot(db: Database, admin: Viewer, id: string): Promise<BotListing> {
  const [bot] = await listBots(db, admin, id);
  if (bot) return bot;
  throw new CodedError('NOT_FOUND', 'refusal.noSuchBot', 'id');
}
