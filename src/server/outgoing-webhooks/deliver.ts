import { SECOND } from '@/domain/primitives/time';
import type { OutgoingWebhookRecord } from '../db/outgoing-tables';
import { readUser } from '../people/people';
import { attemptDelivery, type Attempt, type WebhookServices } from './attempt';
import { payloadOf } from './payload';
import { dueWebhooks, LONGEST_WAIT, waitingMessages } from './queue';

const FIRST_WAIT = 5 * SECOND;
// An import may have added a million messages that are not delivered.
const POSITIONS_PER_READ = 2_000;

type Progress = Partial<OutgoingWebhookRecord>;

function movedTo(position: number): Progress {
  return { position, failures: 0, next_try_at: null };
}

/** It never gives up on a message, since the next must not overtake it. */
function afterFailure(webhook: OutgoingWebhookRecord, { status, retryAfter }: Attempt, now: number): Progress {
  if (status === 410) return { state: 'GONE', next_try_at: null };
  const wait = Math.min(Math.max(FIRST_WAIT * 2 ** webhook.failures, retryAfter), LONGEST_WAIT);
  return { failures: webhook.failures + 1, next_try_at: now + wait };
}

/**
 * Tries the first message that waits, and returns false if the webhook is not due. It is read anew each time, so that a
 * pause, a deletion or its sponsor's leaving holds from the next message on.
 */
export async function deliverNext(services: WebhookServices, id: string, stopping: AbortSignal): Promise<boolean> {
  const { db, now } = services;
  const webhook = await dueWebhooks(db, now())
    .selectAll('outgoing_webhooks')
    .select(['name as channelName', 'last_position'])
    .where('outgoing_webhooks.id', '=', id)
    .executeTakeFirst();
  if (!webhook) return false;
  const { channel_id, position } = webhook;
  const upTo = Math.min(webhook.last_position, position + POSITIONS_PER_READ);
  const message = await waitingMessages(db, webhook)
    .where('position', '<=', upTo)
    .selectAll()
    .limit(1)
    .executeTakeFirst();

  let progress = movedTo(upTo);
  if (message) {
    const payload = payloadOf(message, await readUser(db, message.author_id), webhook.channelName);
    const attempt = await attemptDelivery(services, webhook, payload, stopping);
    const { outcome, status } = attempt;
    // The receiver is not to blame for the server's stop.
    if (stopping.aborted && status === null) return false;
    const next = outcome === 'DELIVERED' ? movedTo(message.position) : afterFailure(webhook, attempt, now());
    progress = { ...next, tried_at: now(), outcome, status };
  }
  // A process that has lost its lock must not move the position back.
  await db
    .updateTable('outgoing_webhooks')
    .set(progress)
    .where((row) => row.and({ id, channel_id, position }))
    .execute();
  return true;
}
