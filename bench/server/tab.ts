import { SECOND } from '@/domain/primitives/time';
import { PROBE_ROWS, type Head } from '@/domain/protocol/operations';
import type { Clock } from '@/engine/base/clock';
import { RequestError } from '@/engine/base/failures';
import { LinkSpeed } from '@/engine/base/link-speed';
import { Link } from '@/engine/sync/connection/link';
import { Loop } from '@/engine/sync/connection/loop';
import { AppSocket } from './app-socket';
import { batchVariablesOf, messageOf } from './client';
import type { Person } from './installation';
import { TabRequests } from './tab-requests';

// As in the engine's `Receiver`, `PageSizer` and `Live`.
const SHORT_BACKLOG = 25;
const PAGE_ROWS = 1_000;
const LONGEST_OPENING = 18 * SECOND;

interface Page {
  head: Head;
  previous: number;
  cursor: number;
  rows: unknown[];
}

const clock: Clock = {
  now: Date.now,
  after: (delay, run) => {
    const timer = setTimeout(run, delay);
    return () => clearTimeout(timer);
  },
};

/**
 * A visible tab without its store, so that thousands fit in one process. Its link and its loops are the engine's own, and
 * it makes the engine's requests: a probe, urgent rows, a catch-up, the subscription, whom it shows, and each message until it is taken.
 */
export class Tab {
  /** The position of each plain message, in the order in which they were stored. */
  readonly positions: number[] = [];
  readonly requests: TabRequests;
  readonly #speed = new LinkSpeed();
  readonly #link: Link;
  readonly #sending: Loop;
  readonly #receiving: Loop;
  readonly #outbox: object[] = [];
  readonly #person: Person;
  #cursor: number;
  #newestSeq: number;
  #socket: AppSocket | undefined;
  #isFlowing = false;
  #socketFailures = 0;
  #waitsToReopen = false;
  #cancelTimer = () => {};

  constructor(
    private readonly port: number,
    person: Person,
    head: Head,
    private readonly shownIds: string[],
  ) {
    this.#person = { ...person, commitId: head.commitId };
    this.#cursor = this.#newestSeq = head.seq;
    this.requests = new TabRequests(port, this.#person, this.#speed);
    const link = (this.#link = new Link(() => this.#probe(), {
      clock,
      speed: this.#speed,
      random: Math.random,
      isVisible: () => true,
      meteredDelay: () => undefined,
    }));
    const ports = { clock, reportError: console.error };
    this.#sending = new Loop(link, ports, { step: () => this.#sendNext() });
    this.#receiving = new Loop(link, ports, { step: () => this.#catchUp() });
    link.state.subscribe(() => (link.state.get().status === 'online' ? this.#open() : this.#closeSocket()));
  }

  /** Its socket is open, and it knows of nothing to send or to fetch. */
  get isLevel(): boolean {
    return this.#isFlowing && this.#outbox.length === 0 && this.#cursor >= this.#newestSeq;
  }

  start(): void {
    this.#link.resume();
  }

  write(text: string): void {
    this.#outbox.push(batchVariablesOf([messageOf(this.#person, text)]));
    this.#sending.wake();
  }

  stop(): void {
    this.#link.pause();
    this.requests.close();
  }

  async #probe(): Promise<void> {
    if (this.#outbox.length === 0) this.#store(await this.#ask('Changes', { cursor: this.#cursor, limit: PROBE_ROWS }));
    else this.#note(await this.#ask('ApplyOperations', batchVariablesOf([])));
  }

  async #sendNext(): Promise<number | null> {
    const [batch] = this.#outbox;
    if (!batch) return null;
    const answer = await this.#ask<{ head: Head; results: unknown[] }>('ApplyOperations', batch);
    // Only the result of an operation that was applied is packed.
    if (Array.isArray(answer.results[0])) this.#outbox.shift();
    return 0;
  }

  async #catchUp(): Promise<null> {
    if (this.#newestSeq - this.#cursor > SHORT_BACKLOG)
      this.#note(await this.requests.send('UrgentRows', { cursor: this.#cursor }));
    while (this.#cursor < this.#newestSeq)
      this.#store(await this.requests.send('Changes', { cursor: this.#cursor, limit: PAGE_ROWS }));
    if (this.#isFlowing) this.requests.closeIdle();
    return null;
  }

  #ask<Answer>(name: string, variables: object): Promise<Answer> {
    if (!this.#socket || !this.#isFlowing) return this.requests.send(name, variables);
    return this.#socket.request<Answer>(name, variables).catch(() => Promise.reject(new RequestError({})));
  }

  #note({ head }: { head: Head }): void {
    if (head.seq <= this.#newestSeq) return;
    this.#newestSeq = head.seq;
    this.#person.commitId = head.commitId;
  }

  #store(page: Page): void {
    this.#note(page);
    if (page.previous > this.#cursor) return this.#receiving.wake();
    for (const row of page.rows) if (Array.isArray(row) && row[1] > this.#cursor) this.positions.push(row[2]);
    this.#cursor = Math.max(this.#cursor, page.cursor);
  }

  #open(): void {
    if (this.#socket || this.#waitsToReopen || !this.#link.state.get().up) return;
    const socket = (this.#socket = new AppSocket(this.port, this.#person, {
      onEvent: (frame) => this.#socket === socket && this.#hear(JSON.parse(frame.toString()).payload.data.answer.feed),
      onEnd: () => this.#socket === socket && this.#loseSocket(),
    }));
    socket
      .subscribe()
      .then(() => socket.request('WatchPeople', { userIds: this.shownIds }))
      .catch(() => socket.close());
    this.#cancelTimer = clock.after(LONGEST_OPENING * this.#speed.stretch, () => this.#loseSocket());
  }

  #hear(page: Page | null): void {
    if (!this.#isFlowing) {
      this.#cancelTimer();
      this.#isFlowing = true;
      this.#socketFailures = 0;
      if (page && page.previous <= this.#cursor) this.requests.closeIdle();
    }
    if (page) this.#store(page);
  }

  #loseSocket(): void {
    this.#closeSocket();
    if (this.#link.state.get().status !== 'online') return;
    this.#waitsToReopen = true;
    this.#cancelTimer = clock.after(this.#link.networkDelay(++this.#socketFailures), () => {
      this.#waitsToReopen = false;
      this.#open();
    });
    this.#link.check();
  }

  #closeSocket(): void {
    this.#socket?.close();
    this.#socket = undefined;
    this.#isFlowing = this.#waitsToReopen = false;
    this.#cancelTimer();
  }
}
