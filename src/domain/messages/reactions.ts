import * as z from 'zod/mini';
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
  /** When it was added, if that is known. */
  seq?: number;
  removed?: { seq: number; deviceId: string };
}

/** One of a message's emoji as it is now, with who has come to it and who has gone. */
export const reactionChangeSchema = z.object({
  emoji: z.string(),
  added: z.optional(z.array(z.string())),
  removed: z.optional(z.array(z.string())),
});
export type ReactionChange = z.infer<typeof reactionChangeSchema> & {
  /** The emoji had nobody left in between, so only those added have it. Only joining two changes sets this. */
  isAnew?: boolean;
};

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
  return sawRemovals ? replacing(existing, { emoji, userId, seq }) : records;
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
  const current = records.filter(({ removed }) => !removed);
  return joinSpellings(current.map(({ emoji, userId }) => ({ emoji, userIds: [userId] })));
}

/** What has happened to `reactions`, which are those records grouped, after the sequence `since`. */
export function reactionChangesSince(
  records: ReactionRecord[],
  reactions: Reaction[],
  since: number,
): ReactionChange[] {
  const recent = records.filter(({ seq = 0, removed }) => (removed?.seq ?? seq) > since);
  const byEmoji = groupBy(recent, ({ emoji }) => emojiKey(emoji));
  return reactions.map(({ emoji }) => {
    const idsOf = (areRemoved: boolean): string[] | undefined => {
      const found = byEmoji.get(emojiKey(emoji))?.filter(({ removed }) => Boolean(removed) === areRemoved);
      return found?.length ? found.map(({ userId }) => userId) : undefined;
    };
    return { emoji, added: idsOf(false), removed: idsOf(true) };
  });
}

function idsAfter(userIds: string[] = [], { added = [], removed = [] }: ReactionChange): string[] {
  const moved = new Set([...added, ...removed]);
  return [...userIds.filter((id) => !moved.has(id)), ...added];
}

/** Takes reactions as they were at any time from `since` on. An emoji that the changes do not name has nobody left. */
export function withReactionChanges(reactions: Reaction[], changes: ReactionChange[]): Reaction[] {
  const held = new Map(joinSpellings(reactions).map(({ emoji, userIds }) => [emojiKey(emoji), userIds]));
  return changes.map((change) => ({
    emoji: change.emoji,
    userIds: idsAfter(change.isAnew ? [] : held.get(emojiKey(change.emoji)), change),
  }));
}

/** One list of changes that does what these two do in turn. */
export function joinReactionChanges(earlier: ReactionChange[], later: ReactionChange[]): ReactionChange[] {
  return later.map((change) => {
    const before = earlier.find(({ emoji }) => emojiKey(emoji) === emojiKey(change.emoji));
    const removed = [...new Set([...(before?.removed ?? []), ...(change.removed ?? [])])];
    return { emoji: change.emoji, added: idsAfter(before?.added, change), removed, isAnew: !before || before.isAnew };
  });
}
