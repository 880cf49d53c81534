import type { Head, LiveEvent } from '@/domain/protocol';
import type { Session } from '../accounts/sessions';
import { joinedChannelIds } from '../channels/queries';
import type { Database } from '../db/tables';
import { readChanges, readPublishedRow } from './feed';
import { readAtHead } from './head';
import { LiveReader } from './live-reader';

/** The live readers of one workspace. Each commit is read once and fanned out to all of them. */
export class LiveRoom {
  readonly readers = new Set<LiveReader>();
  /** Connected people who let others see that. */
  readonly #shownConnected = new Set<string>();
  #cursor = 0;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly db: Database,
    private readonly workspaceId: string,
    private readonly onLastDisconnect: (session: Session) => void,
  ) {}

  join(session: Session): Promise<LiveReader> {
    return this.#inTurn(async () => {
      const { userId } = session;
      const { head, channelIds, person } = await readAtHead(this.db, this.workspaceId, async (db) => ({
        channelIds: await joinedChannelIds(db, userId),
        person: await readPublishedRow(db, this.workspaceId, 'person', userId),
      }));
      if (this.readers.size === 0) this.#cursor = head.seq;
      this.#showConnected(userId, Boolean(person?.presence));

      const reader = new LiveReader(session, { channelIds, cursor: head.seq }, () => this.#leave(reader));
      this.readers.add(reader);
      reader.beat(
        head,
        Array.from(this.#shownConnected, (id) => ({ userId: id, connected: true })),
      );
      return reader;
    });
  }

  fanOut(): Promise<void> {
    return this.#inTurn(async () => {
      if (this.readers.size > 0) await this.#readToHead();
    });
  }

  beat(): Promise<void> {
    return this.#inTurn(async () => {
      if (this.readers.size === 0) return;
      const head = await this.#readToHead();
      for (const reader of this.readers) reader.beat(head);
    });
  }

  broadcast(event: LiveEvent, isFor: (reader: LiveReader) => boolean = () => true): void {
    for (const reader of this.readers) if (isFor(reader)) reader.events.push(event);
  }

  async #readToHead(): Promise<Head> {
    const { workspaceId } = this;
    for (;;) {
      const { changes, cursor, head } = await readAtHead(this.db, workspaceId, (db, current) =>
        readChanges(db, { workspaceId, after: this.#cursor, head: current }),
      );
      this.#cursor = cursor;
      for (const reader of this.readers) reader.offer(changes, cursor, head);
      for (const { row } of changes) {
        if (row.kind === 'person') this.#showConnected(row.id, row.presence !== null && this.#isConnected(row.id));
      }
      if (cursor >= head.seq) return head;
    }
  }

  #leave(reader: LiveReader): void {
    this.readers.delete(reader);
    if (this.#isConnected(reader.session.userId)) return;
    this.#showConnected(reader.session.userId, false);
    this.onLastDisconnect(reader.session);
  }

  #isConnected(userId: string): boolean {
    return [...this.readers].some((reader) => reader.session.userId === userId);
  }

  #showConnected(userId: string, connected: boolean): void {
    if (this.#shownConnected.has(userId) === connected) return;
    if (connected) this.#shownConnected.add(userId);
    else this.#shownConnected.delete(userId);
    this.broadcast({ connections: [{ userId, connected }] });
  }

  /** Joining and reading take turns, so that no commit falls between a reader's start and the room's. */
  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => undefined);
    return result;
  }
}
