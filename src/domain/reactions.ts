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

/** Returns the same array when nothing changes. An addition loses to a removal it had not seen. */
export function applyReaction(records: ReactionRecord[], intent: ReactionIntent, seq: number): ReactionRecord[] {
  const { emoji, userId, deviceId } = intent;
  const existing = records.find((record) => record.emoji === emoji && record.userId === userId);
  const others = records.filter((record) => record !== existing);
  if (!intent.on) return existing ? [...others, { emoji, userId, removed: { seq, deviceId } }] : records;
  if (!existing) return [...records, { emoji, userId }];

  const { removed } = existing;
  const sawRemoval = removed && (removed.deviceId === deviceId || removed.seq <= intent.seenSeq);
  return sawRemoval ? [...others, { emoji, userId }] : records;
}

export function groupReactions(records: ReactionRecord[]): Reaction[] {
  if (records.length === 0) return [];
  const groups = new Map<string, string[]>();
  for (const { emoji, userId, removed } of records) {
    if (!removed) groups.set(emoji, [...(groups.get(emoji) ?? []), userId]);
  }
  return Array.from(groups, ([emoji, userIds]) => ({ emoji, userIds }));
}
