import type { Head } from '@/domain/protocol/operations';
import type { LiveEvent } from '@/domain/protocol/row-sets';
import type { Siblings } from '../../cluster/siblings';
import { inChunks } from '../../db/chunks';
import type { Database } from '../../db/tables';
import type { Background } from '../../runtime/background';
import { audience } from '../feed/audience';
import { readChanges, readPublishedRow, type Change, type FreshChanges } from '../feed/feed';
import { readAtHead } from '../feed/head';
import { joinedChannelIds, type Viewer } from '../feed/viewer';
import { Connections } from './connections';
import { LiveReader, type LiveOptions, type LiveSession, type SharedPages } from './live-reader';
import { ReaderIndex } from './reader-index';

// Everyone hears of every arrival. In a crowd they are gathered first, or the work would grow with its square.
const READERS_OF_A_CROWD = 100;
const CROWD_DELAY = 2_000;
// What can be offered to readers before anyone else is heard. Each reader's frame is compressed by itself.
const CHARACTERS_AT_A_TIME = 1_500_000;
// Any frame takes about as long as so many more characters would.
const CHARACTERS_PER_FRAME = 1_500;

export interface LivePorts {
  db: Database;
  background: Background;
  siblings: Siblings;
  /** Returns those of the sessions that have not been ended. */
  findLiveSessionIds: (ids: string[]) => Promise<Set<string>>;
  onLastDisconnect: (viewer: Viewer) => Promise<void>;
}

/** The live readers of one workspace on this process. Each commit is read once and fanned out to all of them. */
export class LiveRoom {
  readonly #readers = new Set<LiveReader>();
  readonly #index = new ReaderIndex<LiveReader>();
  readonly #readerCounts = new Map<string, number>();
  readonly #connections = new Connections();
  /** Up to here, everything has been offered to the readers. */
  #head: Head = { seq: 0, commitId: '' };
  #turn: Promise<unknown> = Promise.resolve();
  #isFanOutDue = false;
  #gathering: NodeJS.Timeout | undefined;

  constructor(
    private readonly ports: LivePorts,
    private readonly workspaceId: string,
  ) {
    ports.siblings.tell({ kind: 'rollCall', workspaceId });
  }

  join(session: LiveSession, options: LiveOptions): Promise<LiveReader> {
    return this.#inTurn(async () => {
      const { userId } = session;
      const { head, channelIds, person } = await readAtHead(this.ports.db, this.workspaceId, async (db) => ({
        channelIds: await joinedChannelIds(db, userId),
        person: await readPublishedRow(db, this.workspaceId, 'person', userId),
      }));
      if (this.#readers.size === 0) this.#head = head;
      this.#showConnected(userId, Boolean(person?.presence));

      const reader = new LiveReader(session, options, { channelIds, cursor: head.seq }, this.#index, () =>
        this.#leave(reader),
      );
      this.#readers.add(reader);
      this.#readerCounts.set(userId, (this.#readerCounts.get(userId) ?? 0) + 1);
      reader.beat(head, options.connectedDigest === this.#connections.digest() ? undefined : this.#connections.shown());
      return reader;
    });
  }

  /** A commit of this process needs no read, unless another has come before it unseen. */
  async handOut({ previous, head, changes }: FreshChanges): Promise<void> {
    await this.#inTurn(async () => {
      if (this.#readers.size === 0 || this.#head.seq >= head.seq) return;
      if (this.#head.seq !== previous) return this.#readToHead();
      await this.#offer(changes, head.seq, head);
      this.#head = head;
    });
  }

  /** One read serves every commit that was made while it waited for its turn. */
  async fanOut(): Promise<void> {
    if (this.#isFanOutDue) return;
    this.#isFanOutDue = true;
    await this.#inTurn(async () => {
      this.#isFanOutDue = false;
      if (this.#readers.size > 0) await this.#readToHead();
    });
  }

  /** Also makes up for any signal that was lost. A crowd is served in parts, so that no message waits for all of it. */
  async beat(): Promise<void> {
    this.#connections.beat();
    this.#shareConnections();
    this.answerRollCall();
    const parts = inChunks([...this.#readers]);
    if (parts.length > 0) await this.#inTurn(() => this.#readToHead());
    for (const readers of parts) {
      await this.#beatFor(readers);
      await this.ports.background.pause();
    }
  }

  isShownConnected(userId: string): boolean {
    return this.#connections.here.has(userId);
  }

  showTyping(typing: NonNullable<LiveEvent['typing']>): void {
    const event = { typing };
    for (const reader of this.#index.hearing([audience.channel(typing.channelId)])) {
      if (reader.session.userId !== typing.userId) reader.events.push(event);
    }
  }

  endReaders(isMeant: (session: LiveSession) => boolean): void {
    for (const reader of this.#readers) if (isMeant(reader.session)) reader.events.end();
  }

  answerRollCall(): void {
    // A notification holds 8,000 bytes.
    for (const userIds of inChunks([...this.#connections.here]))
      this.ports.siblings.tell({ kind: 'presence', workspaceId: this.workspaceId, userIds, connected: true });
  }

  hearOfConnections(sibling: string, userIds: string[], connected: boolean): void {
    for (const userId of userIds) this.#connections.setElsewhere(sibling, userId, connected);
    this.#shareConnections();
  }

  async #beatFor(readers: LiveReader[]): Promise<void> {
    const live = await this.ports.findLiveSessionIds(readers.map(({ session }) => session.id));
    for (const { session, events } of readers) if (!live.has(session.id)) events.end();
    await this.#inTurn(() => readers.forEach((reader) => reader.beatIfDue(this.#head)));
  }

  async #readToHead(): Promise<void> {
    const { workspaceId } = this;
    for (let after = this.#head.seq; ;) {
      const { changes, cursor, head } = await readAtHead(this.ports.db, workspaceId, (db, current) =>
        readChanges(db, { workspaceId, after, upTo: current.seq }),
      );
      await this.#offer(changes, cursor, head);
      if (cursor >= head.seq) return void (this.#head = head);
      after = cursor;
    }
  }

  async #offer(changes: Change[], cursor: number, head: Head): Promise<void> {
    const characters = changes.reduce((sum, change) => sum + change.characters, 0);
    const pages: SharedPages = new Map();
    let offered = 0;
    for (const reader of [...this.#index.hearing(changes.map((change) => change.audience))]) {
      // It may have left during a pause.
      if (this.#readers.has(reader)) reader.offer({ changes, cursor, head }, pages);
      if ((offered += characters + CHARACTERS_PER_FRAME) < CHARACTERS_AT_A_TIME) continue;
      offered = 0;
      await this.ports.background.pause();
    }
    for (const { row } of changes) {
      if (row.kind === 'person') this.#showConnected(row.id, row.presence !== null && this.#readerCounts.has(row.id));
    }
  }

  #leave(reader: LiveReader): void {
    const { userId } = reader.session;
    this.#readers.delete(reader);
    const others = (this.#readerCounts.get(userId) ?? 0) - 1;
    if (others > 0) return void this.#readerCounts.set(userId, others);
    this.#readerCounts.delete(userId);
    this.#showConnected(userId, false);
    this.ports.background.run(this.ports.onLastDisconnect(reader.session));
  }

  #showConnected(userId: string, connected: boolean): void {
    if (!this.#connections.setHere(userId, connected)) return;
    this.ports.siblings.tell({ kind: 'presence', workspaceId: this.workspaceId, userIds: [userId], connected });
    this.#shareConnections();
  }

  #shareConnections(): void {
    const share = (): void => {
      this.#gathering = undefined;
      const event = { connections: this.#connections.takeChanges() };
      if (event.connections.length > 0) for (const reader of this.#readers) reader.events.push(event);
    };
    if (this.#gathering) return;
    if (this.#readers.size < READERS_OF_A_CROWD) share();
    else this.#gathering = setTimeout(share, CROWD_DELAY).unref();
  }

  /** Joining and reading take turns, so that no commit falls between a reader's start and the room's. */
  #inTurn<Result>(work: () => Promise<Result> | Result): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => undefined);
    return result;
  }
}
