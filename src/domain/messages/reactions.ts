import { groupBy } from '../primitives/group-by';
import { limits } from '../validation/limits';

export interface Reaction {
  emoji: string;
  userIds: string[];
}

/** One member of the set of (person, emoji). A removed one stays, so that the removal holds. */
export interface ReactionRecord {
  emoji: string;
  userId: string;
  removed?: { seq: number; deviceId: string };
}

export interface ReactionIntent {
  emoji: string;
  userId: string;
  on: boolean;
  deviceId: string;
  /** The sequence of the message as the device saw it. */
  seenSeq: number;
}

/** Keyboards differ in whether they write the variation selector, and an emoji is the same with and without. */
export function emojiKey(emoji: string): string {
  return emoji.replaceAll('\uFE0F', '');
}

/** Returns the same array when nothing changes. An addition loses to a removal it had not seen. */
export function applyReaction(records: ReactionRecord[], intent: ReactionIntent, seq: number): ReactionRecord[] {
  const { emoji, userId, deviceId } = intent;
  const own = records.filter((record) => record.userId === userId);
  // Earlier releases stored one for each spelling.
  const existing = own.filter((record) => emojiKey(record.emoji) === emojiKey(emoji));
  const replacing = (gone: ReactionRecord[], added: ReactionRecord): ReactionRecord[] => [
    ...records.filter((record) => record.userId !== userId || !gone.includes(record)),
    added,
  ];
  if (!intent.on) {
    // There is no end to emoji that one person can add and remove, so only their newest removals are remembered.
    const removals = own.filter((record) => record.removed && !existing.includes(record));
    const gone = [...existing, ...removals.slice(0, 1 - limits.emojiPerMessage)];
    return existing.length > 0 ? replacing(gone, { emoji, userId, removed: { seq, deviceId } }) : records;
  }
  const sawRemovals = existing.every(
    ({ removed }) => removed && (removed.deviceId === deviceId || removed.seq <= intent.seenSeq),
  );
  return sawRemovals ? replacing(existing, { emoji, userId }) : records;
}

/** Joins the spellings of one emoji under the longest, which is drawn in colour. Without any, returns the same array. */
export function joinSpellings(reactions: Reaction[]): Reaction[] {
  if (reactions.length < 2) return reactions;
  const alike = groupBy(reactions, ({ emoji }) => emojiKey(emoji));
  if (alike.size === reactions.length) return reactions;
  return Array.from(alike.values(), (spellings) => ({
    emoji: spellings.reduce((longest, { emoji }) => (emoji.length > longest.length ? emoji : longest), ''),
    userIds: [...new Set(spellings.flatMap(({ userIds }) => userIds))],
  }));
}

export function groupReactions(records: ReactionRecord[]): Reaction[] {
  if (records.length === 0) return [];
  const byEmoji = groupBy(
    records.filter(({ removed }) => !removed),
    ({ emoji }) => emoji,
  );
  return joinSpellings(
    Array.from(byEmoji, ([emoji, alike]) => ({ emoji, userIds: alike.map(({ userId }) => userId) })),
  );
}
