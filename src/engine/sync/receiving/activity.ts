import { SECOND } from '@/domain/primitives/time';
import { digestOf } from '@/domain/protocol/digest';
import type { LiveEvent } from '@/domain/protocol/row-sets';
import type { Clock } from '../../base/clock';
import { Observable } from '../../base/observable';

export const TYPING_SIGNAL_INTERVAL = 3 * SECOND;
const TYPING_SHOWN_FOR = 5 * SECOND;

interface Typist {
  channelId: string;
  userId: string;
}

/** Who is connected and who is typing. Live only: none of it is stored or queued. */
export class Activity {
  /** Null while there is no socket to know it by. */
  readonly connected = new Observable<ReadonlySet<string> | null>(null);
  readonly typing = new Observable<Typist[]>([]);
  #lastKnown: ReadonlySet<string> = new Set();

  constructor(private readonly clock: Clock) {}

  /** Whether the live subscription is open and has been heard from. */
  get isFlowing(): boolean {
    return this.connected.get() !== null;
  }

  /** For a new socket, which lists who is connected only if that has changed. */
  digestOfLastKnown(): number {
    return digestOf(this.#lastKnown);
  }

  take({ connections, typing, feed }: LiveEvent): void {
    if (connections) {
      const connected = new Set(this.connected.get());
      for (const { userId, connected: isConnected } of connections) {
        if (isConnected) connected.add(userId);
        else connected.delete(userId);
      }
      this.#lastKnown = connected;
    }
    this.connected.set(this.#lastKnown);
    if (typing) {
      this.typing.set([...this.typing.get().filter(({ userId }) => userId !== typing.userId), typing]);
      this.clock.after(TYPING_SHOWN_FOR, () => this.#stop((typist) => typist === typing));
    }
    for (const row of feed?.rows ?? []) {
      if (row.kind === 'message') this.#stop(({ userId }) => userId === row.authorId);
    }
  }

  clear(): void {
    this.connected.set(null);
    this.#stop(() => true);
  }

  #stop(hasStopped: (typist: Typist) => boolean): void {
    const typists = this.typing.get();
    if (typists.some(hasStopped)) this.typing.set(typists.filter((typist) => !hasStopped(typist)));
  }
}
