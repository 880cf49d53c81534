/** Its name is its bot's. */
export interface IncomingWebhookRecord {
  workspace_id: string;
  id: string;
  channel_id: string;
  bot_id: string;
  /** Null once it is revoked. */
  token_hash: string | null;
  created_by: string;
  created_at: number;
  last_used_at: number | null;
}

export interface IncomingTables {
  incoming_webhooks: IncomingWebhookRecord;
}
