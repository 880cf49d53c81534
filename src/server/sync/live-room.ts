import type { Head, LiveEvent } from '@/domain/protocol';
import { findLiveSessionIds, type Session } from '../accounts/sessions';
import { joinedChannelIds } from '../channels/queries';
import type { Siblings } from '../cluster/siblings';
import { inChunks } from '../db/chunks';
import type { Database } from '../db/tables';
import { audience } from './audience';
import { Connections } from './connections';
import { readChanges, readPublishedRow } from './feed';
import { readAtHead } from './head';
import { LiveReader } from './live-reader';
import { ReaderIndex } from './reader-index';

// Everyone hears of every arrival. In a crowd they are gathered first, or the work would grow with its square.
const READERS_OF_A_CROWD = 100;
const CROWD_DELAY = 2_000;

/** The live readers of one workspace on this process. Each commit is read once and fanned out to all of them. */
export class LiveRoom {
  readonly #readers = new Set<LiveReader>();
  readonly #index = new ReaderIndex<LiveReader>();
  readonly #readerCounts = new Map<string, number>();
  readonly #connections = new Connections();
  #cursor = 0;
  #turn: Promise<unknown> = Promise.resolve();
  #isFanOutDue = false;
  #gathering: NodeJS.Timeout | undefined;

  constructor(
    private readonly db: Database,
    private readonly siblings: Siblings,
    private readonly workspaceId: string,
    private readonly onLastDisconnect: (session: Session) => void,
  ) {
    siblings.tell({ kind: 'rollCall', workspaceId });
  }

  join(session: Session): Promise<LiveReader> {
    return this.#inTurn(async () => {
      const { userId } = session;
      const { head, channelIds, person } = await readAtHead(this.db, this.workspaceId, async (db) => ({
        channelIds: await joinedChannelIds(db, userId),
        person: await readPublishedRow(db, this.workspaceId, 'person', userId),
      }));
      if (this.#readers.size === 0) this.#cursor = head.seq;
      this.#showConnected(userId, Boolean(person?.presence));

      const reader = new LiveReader(session, { channelIds, cursor: head.seq }, this.#index, () => this.#leave(reader));
      this.#readers.add(reader);
      this.#readerCounts.set(userId, (this.#readerCounts.get(userId) ?? 0) + 1);
      reader.beat(head, this.#connections.shown());
      return reader;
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
  async beat(pause: () => Promise<void>): Promise<void> {
    this.#connections.beat();
    this.#shareConnections();
    this.answerRollCall();
    for (const readers of inChunks([...this.#readers])) {
      await this.#inTurn(() => this.#beatFor(readers));
      await pause();
    }
  }

  showTyping(typing: NonNullable<LiveEvent['typing']>): void {
    for (const reader of this.#index.hearing([audience.channel(typing.channelId)])) {
      if (reader.session.userId !== typing.userId) reader.events.push({ typing });
    }
  }

  endReaders(isMeant: (session: Session) => boolean): void {
    for (const reader of this.#readers) if (isMeant(reader.session)) reader.events.end();
  }

  answerRollCall(): void {
    // A notification holds 8,000 bytes.
    for (const userIds of inChunks([...this.#connections.here]))
      this.siblings.tell({ kind: 'presence', workspaceId: this.workspaceId, userIds, connected: true });
  }

  hearOfConnections(sibling: string, userIds: string[], connected: boolean): void {
    for (const userId of userIds) this.#connections.setElsewhere(sibling, userId, connected);
    this.#shareConnections();
  }

  async #beatFor(readers: LiveReader[]): Promise<void> {
    const live = await findLiveSessionIds(
      this.db,
      readers.map(({ session }) => session.id),
    );
    for (const { session, events } of readers) if (!live.has(session.id)) events.end();
    const head = await this.#readToHead();
    for (const reader of readers) reader.beat(head);
  }

  async #readToHead(): Promise<Head> {
    const { workspaceId } = this;
    for (;;) {
      const { changes, cursor, head } = await readAtHead(this.db, workspaceId, (db, current) =>
        readChanges(db, { workspaceId, after: this.#cursor, head: current }),
      );
      this.#cursor = cursor;
      for (const reader of this.#index.hearing(changes.map((change) => change.audience)))
        reader.offer(changes, cursor, head);
      for (const { row } of changes) {
        if (row.kind === 'person') this.#showConnected(row.id, row.presence !== null && this.#readerCounts.has(row.id));
      }
      if (cursor >= head.seq) return head;
    }
  }

  #leave(reader: LiveReader): void {
    const { userId } = reader.session;
    this.#readers.delete(reader);
    const others = (this.#readerCounts.get(userId) ?? 0) - 1;
    if (others > 0) return void this.#readerCounts.set(userId, others);
    this.#readerCounts.delete(userId);
    this.#showConnected(userId, false);
    this.onLastDisconnect(reader.session);
  }

  #showConnected(userId: string, connected: boolean): void {
    if (!this.#connections.setHere(userId, connected)) return;
    this.siblings.tell({ kind: 'presence', workspaceId: this.workspaceId, userIds: [userId], connected });
    this.#shareConnections();
  }

  #shareConnections(): void {
    const share = (): void => {
      this.#gathering = undefined;
      const connections = this.#connections.takeChanges();
      if (connections.length > 0) for (const reader of this.#readers) reader.events.push({ connections });
    };
    if (this.#gathering) return;
    if (this.#readers.size < READERS_OF_A_CROWD) share();
    else this.#gathering = setTimeout(share, CROWD_DELAY).unref();
  }

  /** Joining and reading take turns, so that no commit falls between a reader's start and the room's. */
  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => undefined);
    return result;
  }
}
