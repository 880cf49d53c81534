import { groupBy } from '@/domain/primitives/group-by';
import { SECOND } from '@/domain/primitives/time';
import type { LiveEvent } from '@/domain/protocol/row-sets';
import type { RowOf } from '@/domain/rows/row';
import { limits } from '@/domain/validation/limits';
import type { Siblings } from '../../cluster/siblings';
import { inChunks } from '../../db/chunks';
import type { Database } from '../../db/tables';
import type { Background } from '../../runtime/background';
import { audience, type Reader } from '../feed/audience';
import type { Change } from '../feed/change';
import { readPublishedRow } from '../feed/feed';
import { isLargeWorkspace } from '../feed/large-workspace';
import { readPublishedPeople } from '../feed/published-people';
import type { Viewer } from '../feed/viewer';
import { Connections } from './connections';
import { GuestPresence } from './guest-presence';
import type { LiveReader } from './live-reader';
import { WatchedPeople } from './watched-people';

// In a crowd, arrivals and departures are gathered, so that each reader and sibling gets one notice for many.
const CROWD_DELAY = 2 * SECOND;

export interface PresencePorts {
  db: Database;
  background: Background;
  siblings: Siblings;
  onLastDisconnect: (viewer: Viewer) => Promise<void>;
}

/** What is read for a reader in the transaction with which it joins. */
interface Arrival {
  person: RowOf<'person'> | undefined;
  isLarge: boolean;
  /** For a guest, their copies of people's rows. */
  copies: RowOf<'person'>[] | undefined;
}

/** Tells the live readers of one workspace who is connected. In a large one, lean readers hear only of whom they watch. */
export class RoomPresence {
  readonly #hearingOfAll = new Set<LiveReader>();
  /** The other readers, by socket. */
  readonly #watching = new Map<object | undefined, LiveReader>();
  readonly #readerCounts = new Map<string, number>();
  readonly #connections = new Connections();
  readonly #guests = new Map<LiveReader, GuestPresence>();
  readonly #watched = new WatchedPeople(
    (userId) => this.#connections.isShown(userId),
    (reader, userId) => this.#guests.get(reader)?.sees(userId) ?? true,
  );
  /** Those who have come or gone here since the siblings were last told. */
  readonly #unannounced = new Set<string>();
  #readers = 0;
  #isLarge = false;
  #isGathering = false;
  #hasNews = false;

  constructor(
    private readonly ports: PresencePorts,
    private readonly workspaceId: string,
  ) {
    ports.siblings.tell({ kind: 'rollCall', workspaceId });
  }

  async readArrival(db: Database, { userId, directory }: Reader): Promise<Arrival> {
    return {
      person: await readPublishedRow(db, this.workspaceId, 'person', userId),
      isLarge: this.#isLarge || (await isLargeWorkspace(db, this.workspaceId)),
      copies:
        directory === audience.workspace ? undefined : await readPublishedPeople(db, this.workspaceId, { directory }),
    };
  }

  /** Returns what goes in the reader's first event. */
  join(reader: LiveReader, { person, isLarge, copies }: Arrival): Pick<LiveEvent, 'connections' | 'people'> {
    const { userId } = reader.session;
    const { isLean, socket, connectedDigest } = reader.options;
    if (isLarge) this.#becomeLarge();
    this.#showConnected(userId, Boolean(person?.presence));
    this.#readers++;
    this.#readerCounts.set(userId, (this.#readerCounts.get(userId) ?? 0) + 1);
    const guest = copies && new GuestPresence(copies);
    if (guest) this.#guests.set(reader, guest);
    if (this.#isLarge && isLean) {
      this.#watching.set(socket, reader);
      return { people: [] };
    }
    this.#hearingOfAll.add(reader);
    if (guest) return { connections: guest.takeChanges(this.#connections) };
    return connectedDigest === this.#connections.digest() ? {} : { connections: this.#connections.shown() };
  }

  leave(reader: LiveReader): void {
    const { session, options } = reader;
    this.#readers--;
    this.#guests.delete(reader);
    this.#hearingOfAll.delete(reader);
    if (this.#watching.get(options.socket) === reader) this.#watching.delete(options.socket);
    this.#watched.set(reader, []);
    const others = (this.#readerCounts.get(session.userId) ?? 0) - 1;
    if (others > 0) return void this.#readerCounts.set(session.userId, others);
    this.#readerCounts.delete(session.userId);
    this.#showConnected(session.userId, false);
    // A process that is stopping does not wait for what it has gathered.
    if (this.#readers === 0) this.#announce();
    this.ports.background.run(this.ports.onLastDisconnect(session));
  }

  /** Returns whether that socket has a reader that hears only of whom it watches. */
  async watch(socket: object | undefined, userIds: string[]): Promise<boolean> {
    const reader = this.#watching.get(socket);
    if (!reader) return false;
    // They are watched before they are read, so that no change falls between.
    const unread = this.#watched.set(reader, userIds);
    if (unread.length > 0)
      for (const row of await readPublishedPeople(this.ports.db, this.workspaceId, { userIds: unread }))
        this.#watched.take(row);
    this.#watched.tell(reader);
    return true;
  }

  /** Takes every change of the workspace, those on request too. */
  follow(changes: Change[]): void {
    const guests = groupBy([...this.#guests], ([reader]) => reader.directory);
    for (const { audience: name, row } of changes) {
      for (const [, guest] of guests.get(name) ?? []) if (guest.take(row)) this.#hasNews = true;
      if (name !== audience.workspace) continue;
      if (row.kind === 'workspace' && row.large) this.#becomeLarge();
      if (row.kind !== 'person') continue;
      if (this.#watched.take(row)) this.#hasNews = true;
      this.#showConnected(row.id, row.presence !== null && this.#readerCounts.has(row.id));
    }
    if (this.#hasNews) this.#shareSoon();
  }

  beat(): void {
    this.#connections.beat();
    this.#shareSoon();
    this.answerRollCall();
  }

  isShownConnected(userId: string): boolean {
    return this.#connections.here.has(userId);
  }

  answerRollCall(): void {
    this.#tellSiblings([...this.#connections.here], true);
  }

  hearOfConnections(sibling: string, userIds: string[], connected: boolean): void {
    for (const userId of userIds) this.#connections.setElsewhere(sibling, userId, connected);
    this.#shareSoon();
  }

  #becomeLarge(): void {
    if (this.#isLarge) return;
    this.#isLarge = true;
    const event = { people: [] };
    for (const reader of this.#hearingOfAll) {
      if (!reader.options.isLean) continue;
      this.#hearingOfAll.delete(reader);
      this.#watching.set(reader.options.socket, reader);
      reader.events.push(event);
    }
  }

  #showConnected(userId: string, connected: boolean): void {
    if (!this.#connections.setHere(userId, connected)) return;
    this.#unannounced.add(userId);
    this.#shareSoon();
  }

  #shareSoon(): void {
    const { background } = this.ports;
    this.#hasNews = true;
    if (this.#isGathering) return;
    if (this.#readers < limits.crowd) return background.run(this.#share());
    this.#isGathering = true;
    background.after(CROWD_DELAY, async () => {
      await this.#share().finally(() => (this.#isGathering = false));
      if (this.#hasNews) this.#shareSoon();
    });
  }

  /** A crowd is served in parts, so that no message waits for all of it. Fewer readers are served at once. */
  async #share(): Promise<void> {
    this.#hasNews = false;
    this.#announce();
    const event = { connections: this.#connections.takeChanges() };
    const watchers = this.#watched.takeReadersToTell(event.connections.map(({ userId }) => userId));
    const told = event.connections.length > 0 ? [...this.#hearingOfAll, ...watchers] : watchers;
    // Someone may have come into a guest's sight, or gone out of it.
    const readers = [...new Set([...told, ...this.#guests.keys()])];
    const shared = new Map<string, LiveEvent>();
    for (const [index, part] of inChunks(readers).entries()) {
      if (index > 0) await this.ports.background.pause();
      for (const reader of part) {
        if (!this.#hearingOfAll.has(reader)) this.#watched.tell(reader, shared);
        else if (this.#guests.has(reader)) this.#tellGuest(reader);
        else reader.events.push(event);
      }
    }
  }

  #tellGuest(reader: LiveReader): void {
    const connections = this.#guests.get(reader)?.takeChanges(this.#connections);
    if (connections?.length) reader.events.push({ connections });
  }

  #announce(): void {
    const userIds = [...this.#unannounced];
    this.#unannounced.clear();
    for (const connected of [true, false])
      this.#tellSiblings(
        userIds.filter((userId) => this.#connections.here.has(userId) === connected),
        connected,
      );
  }

  #tellSiblings(everyone: string[], connected: boolean): void {
    // A notification holds 8,000 bytes.
    for (const userIds of inChunks(everyone))
      this.ports.siblings.tell({ kind: 'presence', workspaceId: this.workspaceId, userIds, connected });
  }
}
