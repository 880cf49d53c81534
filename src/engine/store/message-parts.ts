import { joinReactionChanges, withReactionChanges } from '@/domain/messages/reactions';
import { withLaterTicks } from '@/domain/messages/ticks';
import type { MessageRow, RowOf } from '@/domain/rows/row';

/** A change that travels without its message. */
export type MessagePart = RowOf<'tick' | 'reactions'>;

function withPart(message: MessageRow, part: MessagePart): MessageRow {
  if (part.messageId !== message.id || part.seq <= message.seq) return message;
  if (part.kind === 'reactions') {
    const { seq, operationId, changes } = part;
    return { ...message, seq, operationId, reactions: withReactionChanges(message.reactions, changes) };
  }
  const { item, done, userId, at, seq } = part;
  return { ...message, ticks: withLaterTicks(message, { [item]: { done, userId, at, seq } }) };
}

/** Takes parts in the feed's order, since reactions raise the message's `seq`. Returns the same message if it has them all. */
export function withParts(message: MessageRow, parts: MessagePart[]): MessageRow {
  return parts.reduce(withPart, message);
}

/** Leaves one part for each checklist item, and one for each message's reactions, in the feed's order. */
export function joinParts(parts: MessagePart[]): MessagePart[] {
  const newest = new Map<string, MessagePart>();
  for (const part of parts.toSorted((one, other) => one.seq - other.seq)) {
    const earlier = newest.get(part.id);
    const isJoined = part.kind === 'reactions' && earlier?.kind === 'reactions';
    newest.delete(part.id);
    newest.set(part.id, isJoined ? { ...part, changes: joinReactionChanges(earlier.changes, part.changes) } : part);
  }
  return [...newest.values()];
}
