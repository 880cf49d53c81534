import { SECOND } from '@/domain/primitives/time';
import { digestOf } from '@/domain/protocol/digest';
import type { LiveEvent, PersonState } from '@/domain/protocol/row-sets';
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
  /** Null while there is no socket to know it by. In a large workspace it is empty. */
  readonly connected = new Observable<ReadonlySet<string> | null>(null);
  /** Set in a large workspace, where people's rows fall behind: the current state of those who are shown. */
  readonly reported = new Observable<ReadonlyMap<string, PersonState> | null>(null);
  /** Counts the changes in who is shown. */
  readonly shownChanges = new Observable(0);
  readonly typing = new Observable<Typist[]>([]);
  readonly #shown = new Set<{ userId: string }>();
  #lastKnown: ReadonlySet<string> = new Set();
  readonly #connectedAt = new Map<string, number>();
  #heardAt = 0;

  constructor(private readonly clock: Clock) {}

  /** Whether the live subscription is open and has been heard from. */
  get isFlowing(): boolean {
    return this.connected.get() !== null;
  }

  /** For a new socket, which lists who is connected only if that has changed. */
  digestOfLastKnown(): number {
    return digestOf(this.#lastKnown);
  }

  /** Keeps the person's state current until the function that it returns is called. */
  show(userId: string): () => void {
    const place = { userId };
    const announce = (): void => this.shownChanges.set(this.shownChanges.get() + 1);
    this.#shown.add(place);
    announce();
    return () => {
      this.#shown.delete(place);
      announce();
    };
  }

  /** The most recently shown first. */
  listShown(): string[] {
    return [...new Set(Array.from(this.#shown, ({ userId }) => userId).reverse())];
  }

  /** When this tab last knew the person to be connected, before it stopped hearing of them. */
  lastConnectedAt(userId: string): number | undefined {
    return this.#connectedAt.get(userId);
  }

  /** The others' states are no longer kept current, and come afresh when they are named again. */
  keepReportsOf(userIds: string[]): void {
    this.#noteConnected();
    this.reported.set(new Map([...(this.reported.get() ?? [])].filter(([userId]) => userIds.includes(userId))));
  }

  take({ connections, people, typing, feed }: LiveEvent): void {
    this.#heardAt = this.clock.now();
    if (people) {
      const reported = new Map(this.reported.get());
      for (const state of people) reported.set(state.userId, state);
      this.reported.set(reported);
      if (this.#lastKnown.size > 0) this.#lastKnown = new Set();
    }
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
    this.#noteConnected();
    this.connected.set(null);
    this.reported.set(null);
    this.#stop(() => true);
  }

  /** By the socket's last event, since it may have been dead for long when its end is noticed. */
  #noteConnected(): void {
    for (const userId of this.connected.get() ?? []) this.#connectedAt.set(userId, this.#heardAt);
    for (const { userId, connected } of this.reported.get()?.values() ?? []) {
      if (connected) this.#connectedAt.set(userId, this.#heardAt);
    }
  }

  #stop(hasStopped: (typist: Typist) => boolean): void {
    const typists = this.typing.get();
    if (typists.some(hasStopped)) this.typing.set(typists.filter((typist) => !hasStopped(typist)));
  }
}
