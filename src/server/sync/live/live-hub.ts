import { HEARTBEAT_INTERVAL } from '@/domain/protocol/operations';
import type { LiveEvent } from '@/domain/protocol/row-sets';
import type { Signal } from '../../cluster/siblings';
import type { FreshChanges } from '../feed/feed';
import type { Viewer } from '../feed/viewer';
import type { EventStream } from './event-stream';
import type { LiveOptions, LiveSession } from './live-reader';
import { LiveRoom, type LivePorts } from './live-room';

/** Every live subscription of this process, by workspace. What happens here is passed on to its siblings. */
export class LiveHub {
  readonly #rooms = new Map<string, LiveRoom>();

  constructor(private readonly ports: LivePorts) {
    const { background, siblings } = ports;
    background.every(HEARTBEAT_INTERVAL, () => this.#beat());
    siblings.on('back', () => background.run(this.#beat()));
    siblings.on('signal', (signal, sender) => this.#hear(signal, sender));
  }

  async subscribe(session: LiveSession, options: LiveOptions): Promise<EventStream<LiveEvent>> {
    const { workspaceId } = session;
    const room = this.#rooms.get(workspaceId) ?? new LiveRoom(this.ports, workspaceId);
    this.#rooms.set(workspaceId, room);
    return (await room.join(session, options)).events;
  }

  wake(workspaceId: string, fresh: FreshChanges | null): void {
    this.ports.siblings.tell({ kind: 'wake', workspaceId });
    const room = this.#rooms.get(workspaceId);
    if (room) this.ports.background.run(fresh ? room.handOut(fresh) : room.fanOut());
  }

  isShownConnected({ workspaceId, userId }: Viewer): boolean {
    return this.#rooms.get(workspaceId)?.presence.isShownConnected(userId) ?? false;
  }

  async watchPeople({ workspaceId }: Viewer, socket: object | undefined, userIds: string[]): Promise<boolean> {
    return (await this.#rooms.get(workspaceId)?.presence.watch(socket, userIds)) ?? false;
  }

  signalTyping({ workspaceId, userId }: Viewer, channelId: string): void {
    this.#announce({ kind: 'typing', workspaceId, userId, channelId });
  }

  endSession({ workspaceId, id }: LiveSession): void {
    this.#announce({ kind: 'signOut', workspaceId, sessionId: id });
  }

  close(): void {
    for (const room of this.#rooms.values()) room.endReaders(() => true);
    this.#rooms.clear();
  }

  #beat(): Promise<unknown> {
    return Promise.all(Array.from(this.#rooms.values(), (room) => room.beat()));
  }

  #announce(signal: Signal): void {
    this.ports.siblings.tell(signal);
    this.#hear(signal, '');
  }

  #hear(signal: Signal, sender: string): void {
    const room = 'workspaceId' in signal && this.#rooms.get(signal.workspaceId);
    if (!room) return;
    switch (signal.kind) {
      case 'wake':
        return this.ports.background.run(room.fanOut());
      case 'typing':
        return this.ports.background.run(room.typing.show({ channelId: signal.channelId, userId: signal.userId }));
      case 'signOut':
        return room.endReaders(({ id }) => id === signal.sessionId);
      case 'presence':
        return room.presence.hearOfConnections(sender, signal.userIds, signal.connected);
      case 'rollCall':
        return room.presence.answerRollCall();
    }
  }
}
