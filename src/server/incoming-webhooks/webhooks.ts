import { CodedError } from '@/domain/validation/errors';
import { hashToken, newToken } from '../accounts/tokens';
import { audit } from '../audit/write-entry';
import { addBotAccount, changeBotAccount } from '../bots/bot-account';
import { requireConnectable } from '../bots/connectable';
import { requireUnarchived } from '../channels/queries';
import type { IncomingWebhookRecord } from '../db/incoming-tables';
import type { Database } from '../db/tables';
import type { Commit } from '../sync/commits/commit';
import type { Viewer } from '../sync/feed/viewer';

interface NewWebhook {
  id: string;
  channelId: string;
  name: string;
}

export interface WebhookInfo extends NewWebhook {
  botId: string;
  createdBy: string;
  createdAt: number;
  lastUsedAt: number | null;
}

function findWebhook(db: Database, workspaceId: string, id: string): Promise<IncomingWebhookRecord | undefined> {
  return db
    .selectFrom('incoming_webhooks')
    .selectAll()
    .where((webhook) => webhook.and({ workspace_id: workspaceId, id }))
    .executeTakeFirst();
}

export function findWebhookByToken(db: Database, token: string): Promise<IncomingWebhookRecord | undefined> {
  return db.selectFrom('incoming_webhooks').selectAll().where('token_hash', '=', hashToken(token)).executeTakeFirst();
}

export async function updateWebhook(
  { db, workspaceId }: Commit,
  id: string,
  changes: Partial<IncomingWebhookRecord>,
): Promise<void> {
  await db
    .updateTable('incoming_webhooks')
    .set(changes)
    .where((webhook) => webhook.and({ workspace_id: workspaceId, id }))
    .execute();
}

/** Returns its token. A repeat gets a new one, since the first was not stored and its answer may have been lost. */
export async function createWebhook(
  commit: Commit,
  admin: Viewer,
  { id, channelId, name }: NewWebhook,
): Promise<string> {
  const { db, workspaceId } = commit;
  await requireConnectable(db, admin, channelId);
  const channel = await requireUnarchived(db, workspaceId, channelId);
  const token = newToken();
  const earlier = await findWebhook(db, workspaceId, id);
  if (earlier) {
    const isRepeat = earlier.created_by === admin.userId && earlier.channel_id === channelId;
    if (!isRepeat || earlier.last_used_at !== null || earlier.token_hash === null)
      throw new CodedError('BAD_USER_INPUT', 'refusal.webhookExists', 'id');
    await changeBotAccount(commit, earlier.bot_id, { name });
    await updateWebhook(commit, id, { token_hash: hashToken(token) });
    return token;
  }
  const bot = await addBotAccount(commit, { name, channels: [channel], viewer: admin });
  await db
    .insertInto('incoming_webhooks')
    .values({
      workspace_id: workspaceId,
      id,
      channel_id: channelId,
      bot_id: bot.id,
      token_hash: hashToken(token),
      created_by: admin.userId,
      created_at: commit.now,
      last_used_at: null,
    })
    .execute();
  await audit(commit, {
    kind: 'webhookCreated',
    actorId: admin.userId,
    channelId,
    webhookId: id,
    direction: 'incoming',
  });
  return token;
}

/** Its bot stays, deactivated, as the author of what it posted. False if there is no such webhook. */
export async function revokeWebhook(commit: Commit, admin: Viewer, id: string): Promise<boolean> {
  const webhook = await findWebhook(commit.db, commit.workspaceId, id);
  if (!webhook?.token_hash) return webhook !== undefined;
  await updateWebhook(commit, id, { token_hash: null });
  await changeBotAccount(commit, webhook.bot_id, { active: 0 });
  const which = { channelId: webhook.channel_id, webhookId: id, direction: 'incoming' } as const;
  await audit(commit, { kind: 'webhookRemoved', actorId: admin.userId, ...which });
  return true;
}

/** Those of private channels too, by the channel's id alone, so that any admin can revoke one whose address has leaked. */
export function listWebhooks(db: Database, workspaceId: string): Promise<WebhookInfo[]> {
  return db
    .selectFrom('incoming_webhooks as webhook')
    .innerJoin('users', 'users.id', 'webhook.bot_id')
    .select([
      'webhook.id',
      'users.name',
      'webhook.channel_id as channelId',
      'webhook.bot_id as botId',
      'webhook.created_by as createdBy',
      'webhook.created_at as createdAt',
      'webhook.last_used_at as lastUsedAt',
    ])
    .where('webhook.workspace_id', '=', workspaceId)
    .where('webhook.token_hash', 'is not', null)
    .orderBy('webhook.created_at', 'desc')
    .execute();
}
