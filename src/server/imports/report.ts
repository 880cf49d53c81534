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
  inactive?: 'GUEST' | 'DEACTIVATED';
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

function findTally(tallies: Tally[], { key, values }: Phrase): Tally | undefined {
  return tallies.find(({ reason }) => reason.key === key && isDeepEqual(reason.values, values));
}

export function untally(tallies: Tally[], reason: Phrase): void {
  const same = findTally(tallies, reason);
  if (same && --same.count === 0) tallies.splice(tallies.indexOf(same), 1);
}

export function tally(tallies: Tally[], sentence: PlainKey | Phrase, count = 1): void {
  if (count <= 0) return;
  const reason = toPhrase(sentence);
  const same = findTally(tallies, reason);
  if (same) same.count += count;
  else tallies.push({ reason, count });
}
