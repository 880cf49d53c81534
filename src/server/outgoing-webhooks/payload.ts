import { createHmac, randomBytes } from 'node:crypto';
import { filePath, filesOf } from '@/domain/messages/files';
import { SECOND } from '@/domain/primitives/time';
import type { MessageRecord, UserRecord } from '../db/tables';
import { toMessageRow } from '../sync/feed/message-row';

const SECRET_PREFIX = 'whsec_';

export interface Payload {
  /** The same at every attempt, so that a receiver can tell a repeat. */
  id: string;
  body: string;
}

export function newSecret(): string {
  return SECRET_PREFIX + randomBytes(32).toString('base64');
}

/** The message as it reads now. No `text` stands at the top, so an incoming webhook cannot post it back. */
export function payloadOf(message: MessageRecord, author: UserRecord, channelName: string): Payload {
  const row = toMessageRow(message);
  const data = {
    id: row.id,
    position: row.position,
    text: row.text,
    channel: { id: row.channelId, name: channelName },
    author: { id: author.id, name: author.name, bot: author.kind === 'bot' },
    threadId: row.threadId ?? null,
    replyToId: row.replyTo?.id ?? null,
    mentionedIds: [...new Set(row.mentions?.flatMap(({ userIds }) => userIds))],
    needsAcknowledgement: row.needsAcknowledgement === true,
    urgent: row.urgent === true,
    attachments: filesOf(row)
      .filter(({ state, missing }) => state !== 'cancelled' && !missing)
      .map(({ id, name, type, size, state }) => ({
        id,
        name,
        type,
        size,
        url: filePath(id),
        ready: state === 'ready',
      })),
  };
  const timestamp = new Date(row.arrivedAt).toISOString();
  return { id: `msg_${row.id}`, body: JSON.stringify({ type: 'message.created', timestamp, data }) };
}

/** As Standard Webhooks has them. Receivers refuse an old timestamp, so each attempt is signed afresh. */
export function signedHeaders({ id, body }: Payload, secret: string, now: number): Record<string, string> {
  const timestamp = String(Math.floor(now / SECOND));
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` };
}
