import { toPhrase, type Phrase, type PlainKey } from '@/domain/language/phrase';
import { isDeepEqual } from '@/domain/primitives/deep-equal';

export interface Tally {
  reason: Phrase;
  count: number;
}

export interface ReportedPerson {
  key: string;
  name: string;
  email: string | null;
  match: 'NEW' | 'EMAIL' | 'CHOSEN' | 'EARLIER';
  userId: string;
}

export interface ReportedChannel {
  id: string;
  sourceName: string;
  name: string;
  private: boolean;
  messages: number;
}

/** `graphql/schema.graphql` describes its fields. */
export interface ImportReport {
  counts: Record<
    'people' | 'bots' | 'channels' | 'conversations' | 'messages' | 'replies' | 'reactions' | 'pins' | 'files',
    number
  >;
  people: ReportedPerson[];
  channels: ReportedChannel[];
  skipped: Tally[];
  notes: Tally[];
}

export function emptyReport(): ImportReport {
  const counts = {
    people: 0,
    bots: 0,
    channels: 0,
    conversations: 0,
    messages: 0,
    replies: 0,
    reactions: 0,
    pins: 0,
    files: 0,
  };
  return { counts, people: [], channels: [], skipped: [], notes: [] };
}

export function tally(tallies: Tally[], sentence: PlainKey | Phrase, count = 1): void {
  if (count <= 0) return;
  const reason = toPhrase(sentence);
  const same = tallies.find((each) => each.reason.key === reason.key && isDeepEqual(each.reason.values, reason.values));
  if (same) same.count += count;
  else tallies.push({ reason, count });
}
