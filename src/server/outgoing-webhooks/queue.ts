import type { ExpressionWrapper, ExpressionBuilder, SelectQueryBuilder, SqlBool } from 'kysely';
import { HOUR } from '@/domain/primitives/time';
import { isAdmin, roles } from '@/domain/workspace/roles';
import type { OutgoingWebhookRecord } from '../db/outgoing-tables';
import type { Database, MessageQuery, Tables } from '../db/tables';

// A webhook's queue is its position in the channel. So a message is queued by being stored, whichever process stored it.

export const LONGEST_WAIT = HOUR;

type Joined = 'outgoing_webhooks' | 'channels';

export function webhooksWithChannels(db: Database): SelectQueryBuilder<Tables, Joined, object> {
  return db
    .selectFrom('outgoing_webhooks')
    .innerJoin('channels', (join) =>
      join
        .onRef('channels.workspace_id', '=', 'outgoing_webhooks.workspace_id')
        .onRef('channels.id', '=', 'channel_id'),
    );
}

/** Whether its sponsor is active and, for a private channel, still an admin who is in it. */
export function isSponsored(webhook: ExpressionBuilder<Tables, Joined>): ExpressionWrapper<Tables, Joined, SqlBool> {
  const sponsors = webhook.selectFrom('users').select('users.id').whereRef('users.id', '=', 'sponsor_id');
  return webhook.exists(
    sponsors.where('users.active', '=', 1).where((sponsor) => {
      const membership = sponsor
        .selectFrom('memberships')
        .select('user_id')
        .whereRef('user_id', '=', 'users.id')
        .whereRef('memberships.channel_id', '=', 'channels.id')
        .where('memberships.active', '=', 1);
      const isInside = sponsor.and([sponsor('role', 'in', roles.filter(isAdmin)), sponsor.exists(membership)]);
      return sponsor.or([sponsor('private', '=', 0), isInside]);
    }),
  );
}

/** Those that are behind their channel, and may deliver now. */
export function dueWebhooks(db: Database, now: number): SelectQueryBuilder<Tables, Joined, object> {
  return webhooksWithChannels(db)
    .where('state', '=', 'ACTIVE')
    .whereRef('position', '<', 'last_position')
    .where((webhook) =>
      webhook.or([
        webhook('next_try_at', 'is', null),
        webhook('next_try_at', '<=', now),
        // Only a clock that was wrong can have set this.
        webhook('next_try_at', '>', now + 2 * LONGEST_WAIT),
      ]),
    )
    .where(isSponsored);
}

export function waitingMessages(db: Database, webhook: OutgoingWebhookRecord): MessageQuery {
  const { workspace_id, channel_id } = webhook;
  const waiting = db
    .selectFrom('messages')
    .where((message) => message.and({ workspace_id, channel_id, deleted: 0, imported: 0 }))
    .where('position', '>', webhook.position)
    .orderBy('position');
  if (!webhook.skips_bots) return waiting;
  return waiting.where(
    (message) => message.selectFrom('users').select('kind').whereRef('id', '=', 'author_id'),
    '=',
    'person',
  );
}
