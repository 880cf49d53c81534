import type { VersionVector } from '@/domain/merging/version-vector';
import type { Attachment } from '@/domain/messages/files';
import { groupReactions, type ReactionRecord } from '@/domain/messages/reactions';
import type { MessageRow } from '@/domain/rows/row';
import type { MessageRecord } from '../db/tables';

/** What every message has. With its extras, these are all the columns that a row is made from. */
export const CORE_COLUMNS = [
  'id',
  'seq',
  'operation_id',
  'channel_id',
  'position',
  'author_id',
  'text',
  'written_at',
  'arrived_at',
] as const;

/** As they stand in a message of text alone. */
export const NO_EXTRAS = {
  reply_to_id: null,
  reply_to_position: null,
  reactions: '[]',
  attachments: '[]',
  preview: null,
  version: '{}',
  changed_at: null,
  deleted: 0,
} satisfies Partial<MessageRecord>;

export type Core = Pick<MessageRecord, (typeof CORE_COLUMNS)[number]>;
export type Extras = Pick<MessageRecord, keyof typeof NO_EXTRAS>;

// Most messages have none of the three, and even parsing nothing adds up over a page of them.

export function reactionsOf(message: Extras): ReactionRecord[] {
  return message.reactions === '[]' ? [] : (JSON.parse(message.reactions) as ReactionRecord[]);
}

export function attachmentsOf(message: Extras): Attachment[] {
  return message.attachments === '[]' ? [] : (JSON.parse(message.attachments) as Attachment[]);
}

export function versionOf(message: Extras): VersionVector {
  return message.version === '{}' ? {} : (JSON.parse(message.version) as VersionVector);
}

export function toMessageRow(message: Core & Extras): MessageRow {
  return rowOfParts(message, message);
}

export function rowOfParts(core: Core, extras: Extras): MessageRow {
  const { reply_to_id: replyId, reply_to_position: replyPosition } = extras;
  return {
    kind: 'message',
    id: core.id,
    seq: core.seq,
    channelId: core.channel_id,
    position: core.position,
    authorId: core.author_id,
    text: core.text,
    replyTo: replyId && replyPosition ? { id: replyId, position: replyPosition } : null,
    reactions: groupReactions(reactionsOf(extras)),
    attachments: attachmentsOf(extras),
    preview: extras.preview ? (JSON.parse(extras.preview) as MessageRow['preview']) : null,
    writtenAt: core.written_at,
    arrivedAt: core.arrived_at,
    edited: extras.changed_at !== null && !extras.deleted,
    deleted: extras.deleted === 1,
    version: versionOf(extras),
  };
}
