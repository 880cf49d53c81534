import type { LiveEvent } from '@/domain/protocol/row-sets';
import type { Row, RowOf } from '@/domain/rows/row';
import type { Connections } from './connections';

/** Whose presence one reader who is a guest may know. That goes by their copies of people's rows. */
export class GuestPresence {
  readonly #seen = new Set<string>();
  readonly #toldConnected = new Set<string>();

  constructor(copies: RowOf<'person'>[]) {
    for (const row of copies) this.take(row);
  }

  sees(userId: string): boolean {
    return this.#seen.has(userId);
  }

  /** Returns whether someone has come into sight or gone out of it. */
  take(copy: Row): boolean {
    const isSeen = copy.kind === 'person' && (copy.presence !== null || copy.lastSeenAt !== null);
    if (isSeen === this.#seen.has(copy.id)) return false;
    if (isSeen) this.#seen.add(copy.id);
    else this.#seen.delete(copy.id);
    return true;
  }

  /** Who has come and gone since the last call. Someone who is out of sight has gone. */
  takeChanges(connections: Connections): NonNullable<LiveEvent['connections']> {
    const changes = [...new Set([...this.#seen, ...this.#toldConnected])]
      .map((userId) => ({ userId, connected: this.#seen.has(userId) && connections.isShown(userId) }))
      .filter(({ userId, connected }) => connected !== this.#toldConnected.has(userId));
    for (const { userId, connected } of changes) {
      if (connected) this.#toldConnected.add(userId);
      else this.#toldConnected.delete(userId);
    }
    return changes;
  }
}
