import type { LiveEvent, PersonState } from '@/domain/protocol/row-sets';
import type { RowOf } from '@/domain/rows/row';
import type { LiveReader } from './live-reader';

interface Watched {
  readers: Set<LiveReader>;
  /** As last published, so without what the person hides. */
  row?: RowOf<'person'>;
}

function isSame(one: PersonState, other: PersonState | undefined): boolean {
  return one.connected === other?.connected && one.presence === other.presence && one.lastSeenAt === other.lastSeenAt;
}

/** Which readers show which people, and what each has been told of them. */
export class WatchedPeople {
  readonly #people = new Map<string, Watched>();
  readonly #told = new Map<LiveReader, Map<string, PersonState | undefined>>();
  readonly #touched = new Set<Watched>();

  constructor(
    private readonly isConnected: (userId: string) => boolean,
    private readonly maySee: (reader: LiveReader, userId: string) => boolean,
  ) {}

  /** Replaces those whom the reader watches. Returns the ones whose rows have to be read and taken. */
  set(reader: LiveReader, userIds: string[]): string[] {
    const before = this.#told.get(reader);
    const told = new Map(userIds.map((userId) => [userId, before?.get(userId)]));
    for (const userId of before?.keys() ?? []) {
      const readers = this.#people.get(userId)?.readers;
      if (!told.has(userId) && readers?.delete(reader) && readers.size === 0) this.#people.delete(userId);
    }
    for (const userId of userIds) {
      const watched = this.#people.get(userId) ?? { readers: new Set() };
      watched.readers.add(reader);
      this.#people.set(userId, watched);
    }
    if (told.size > 0) this.#told.set(reader, told);
    else this.#told.delete(reader);
    return [...told.keys()].filter((userId) => !this.#people.get(userId)?.row);
  }

  /** Returns whether that is news to anyone. A read may be overtaken by the feed, or the feed by a read. */
  take(row: RowOf<'person'>): boolean {
    const watched = this.#people.get(row.id);
    if (!watched || (watched.row?.seq ?? 0) >= row.seq) return false;
    watched.row = row;
    this.#touched.add(watched);
    return true;
  }

  /** The watchers of these people, and of those whose rows have been taken since the last call. */
  takeReadersToTell(userIds: string[]): LiveReader[] {
    const people = [...this.#touched, ...userIds.flatMap((userId) => this.#people.get(userId) ?? [])];
    this.#touched.clear();
    return [...new Set(people.flatMap(({ readers }) => [...readers]))];
  }

  /** Sends what differs from what it was told. Readers with the same news share an event, which is serialised once. */
  tell(reader: LiveReader, shared = new Map<string, LiveEvent>()): void {
    const told = this.#told.get(reader);
    if (!told) return;
    const people = [...told].flatMap(([userId, last]) => {
      const takenBack = last && { userId, connected: false, presence: null, lastSeenAt: null };
      const state = this.maySee(reader, userId) ? this.#stateOf(userId) : takenBack;
      return state && !isSame(state, last) ? state : [];
    });
    if (people.length === 0) return;
    for (const state of people) told.set(state.userId, state);
    const key = JSON.stringify(people);
    const event = shared.get(key) ?? { people };
    shared.set(key, event);
    reader.events.push(event);
  }

  #stateOf(userId: string): PersonState | undefined {
    const row = this.#people.get(userId)?.row;
    if (!row) return undefined;
    const { presence, lastSeenAt } = row;
    // Another process may be slower to take back someone who has just hidden.
    return { userId, connected: presence !== null && this.isConnected(userId), presence, lastSeenAt };
  }
}
