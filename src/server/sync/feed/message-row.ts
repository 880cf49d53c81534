import { sql } from 'kysely';
import type { VersionVector } from '@/domain/merging/version-vector';
import type { AnnouncedFile, Attachment } from '@/domain/messages/files';
import type { Mentioned } from '@/domain/messages/mentioned';
import { groupReactions, type ReactionRecord } from '@/domain/messages/reactions';
import { noReplies, type ThreadSummary } from '@/domain/messages/threads';
import type { Ticks } from '@/domain/messages/ticks';
import type { MessageRow } from '@/domain/rows/row';
import type { MessageRecord } from '../../db/tables';

/** What every message has. With its extras, these are all the columns that a row is made from. */
const CORE_COLUMNS = [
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

type CoreColumn = (typeof CORE_COLUMNS)[number];
type ServerOnlyColumn = 'workspace_id' | 'search_text' | 'changed_on';

/** Any column that is not named above, so a new one needs a default below, and is then read wherever rows are. */
type Extras = Omit<MessageRecord, CoreColumn | ServerOnlyColumn>;

/** The columns of a plain message. A new message starts from these, and a deleted one keeps only its thread and revision. */
export const NO_EXTRAS: Extras = {
  content: null,
  reply_to_id: null,
  reply_to_position: null,
  thread_id: null,
  reply_number: null,
  also_in_channel: 0,
  thread: null,
  mentions: null,
  reactions: '[]',
  attachments: '[]',
  announced: null,
  needs_acknowledgement: 0,
  urgent: 0,
  wording: null,
  reminded_at: null,
  ticks: null,
  document_id: null,
  revision_number: null,
  replaced_by: null,
  imported: 0,
  preview: null,
  version: '{}',
  changed_at: null,
  deleted: 0,
  major_seq: null,
};

export const ROW_COLUMNS = [...CORE_COLUMNS, ...(Object.keys(NO_EXTRAS) as (keyof Extras)[])];

export type RowColumns = Pick<MessageRecord, CoreColumn> & Extras;

/** In SQL, whether a message is anything but plain. */
export const hasExtras = sql<boolean>`(${sql.join(
  Object.entries(NO_EXTRAS).map(([column, plain]) =>
    plain === null ? sql`${sql.ref(column)} is not null` : sql`${sql.ref(column)} <> ${sql.lit(plain)}`,
  ),
  sql` or `,
)})`;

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

export function announcedOf({ announced }: Extras): AnnouncedFile[] | undefined {
  return announced ? (JSON.parse(announced) as AnnouncedFile[]) : undefined;
}

export function ticksOf({ ticks }: Extras): Ticks | undefined {
  return ticks ? (JSON.parse(ticks) as Ticks) : undefined;
}

export function contentOf({ content }: Extras): MessageRow['content'] {
  return content ? (JSON.parse(content) as MessageRow['content']) : undefined;
}

export function mentionsOf({ mentions }: Pick<Extras, 'mentions'>): Mentioned[] | undefined {
  return mentions ? (JSON.parse(mentions) as Mentioned[]) : undefined;
}

export function summaryOfThread({ thread }: Extras): ThreadSummary {
  return thread ? (JSON.parse(thread) as ThreadSummary) : noReplies;
}

/** It has to name even the optional fields, so that the type checker asks for a new one. Only the feed adds `operationId`. */
export function toMessageRow(message: RowColumns): MessageRow {
  const { reply_to_id: replyId, reply_to_position: replyPosition } = message;
  const { document_id: documentId, revision_number: number } = message;
  return {
    kind: 'message' as const,
    id: message.id,
    // An imported message has 0, and the first releases' apps keep only rows above that.
    seq: Math.max(message.seq, 1),
    operationId: undefined,
    channelId: message.channel_id,
    position: message.position,
    authorId: message.author_id,
    text: message.text,
    content: contentOf(message),
    replyTo: replyId && replyPosition ? { id: replyId, position: replyPosition } : null,
    threadId: message.thread_id ?? undefined,
    replyNumber: message.reply_number ?? undefined,
    alsoInChannel: message.also_in_channel === 1 || undefined,
    thread: message.thread ? summaryOfThread(message) : undefined,
    mentions: mentionsOf(message),
    reactions: groupReactions(reactionsOf(message)),
    attachments: attachmentsOf(message),
    announced: announcedOf(message),
    needsAcknowledgement: message.needs_acknowledgement === 1 || undefined,
    urgent: message.urgent === 1 || undefined,
    wording: message.wording ?? undefined,
    remindedAt: message.reminded_at ?? undefined,
    ticks: ticksOf(message),
    revision: documentId && number ? { documentId, number } : undefined,
    replacedBy: message.replaced_by ? (JSON.parse(message.replaced_by) as MessageRow['replacedBy']) : undefined,
    imported: message.imported === 1 || undefined,
    preview: message.preview ? (JSON.parse(message.preview) as MessageRow['preview']) : null,
    writtenAt: message.written_at,
    arrivedAt: message.arrived_at,
    edited: message.changed_at !== null && !message.deleted,
    deleted: message.deleted === 1,
    version: versionOf(message),
  } satisfies Record<keyof MessageRow, unknown>;
}
