import { SECOND } from '@/domain/primitives/time';
import type { Head } from '@/domain/protocol/operations';
import type { LiveEvent } from '@/domain/protocol/row-sets';
import { limits } from '@/domain/validation/limits';
import { inChunks } from '../../db/chunks';
import type { Database } from '../../db/tables';
import { audience } from '../feed/audience';
import type { Change } from '../feed/change';
import { readChanges, type FreshChanges } from '../feed/feed';
import { readAtHead } from '../feed/head';
import { joinedChannelIds } from '../feed/viewer';
import { LiveReader, olderAppsIn, type LiveOptions, type LiveSession, type SharedPages } from './live-reader';
import { ReaderIndex } from './reader-index';
import { RoomPresence, type PresencePorts } from './room-presence';
import { UnsentChanges } from './unsent-changes';

// A frame to each of a crowd is the cost of a change, so what can wait shares one.
const GATHERING_TIME = SECOND;
// What can be offered to readers before anyone else is heard. Each reader's frame is compressed by itself.
const CHARACTERS_AT_A_TIME = 1_500_000;
// Any frame takes about as long as so many more characters would.
const CHARACTERS_PER_FRAME = 1_500;

export interface LivePorts extends PresencePorts {
  db: Database;
  /** Returns those of the sessions that have not been ended. */
  findLiveSessionIds: (ids: string[]) => Promise<Set<string>>;
}

/** The live readers of one workspace on this process. Each commit is read once and fanned out to all of them. */
export class LiveRoom {
  readonly presence: RoomPresence;
  readonly #readers = new Set<LiveReader>();
  readonly #index = new ReaderIndex<LiveReader>();
  readonly #unsent = new UnsentChanges();
  /** The names in the index whose readers wait for gathered changes. */
  readonly #gathering = new Set<string>();
  /** Up to here, everything has been offered to the readers, or is being gathered. */
  #head: Head = { seq: 0, commitId: '' };
  #turn: Promise<unknown> = Promise.resolve();
  #isFanOutDue = false;

  constructor(
    private readonly ports: LivePorts,
    private readonly workspaceId: string,
  ) {
    this.presence = new RoomPresence(ports, workspaceId);
  }

  join(session: LiveSession, options: LiveOptions): Promise<LiveReader> {
    return this.#inTurn(async () => {
      const { head, channelIds, arrival } = await readAtHead(this.ports.db, this.workspaceId, async (db) => ({
        channelIds: await joinedChannelIds(db, session.userId),
        arrival: await this.presence.readArrival(db, session.userId),
      }));
      if (this.#readers.size === 0) this.#head = head;
      const reader = new LiveReader(session, options, { channelIds, cursor: head.seq }, this.#index, () => {
        this.#readers.delete(reader);
        this.presence.leave(reader);
      });
      this.#readers.add(reader);
      reader.beat(head, this.presence.join(reader, arrival));
      return reader;
    });
  }

  /** A commit of this process needs no read, unless another has come before it unseen. */
  async handOut({ previous, head, changes }: FreshChanges): Promise<void> {
    await this.#inTurn(async () => {
      if (this.#readers.size === 0 || this.#head.seq >= head.seq) return;
      if (this.#head.seq !== previous) return this.#readToHead();
      await this.#take(changes, head.seq, head);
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

  showTyping(typing: NonNullable<LiveEvent['typing']>): void {
    const event = { typing };
    for (const reader of this.#index.hearing([audience.channel(typing.channelId)])) {
      if (reader.session.userId !== typing.userId) reader.events.push(event);
    }
  }

  endReaders(isMeant: (session: LiveSession) => boolean): void {
    for (const reader of this.#readers) if (isMeant(reader.session)) reader.events.end();
  }

  async #beatFor(readers: LiveReader[]): Promise<void> {
    const live = await this.ports.findLiveSessionIds(readers.map(({ session }) => session.id));
    for (const { session, events } of readers) if (!live.has(session.id)) events.end();
    await this.#inTurn(async () => {
      // A beat moves a reader's cursor, and must not take it past what is being gathered.
      if (this.#gathering.size > 0) await this.#offer(readers, this.#head.seq, this.#head);
      for (const reader of readers) reader.beatIfDue(this.#head);
    });
  }

  async #readToHead(): Promise<void> {
    const { workspaceId } = this;
    for (let after = this.#head.seq; ;) {
      const { changes, cursor, head } = await readAtHead(this.ports.db, workspaceId, (db, current) =>
        readChanges(db, { workspaceId, after, upTo: current.seq }),
      );
      await this.#take(changes, cursor, head);
      if (cursor >= head.seq) return void (this.#head = head);
      after = cursor;
    }
  }

  async #take(changes: Change[], cursor: number, head: Head): Promise<void> {
    const due = new Set<string>();
    for (const change of changes) {
      const isMinor = change.minor !== undefined && change.minor.since <= this.#head.seq;
      const isMessage = change.row.kind === 'message';
      const isOnRequest = isMinor && !isMessage;
      const name = isOnRequest ? olderAppsIn(change.audience) : change.audience;
      const count = this.#index.count(name);
      if (isOnRequest && count === 0) continue;
      this.#unsent.add(change);
      if (count <= limits.crowd || (isMessage && !isMinor)) due.add(name);
      else this.#gather(name);
    }
    await this.#send(due, cursor, head);
    this.presence.follow(changes);
  }

  #gather(name: string): void {
    if (this.#gathering.size === 0) {
      this.ports.background.after(GATHERING_TIME, () =>
        this.#inTurn(() => this.#send(new Set(this.#gathering), this.#head.seq, this.#head)),
      );
    }
    this.#gathering.add(name);
  }

  async #send(names: Set<string>, cursor: number, head: Head): Promise<void> {
    await this.#offer([...this.#index.hearing([...names])], cursor, head);
    for (const name of names) for (const served of [name, olderAppsIn(name)]) this.#gathering.delete(served);
    const isAwaited = (name: string): boolean => this.#gathering.has(name) || this.#gathering.has(olderAppsIn(name));
    this.#unsent.drop(this.#unsent.audiences().filter((name) => !isAwaited(name)));
  }

  async #offer(readers: LiveReader[], cursor: number, head: Head): Promise<void> {
    const pages: SharedPages = new Map();
    let offered = 0;
    for (const reader of readers) {
      // It may have left during a pause.
      if (!this.#readers.has(reader)) continue;
      offered += reader.offer(this.#unsent, { cursor, head }, pages) + CHARACTERS_PER_FRAME;
      if (offered < CHARACTERS_AT_A_TIME) continue;
      offered = 0;
      await this.ports.background.pause();
    }
  }

  /** Joining and reading take turns, so that no commit falls between a reader's start and the room's. */
  #inTurn<Result>(work: () => Promise<Result> | Result): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => undefined);
    return result;
  }
}
