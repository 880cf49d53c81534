import { supersede, type Change } from '../feed/change';

/** Those of an audience who are sent a change: all of its readers, or only the older apps among them. */
export interface Hearers {
  audience: string;
  isOnlyOlderApps: boolean;
}

interface Backlog {
  newestOfEachRow: Map<string, Change>;
  /** The sequence of the newest change, and of the newest that is for all of the audience. */
  newest: number;
  newestForAll: number;
  /** Up to here, every reader has been offered what is for all. */
  servedToAll: number;
}

/** The newest change of each row that some reader has yet to be sent, by audience. */
export class UnsentChanges {
  readonly #byAudience = new Map<string, Backlog>();

  add(change: Change, { audience, isOnlyOlderApps }: Hearers): void {
    const backlog = this.#byAudience.get(audience) ?? {
      newestOfEachRow: new Map<string, Change>(),
      newest: 0,
      newestForAll: 0,
      servedToAll: change.row.seq - 1,
    };
    supersede(backlog.newestOfEachRow, change);
    backlog.newest = Math.max(backlog.newest, change.row.seq);
    if (!isOnlyOlderApps) backlog.newestForAll = backlog.newest;
    this.#byAudience.set(audience, backlog);
  }

  /** Whether any of that audience may have yet to be offered the change with that sequence. */
  isWaiting(audience: string, seq: number): boolean {
    return (this.#byAudience.get(audience)?.servedToAll ?? Infinity) < seq;
  }

  /** For when each of them has been offered everything up to that sequence. */
  noteServed({ audience, isOnlyOlderApps }: Hearers, upTo: number): void {
    const backlog = this.#byAudience.get(audience);
    if (!backlog) return;
    if (!isOnlyOlderApps) backlog.servedToAll = Math.max(backlog.servedToAll, upTo);
    else if (backlog.servedToAll < backlog.newestForAll) return;
    if (backlog.newest <= upTo) this.#byAudience.delete(audience);
    else for (const [key, { row }] of backlog.newestOfEachRow) if (row.seq <= upTo) backlog.newestOfEachRow.delete(key);
  }

  /** Those of the audiences that have a change after the cursor. */
  audiencesAfter(cursor: number, audiences: ReadonlySet<string>): string[] {
    const fewer = audiences.size < this.#byAudience.size ? audiences : this.#byAudience.keys();
    return [...fewer].filter((name) => audiences.has(name) && (this.#byAudience.get(name)?.newest ?? 0) > cursor);
  }

  /** In the order of the feed. */
  after(cursor: number, audiences: string[]): Change[] {
    const found: Change[] = [];
    for (const name of audiences) {
      for (const change of this.#byAudience.get(name)?.newestOfEachRow.values() ?? [])
        if (change.row.seq > cursor) found.push(change);
    }
    return found.sort((one, other) => one.row.seq - other.row.seq);
  }
}
