import type { Database } from '../../db/tables';
import { audience } from './audience';
import { readAtHead } from './head';

// Reaches back to the cursors of those who were connected a moment ago. Reading so much takes about 50 ms.
const FIRST_STRETCH = 50_000;

interface Entry {
  seq: number;
  /** Set for a change that is only on request, for a lean reader who was level at this sequence or later. */
  onRequestSince?: number | null;
}

/**
 * Which sequences of a workspace's newest changes belong to each audience. A row only ever moves ahead in the feed, so
 * a read that begins later finds nothing in this stretch that is not listed here.
 */
export class FeedIndex {
  /** It covers the sequences after `from`, up to and including `to`. */
  from = Infinity;
  to = 0;
  readonly #byAudience = new Map<string, Entry[]>();

  async extendToHead(database: Database, workspaceId: string): Promise<void> {
    const { head, after, messages, others } = await readAtHead(database, workspaceId, async (db, { seq }) => {
      const after = this.from === Infinity ? Math.max(0, seq - FIRST_STRETCH) : this.to;
      const messages = db.selectFrom('messages').select(['seq', 'channel_id']);
      const others = db.selectFrom('changes').select(['seq', 'audience', 'major_seq', 'on_request_seq']);
      return {
        after,
        messages: await messages.where('workspace_id', '=', workspaceId).where('seq', '>', after).execute(),
        others: await others.where('workspace_id', '=', workspaceId).where('seq', '>', after).execute(),
      };
    });
    for (const { seq, channel_id } of messages) this.#add(audience.channel(channel_id), { seq });
    for (const { seq, audience: name, major_seq, on_request_seq } of others)
      this.#add(name, { seq, onRequestSince: on_request_seq === seq ? major_seq : null });
    this.from = Math.min(this.from, after);
    this.to = head.seq;
  }

  /** In order. A row may have moved on from one of them. */
  find(
    audiences: string[],
    { after, upTo, levelAt = -1 }: { after: number; upTo: number; levelAt?: number },
  ): number[] {
    const found: number[] = [];
    for (const name of audiences) {
      for (const { seq, onRequestSince } of this.#byAudience.get(name) ?? [])
        if (seq > after && seq <= upTo && (onRequestSince ?? Infinity) > levelAt) found.push(seq);
    }
    return found.sort((one, other) => one - other);
  }

  #add(name: string, entry: Entry): void {
    const entries = this.#byAudience.get(name);
    if (entries) entries.push(entry);
    else this.#byAudience.set(name, [entry]);
  }
}
