import { HEARTBEAT_INTERVAL, type LiveEvent } from '@/domain/protocol';
import type { Session } from '../accounts/sessions';
import type { Background } from '../background';
import type { Database } from '../db/tables';
import type { Viewer } from '../services';
import { LiveRoom } from './live-room';

/** Every live subscription of this process, by workspace. */
export class LiveHub {
  readonly #rooms = new Map<string, LiveRoom>();

  constructor(
    private readonly db: Database,
    private readonly background: Background,
    private readonly onLastDisconnect: (viewer: Viewer) => Promise<void>,
  ) {
    background.every(HEARTBEAT_INTERVAL, () => Promise.all(Array.from(this.#rooms.values(), (room) => room.beat())));
  }

  async subscribe(session: Session): Promise<AsyncIterableIterator<LiveEvent>> {
    const { workspaceId } = session;
    const room =
      this.#rooms.get(workspaceId) ??
      new LiveRoom(this.db, workspaceId, (viewer) => this.background.run(this.onLastDisconnect(viewer)));
    this.#rooms.set(workspaceId, room);
    return (await room.join(session)).events;
  }

  /** Only a hint that the feed has grown: the heartbeat finds whatever a lost one would have. */
  wake(workspaceId: string): void {
    const room = this.#rooms.get(workspaceId);
    if (room) this.background.run(room.fanOut());
  }

  signalTyping({ workspaceId, userId }: Viewer, channelId: string): void {
    this.#rooms
      .get(workspaceId)
      ?.broadcast(
        { typing: { channelId, userId } },
        (reader) => reader.session.userId !== userId && reader.isIn(channelId),
      );
  }

  endSession({ workspaceId, id }: Session): void {
    for (const reader of this.#rooms.get(workspaceId)?.readers ?? []) {
      if (reader.session.id === id) reader.events.end();
    }
  }

  close(): void {
    for (const room of this.#rooms.values()) for (const reader of room.readers) reader.events.end();
    this.#rooms.clear();
  }
}
