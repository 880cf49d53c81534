import type { Head } from '@/domain/protocol/operations';
import { isGuest } from '@/domain/workspace/roles';
import { inChunks } from '../../db/chunks';
import type { Database } from '../../db/tables';
import { audience, type Reader } from '../feed/audience';
import type { Change } from '../feed/change';
import { readChanges, type FreshChanges } from '../feed/feed';
import { readAtHead } from '../feed/head';
import { readerOf } from '../feed/viewer';
import { Dispatcher } from './dispatcher';
import { LiveReader, type LiveOptions, type LiveSession, type Reach } from './live-reader';
import { ReaderIndex } from './reader-index';
import { RoomPresence, type PresencePorts } from './room-presence';
import { RoomTyping } from './room-typing';

export interface LivePorts extends PresencePorts {
  db: Database;
  /** Returns those of the sessions that have not been ended. */
  findLiveSessionIds: (ids: string[]) => Promise<Set<string>>;
}

/** What a reader begins with, as of `head`. */
interface Start extends Reader {
  head: Head;
  arrival: Awaited<ReturnType<RoomPresence['readArrival']>>;
}

/** Someone whose start is being read. It is outdated if the room has meanwhile passed a change to what it says. */
interface Newcomer {
  userId: string;
  isOutdated: boolean;
}

function outdates({ audience: name, row }: Change, userId: string): boolean {
  if (name === audience.guest(userId)) return true;
  return row.kind === 'membership' ? name === audience.user(userId) : row.kind === 'person' && row.id === userId;
}

/** The live readers of one workspace on this process. Each commit is read once and fanned out to all of them. */
export class LiveRoom {
  readonly presence: RoomPresence;
  readonly typing: RoomTyping;
  readonly #readers = new Set<LiveReader>();
  readonly #index = new ReaderIndex<LiveReader>();
  readonly #newcomers = new Set<Newcomer>();
  readonly #dispatcher: Dispatcher;
  /** Up to here, everything has been offered to the readers, or waits in the dispatcher. */
  #head: Head = { seq: 0, commitId: '' };
  #turn: Promise<unknown> = Promise.resolve();
  #isFanOutDue = false;

  constructor(
    private readonly ports: LivePorts,
    private readonly workspaceId: string,
  ) {
    this.presence = new RoomPresence(ports, workspaceId);
    this.typing = new RoomTyping(ports.background, this.#index);
    this.#dispatcher = new Dispatcher(ports.background, this.#index, (work) => this.#inTurn(() => work(this.#head)));
  }

  /** Reads ahead of its turn where it can, so that thousands who come at once hold up neither messages nor each other. */
  async join(session: LiveSession, options: LiveOptions): Promise<LiveReader> {
    const newcomer = { userId: session.userId, isOutdated: false };
    this.#newcomers.add(newcomer);
    try {
      const early = this.#readers.size > 0 ? await this.#readStart(session) : undefined;
      return await this.#inTurn(async () => {
        const isCurrent = early && !newcomer.isOutdated && this.#readers.size > 0;
        return this.#admit(session, options, isCurrent ? early : await this.#readStart(session));
      });
    } finally {
      this.#newcomers.delete(newcomer);
    }
  }

  /** A commit of this process needs no read, unless another has come before it unseen. */
  async handOut({ previous, head, changes }: FreshChanges): Promise<void> {
    await this.#inTurn(async () => {
      if (this.#readers.size === 0 || this.#head.seq >= head.seq) return;
      if (this.#head.seq !== previous) return this.#readToHead();
      await this.#take(changes, { cursor: head.seq, head });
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
    this.presence.beat();
    const parts = inChunks([...this.#readers]);
    if (parts.length > 0) await this.#inTurn(() => this.#readToHead());
    for (const readers of parts) {
      await this.#beatFor(readers);
      await this.ports.background.pause();
    }
  }

  endReaders(isMeant: (session: LiveSession) => boolean): void {
    for (const reader of this.#readers) if (isMeant(reader.session)) reader.events.end();
  }

  #readStart({ userId }: LiveSession): Promise<Start> {
    return readAtHead(this.ports.db, this.workspaceId, async (db) => {
      const reader = await readerOf(db, userId);
      return { ...reader, arrival: await this.presence.readArrival(db, reader) };
    });
  }

  #admit(session: LiveSession, options: LiveOptions, start: Start): LiveReader {
    // An empty room does not follow the feed.
    if (this.#readers.size === 0) {
      this.#head = start.head;
      for (const newcomer of this.#newcomers) newcomer.isOutdated = true;
    }
    const head = start.head.seq < this.#head.seq ? this.#head : start.head;
    const reader = new LiveReader(session, options, { ...start, cursor: head.seq }, this.#index, () => {
      this.#readers.delete(reader);
      this.presence.leave(reader);
    });
    this.#readers.add(reader);
    reader.beat(head, this.presence.join(reader, start.arrival));
    return reader;
  }

  async #beatFor(readers: LiveReader[]): Promise<void> {
    const live = await this.ports.findLiveSessionIds(readers.map(({ session }) => session.id));
    for (const { session, events } of readers) if (!live.has(session.id)) events.end();
    const due = readers.filter((reader) => reader.isDueForBeat());
    await this.#inTurn(async () => {
      // A beat moves a reader's cursor, and must not take it past what is waiting.
      await this.#dispatcher.offer(due, { cursor: this.#head.seq, head: this.#head });
      for (const reader of due) reader.beat(this.#head);
    });
  }

  async #readToHead(): Promise<void> {
    const { workspaceId } = this;
    for (let after = this.#head.seq; ;) {
      const { changes, cursor, head } = await readAtHead(this.ports.db, workspaceId, (db, current) =>
        readChanges(db, { workspaceId, after, upTo: current.seq }),
      );
      await this.#take(changes, { cursor, head });
      if (cursor >= head.seq) return void (this.#head = head);
      after = cursor;
    }
  }

  async #take(changes: Change[], reach: Reach): Promise<void> {
    for (const newcomer of this.#newcomers)
      newcomer.isOutdated ||= changes.some((change) => outdates(change, newcomer.userId));
    this.#endMisplaced(changes);
    await this.#dispatcher.take(changes, this.#head.seq, reach);
    this.presence.follow(changes);
  }

  /** Whoever has become or ceased to be a guest starts from a snapshot, so no page may take their cursor past that. */
  #endMisplaced(changes: Change[]): void {
    for (const { audience: name, row } of changes) {
      if (row.kind !== 'person' || name !== audience.workspace) continue;
      const directory = isGuest(row.role) ? audience.guest(row.id) : audience.workspace;
      for (const reader of this.#index.hearing([audience.user(row.id)]))
        if (reader.directory !== directory) reader.events.end();
    }
  }

  /** Joining and reading take turns, so that no commit falls between a reader's start and the room's. */
  #inTurn<Result>(work: () => Promise<Result> | Result): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => undefined);
    return result;
  }
}
