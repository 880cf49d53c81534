import { phrase } from '@/domain/language/phrase';
import { DAY } from '@/domain/primitives/time';
import { CodedError, misuse } from '@/domain/validation/errors';
import { audit } from '../audit/write-entry';
import { requireConnectable } from '../bots/connectable';
import type { OutgoingWebhookRecord } from '../db/outgoing-tables';
import type { Commit } from '../sync/commits/commit';
import type { Viewer } from '../sync/feed/viewer';
import { newSecret } from './payload';
import { isSponsored, webhooksWithChannels } from './queue';
import { resumedWebhooks } from './schedule';

// Each may have a connection open.
const MAX_WEBHOOKS = 100;
/** For so long, a repeat of the request that made a webhook is told its secret again. */
const TIME_TO_REPEAT = DAY;

interface NewWebhook {
  id: string;
  channelId: string;
  url: string;
  skipBots: boolean;
}

async function update(
  { db, workspaceId }: Commit,
  id: string,
  changes: Partial<OutgoingWebhookRecord>,
): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('outgoing_webhooks')
    .set(changes)
    .where((webhook) => webhook.and({ id, workspace_id: workspaceId }))
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}

function note(
  commit: Commit,
  admin: Viewer,
  kind: 'webhookCreated' | 'webhookChanged' | 'webhookRemoved',
  { id, channel_id: channelId }: Pick<OutgoingWebhookRecord, 'id' | 'channel_id'>,
): Promise<void> {
  return audit(commit, { kind, actorId: admin.userId, channelId, webhookId: id, direction: 'outgoing' });
}

async function requireRoom({ db, workspaceId }: Commit): Promise<void> {
  const others = await db
    .selectFrom('outgoing_webhooks')
    .select('id')
    .where('workspace_id', '=', workspaceId)
    .execute();
  if (others.length < MAX_WEBHOOKS) return;
  throw new CodedError('BAD_USER_INPUT', phrase('refusal.tooManyOutgoing', { most: MAX_WEBHOOKS }));
}

/** Returns its secret. A repeat may correct what the first request asked for. */
export async function createWebhook(commit: Commit, admin: Viewer, wanted: NewWebhook): Promise<string> {
  const { db, workspaceId, now } = commit;
  const { id, url } = wanted;
  const channel = await requireConnectable(db, admin, wanted.channelId);
  if (channel.archived) throw new CodedError('FORBIDDEN', 'refusal.channelArchived', 'channelId');
  const settings = { url, channel_id: channel.id, skips_bots: Number(wanted.skipBots), failures: 0, next_try_at: null };

  const earlier = await db.selectFrom('outgoing_webhooks').selectAll().where('id', '=', id).executeTakeFirst();
  if (earlier) {
    if (earlier.sponsor_id !== admin.userId || now - earlier.created_at > TIME_TO_REPEAT)
      throw new CodedError('BAD_USER_INPUT', misuse('Another webhook has this id.'), 'id');
    await update(commit, id, {
      ...settings,
      ...(earlier.channel_id !== channel.id && { position: channel.last_position }),
    });
    if (earlier.url !== url || earlier.channel_id !== channel.id)
      await note(commit, admin, 'webhookChanged', { id, ...settings });
    return earlier.secret;
  }
  await requireRoom(commit);
  const secret = newSecret();
  const origin = { workspace_id: workspaceId, sponsor_id: admin.userId, created_at: now };
  await db
    .insertInto('outgoing_webhooks')
    .values({ id, secret, ...origin, ...settings, state: 'ACTIVE', position: channel.last_position })
    .execute();
  await note(commit, admin, 'webhookCreated', { id, ...settings });
  return secret;
}

// Any admin may stop a webhook, also that of a private channel which they are not in.

export async function pauseWebhook(commit: Commit, admin: Viewer, id: string): Promise<boolean> {
  const webhook = await commit.db
    .selectFrom('outgoing_webhooks')
    .select(['id', 'channel_id', 'state'])
    .where((row) => row.and({ id, workspace_id: commit.workspaceId }))
    .executeTakeFirst();
  if (webhook && webhook.state !== 'PAUSED') await note(commit, admin, 'webhookChanged', webhook);
  return update(commit, id, { state: 'PAUSED' });
}

export async function deleteWebhook(commit: Commit, admin: Viewer, id: string): Promise<boolean> {
  const webhook = await commit.db
    .deleteFrom('outgoing_webhooks')
    .where((webhook) => webhook.and({ id, workspace_id: commit.workspaceId }))
    .returning(['id', 'channel_id'])
    .executeTakeFirst();
  if (webhook) await note(commit, admin, 'webhookRemoved', webhook);
  return webhook !== undefined;
}

export async function resumeWebhook(commit: Commit, admin: Viewer, id: string): Promise<boolean> {
  const webhook = await webhooksWithChannels(commit.db)
    .select((row) => ['channel_id', 'state', isSponsored(row).as('sponsored')])
    .where('outgoing_webhooks.id', '=', id)
    .where('channels.workspace_id', '=', commit.workspaceId)
    .executeTakeFirst();
  if (!webhook) return false;
  await requireConnectable(commit.db, admin, webhook.channel_id);
  if (webhook.state !== 'ACTIVE' || !webhook.sponsored) await note(commit, admin, 'webhookChanged', { id, ...webhook });
  commit.emit(resumedWebhooks, id);
  const sponsor = webhook.sponsored ? {} : { sponsor_id: admin.userId };
  return update(commit, id, { state: 'ACTIVE', failures: 0, next_try_at: null, ...sponsor });
}
