import { reactionChangesSince, type ReactionRecord } from '@/domain/messages/reactions';
import type { MessageRow, Row } from '@/domain/rows/row';
import { messageRowId } from '@/domain/rows/scope';
import { audience } from './audience';
import { reactionsOf, toMessageRow, type RowColumns } from './message-row';

// Its ids, numbers and the names of its fields.
const CHARACTERS_OF_AN_EMPTY_MESSAGE = 400;

export interface Change {
  audience: string;
  row: Row;
  /** About as many as it takes to send. */
  characters: number;
  /** Set if a lean reader who has the row as it was at `since` needs less of it: only its reactions, or nothing. */
  minor?: { since: number; reactions?: ReactionRecord[] };
}

/** Puts a change last among the newest of each row. One that a lean reader would do without answers for the one it replaces. */
export function supersede(newest: Map<string, Change>, change: Change): void {
  const { audience, row, minor } = change;
  const key = `${row.kind === 'removal' ? row.of : row.kind} ${audience} ${row.id}`;
  const earlier = newest.get(key);
  const since = earlier?.minor?.since ?? earlier?.row.seq ?? 0;
  newest.delete(key);
  newest.set(key, minor && since > minor.since ? { ...change, minor: { ...minor, since } } : change);
}

export function changeOfMessage(message: RowColumns): Change {
  const row = toMessageRow(message);
  row.operationId = message.operation_id ?? undefined;
  const { text, content, reactions, attachments, preview, mentions, thread, announced, ticks } = message;
  let characters = CHARACTERS_OF_AN_EMPTY_MESSAGE + text.length + reactions.length + attachments.length;
  for (const part of [content, preview, mentions, thread, announced, ticks]) characters += part?.length ?? 0;
  const since = message.major_seq;
  const minor = since === null ? undefined : { since, reactions: reactionsOf(message) };
  return { audience: audience.channel(row.channelId), row, characters, minor };
}

function reactionsRowOf(message: MessageRow, records: ReactionRecord[], levelAt: number): Row {
  const { id: messageId, channelId, position, threadId, replyNumber, seq, operationId } = message;
  const pointer = { channelId, messageId, position, threadId, replyNumber };
  const changes = reactionChangesSince(records, message.reactions, levelAt);
  return { kind: 'reactions', id: messageRowId(pointer), seq, operationId, ...pointer, changes };
}

/**
 * The rows that a reader needs of these changes. A lean one names `levelAt`, the cursor at which it last had everything.
 * Its cursor would not do: a row that changes again moves ahead in the feed, past pages that never had it.
 */
export function rowsFor(changes: Change[], levelAt: number | undefined): Row[] {
  return changes.flatMap(({ row, minor }) => {
    if (levelAt === undefined || !minor || minor.since > levelAt) return row;
    return row.kind === 'message' && minor.reactions ? reactionsRowOf(row, minor.reactions, levelAt) : [];
  });
}
