import type { DeliveryOutcome, OutgoingWebhookRecord } from '../db/outgoing-tables';
import type { Database } from '../db/tables';
import type { CoreServices } from '../sync/core-services';
import { joinedChannelIds, type Viewer } from '../sync/feed/viewer';
import { isSponsored, waitingMessages, webhooksWithChannels } from './queue';

const MOST_COUNTED = 1_000;

interface WebhookListing {
  id: string;
  channelId: string;
  url: string;
  skipBots: boolean;
  state: OutgoingWebhookRecord['state'] | 'ORPHANED';
  waiting: number | null;
  nextTryAt: number | null;
  lastAttempt: { at: number; outcome: DeliveryOutcome; status: number | null } | null;
}

async function countWaiting(db: Database, webhook: OutgoingWebhookRecord): Promise<number> {
  return (await waitingMessages(db, webhook).select('position').limit(MOST_COUNTED).execute()).length;
}

/** An admin outside a private channel learns that it has a webhook, but neither its traffic nor where to read it. */
export async function listWebhooks({ db, background }: CoreServices, admin: Viewer): Promise<WebhookListing[]> {
  const joined = new Set(await joinedChannelIds(db, admin.userId));
  const webhooks = await webhooksWithChannels(db)
    .selectAll('outgoing_webhooks')
    .select((webhook) => ['private', isSponsored(webhook).as('sponsored')])
    .where('channels.workspace_id', '=', admin.workspaceId)
    .orderBy('created_at')
    .orderBy('outgoing_webhooks.id')
    .execute();

  const listings: WebhookListing[] = [];
  for (const webhook of webhooks) {
    const { id, channel_id: channelId, url, tried_at: at, outcome, status } = webhook;
    const isOpen = !webhook.private || joined.has(channelId);
    const state = webhook.sponsored ? webhook.state : 'ORPHANED';
    const waiting = isOpen ? await countWaiting(db, webhook) : null;
    listings.push({
      id,
      channelId,
      url: isOpen ? url : new URL(url).origin,
      skipBots: webhook.skips_bots === 1,
      state,
      waiting,
      nextTryAt: state === 'ACTIVE' && waiting ? webhook.next_try_at : null,
      lastAttempt: isOpen && at !== null && outcome ? { at, outcome, status } : null,
    });
    await background.pause();
  }
  return listings;
}
