import { tasksOf } from '@/domain/markup/tasks';
import type { MessageRow } from '@/domain/rows/row';

type UnexportedField = 'kind' | 'seq' | 'operationId' | 'replyTo' | 'preview' | 'deleted' | 'version';

/** The type asks for every other field of the row, so a new one is either exported or named above. */
type ExportedMessage = Record<Exclude<keyof MessageRow, UnexportedField> | 'replyToId', unknown>;

/** Each with the words of its item, since no other program can tell them from its key. */
function describeTicks({ text, ticks }: MessageRow): object[] | undefined {
  if (!ticks) return undefined;
  return tasksOf(text).flatMap(({ key, text: item }) => {
    const tick = ticks[key];
    return tick ? { item, done: tick.done, userId: tick.userId, at: new Date(tick.at) } : [];
  });
}

/** A line of `messages.jsonl`. Adds the ids of the message's files to `fileIds`. */
export function describeMessage(row: MessageRow, fileIds: string[]): ExportedMessage {
  const { id, channelId, position, authorId, text, content, edited, reactions } = row;
  const attachments = row.attachments.map(({ id, name, type, size, missing }) => {
    if (!missing) fileIds.push(id);
    return { id, name, type, size, path: missing ? null : `files/${id}` };
  });
  const replyToId = row.replyTo?.id ?? null;
  const times = { writtenAt: new Date(row.writtenAt), arrivedAt: new Date(row.arrivedAt), imported: row.imported };
  const { threadId = null, replyNumber, alsoInChannel, thread, mentions } = row;
  const place = { id, channelId, position, replyToId, threadId, replyNumber, alsoInChannel, thread };
  const { needsAcknowledgement, urgent, wording, remindedAt, revision, replacedBy } = row;
  const order = { needsAcknowledgement, urgent, wording, remindedAt: remindedAt && new Date(remindedAt) };
  const announced = row.announced?.map(({ id, name, type, size, state }) => ({ id, name, type, size, state }));
  const files = { attachments, announced, revision, replacedBy };
  const ticks = describeTicks(row);
  return { ...place, authorId, text, content, mentions, ...times, edited, reactions, ticks, ...order, ...files };
}

/** Everyone whom a message's line names. */
export function peopleIn({ authorId, reactions, mentions = [], thread, ticks = {} }: MessageRow): string[] {
  const named = [...reactions, ...mentions, ...(thread ? [thread] : [])].flatMap(({ userIds }) => userIds);
  return [authorId, ...named, ...Object.values(ticks).map(({ userId }) => userId)];
}
