import type { Attachment } from '@/domain/files';
import { groupReactions, type ReactionRecord } from '@/domain/reactions';
import type { MessageRow } from '@/domain/rows';
import type { VersionVector } from '@/domain/version-vector';
import type { MessageRecord } from '../db/tables';

/** The columns that a row is made from. Reading the others too would slow a catch-up down. */
export const ROW_COLUMNS = [
  'id',
  'seq',
  'operation_id',
  'channel_id',
  'position',
  'author_id',
  'text',
  'reply_to_id',
  'reply_to_position',
  'reactions',
  'attachments',
  'preview',
  'version',
  'written_at',
  'arrived_at',
  'changed_at',
  'deleted',
] as const;

export type RowRecord = Pick<MessageRecord, (typeof ROW_COLUMNS)[number]>;

// Most messages have none of the three, and even parsing nothing adds up over a page of them.

export function reactionsOf(message: RowRecord): ReactionRecord[] {
  return message.reactions === '[]' ? [] : (JSON.parse(message.reactions) as ReactionRecord[]);
}

export function attachmentsOf(message: RowRecord): Attachment[] {
  return message.attachments === '[]' ? [] : (JSON.parse(message.attachments) as Attachment[]);
}

export function versionOf(message: RowRecord): VersionVector {
  return message.version === '{}' ? {} : (JSON.parse(message.version) as VersionVector);
}

export function toMessageRow(message: RowRecord): MessageRow {
  const { reply_to_id: replyId, reply_to_position: replyPosition } = message;
  return {
    kind: 'message',
    id: message.id,
    seq: message.seq,
    channelId: message.channel_id,
    position: message.position,
    authorId: message.author_id,
    text: message.text,
    replyTo: replyId && replyPosition ? { id: replyId, position: replyPosition } : null,
    reactions: groupReactions(reactionsOf(message)),
    attachments: attachmentsOf(message),
    preview: message.preview ? (JSON.parse(message.preview) as MessageRow['preview']) : null,
    writtenAt: message.written_at,
    arrivedAt: message.arrived_at,
    edited: message.changed_at !== null && !message.deleted,
    deleted: message.deleted === 1,
    version: versionOf(message),
  };
}
