export type DeliveryOutcome = 'DELIVERED' | 'REFUSED' | 'TIMED_OUT' | 'UNREACHABLE' | 'BAD_CERTIFICATE' | 'BLOCKED';

export interface OutgoingWebhookRecord {
  id: string;
  workspace_id: string;
  channel_id: string;
  url: string;
  /** Not a hash, since every delivery is signed with it. */
  secret: string;
  skips_bots: number;
  /** The admin by whose right the messages leave. */
  sponsor_id: string;
  created_at: number;
  state: 'ACTIVE' | 'PAUSED' | 'GONE';
  /** This is the queue: the channel's messages after this position wait. */
  position: number;
  /** Of the first message that waits. */
  failures: number;
  next_try_at: number | null;
  tried_at: number | null;
  outcome: DeliveryOutcome | null;
  status: number | null;
}

export interface OutgoingTables {
  /** The bots that admins have made, as opposed to those of imports and incoming webhooks. */
  bots: { user_id: string; workspace_id: string; created_at: number };
  outgoing_webhooks: OutgoingWebhookRecord;
}
