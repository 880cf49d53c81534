import type { FastifyBaseLogger } from 'fastify';
import { HEARTBEAT_INTERVAL, type LiveEvent } from '@/domain/protocol';
import type { Session } from '../accounts/sessions';
import type { Database } from '../db/tables';
import type { Viewer } from '../services';
import { LiveRoom } from './live-room';

/** Every live subscription of this process, by workspace. */
export class LiveHub {
  readonly #rooms = new Map<string, LiveRoom>();
  readonly #background = new Set<Promise<void>>();
  readonly #heartbeat = setInterval(() => {
    for (const room of this.#rooms.values()) this.#track(room.beat());
  }, HEARTBEAT_INTERVAL).unref();

  constructor(
    private readonly db: Database,
    private readonly log: FastifyBaseLogger,
    private readonly onLastDisconnect: (viewer: Viewer) => Promise<void>,
  ) {}

  async subscribe(session: Session): Promise<AsyncIterableIterator<LiveEvent>> {
    const { workspaceId } = session;
    const room =
      this.#rooms.get(workspaceId) ??
      new LiveRoom(this.db, workspaceId, (viewer) => this.#track(this.onLastDisconnect(viewer)));
    this.#rooms.set(workspaceId, room);
    return (await room.join(session)).events;
  }

  /** Only a hint that the feed has grown: the heartbeat finds whatever a lost one would have. */
  wake(workspaceId: string): void {
    const room = this.#rooms.get(workspaceId);
    if (room) this.#track(room.fanOut());
  }

  signalTyping({ workspaceId, userId }: Viewer, channelId: string): void {
    this.#rooms
      .get(workspaceId)
      ?.broadcast(
        { typing: { channelId, userId } },
        (reader) => reader.session.userId !== userId && reader.isIn(channelId),
      );
  }

  endSession({ workspaceId, tokenHash }: Session): void {
    for (const reader of this.#rooms.get(workspaceId)?.readers ?? []) {
      if (reader.session.tokenHash === tokenHash) reader.events.end();
    }
  }

  async close(): Promise<void> {
    clearInterval(this.#heartbeat);
    for (const room of this.#rooms.values()) for (const reader of room.readers) reader.events.end();
    this.#rooms.clear();
    await Promise.all(this.#background);
  }

  #track(work: Promise<void>): void {
    const tracked = work
      .catch((error: unknown) => this.log.error({ err: error }, 'Live delivery failed'))
      .finally(() => this.#background.delete(tracked));
    this.#background.add(tracked);
  }
}
