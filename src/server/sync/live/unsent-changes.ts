import { supersede, type Change } from '../feed/change';

/** The newest change of each row that some reader has yet to be sent, by audience. */
export class UnsentChanges {
  readonly #byAudience = new Map<string, Map<string, Change>>();

  add(change: Change): void {
    const newest = this.#byAudience.get(change.audience) ?? new Map<string, Change>();
    supersede(newest, change);
    this.#byAudience.set(change.audience, newest);
  }

  audiences(): string[] {
    return [...this.#byAudience.keys()];
  }

  drop(audiences: Iterable<string>): void {
    for (const audience of audiences) this.#byAudience.delete(audience);
  }

  /** In the order of the feed. */
  after(cursor: number, audiences: ReadonlySet<string>): Change[] {
    const found: Change[] = [];
    for (const name of audiences.size < this.#byAudience.size ? audiences : this.#byAudience.keys()) {
      if (!audiences.has(name)) continue;
      for (const change of this.#byAudience.get(name)?.values() ?? []) if (change.row.seq > cursor) found.push(change);
    }
    return found.sort((one, other) => one.row.seq - other.row.seq);
  }
}
