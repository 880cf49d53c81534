import { setTimeout as sleep } from 'node:timers/promises';
import type { Action } from '@/domain/actions/action';
import { limits } from '@/domain/validation/limits';
import { textsOf } from '../support/messages';
import { AppSocket } from './app-socket';
import { batchVariablesOf, expectApplied, messageOf } from './client';
import type { Person } from './installation';
import { Marker } from './marker';
import { takerOfTurn } from './sizes';

const CONNECTING_AT_ONCE = 20;
const STRAGGLERS_WAIT = 15_000;
// One in so many has the channel in front of them. A prime, so that every channel gets its share.
const PEOPLE_PER_ONLOOKER = 3;
const DUE = ',"Due ';
const NO_ROWS = '"rows":[]';
const [FILLER] = textsOf(1);

/** Many people with a live socket each, and the load that they put on a server. */
export class Audience {
  readonly #sockets = new Map<string, AppSocket>();
  readonly #people: Person[] = [];
  readonly #readersOf = new Map<string, number>();
  readonly #markers = new Map<Person, Marker>();
  #delays: number[] = [];
  #heardAt = 0;

  constructor(private readonly port: number) {}

  /** By all the sockets so far, on the wire. */
  get bytesReceived(): number {
    return [...this.#sockets.values()].reduce((sum, socket) => sum + socket.bytesReceived, 0);
  }

  /** Runs one of the app's named documents over that person's socket. */
  request<Answer>(person: Pick<Person, 'id'>, name: string, variables = {}): Promise<Answer> {
    return this.#sockets.get(person.id)!.request(name, variables);
  }

  async apply(person: Pick<Person, 'id'>, actions: Action[]): Promise<void> {
    expectApplied(await this.request(person, 'ApplyOperations', batchVariablesOf(actions)));
  }

  /** Waits until no socket has had anything but a heartbeat for so long. The default outlasts the server's gathering. */
  async untilQuiet(time = 2_500): Promise<void> {
    const start = performance.now();
    while (performance.now() - Math.max(start, this.#heardAt) < time) await sleep(50);
  }

  async grow(people: Person[]) {
    const waiting = people.slice(this.#people.length);
    const work = async () => {
      for (let person; (person = waiting.pop());) await this.#connect(person);
    };
    await Promise.all(Array.from({ length: CONNECTING_AT_ONCE }, work));
  }

  /** From now on everyone marks messages as delivered, and some as read too. */
  startMarking() {
    const isInLargeWorkspace = this.#people.length > limits.crowd;
    const crowdIn = (channelId: string) => ({ people: this.#readersOf.get(channelId)!, isInLargeWorkspace });
    for (const [index, person] of this.#people.entries()) {
      const isLooking = index % PEOPLE_PER_ONLOOKER === 0;
      const marker = new Marker(
        (marks) => this.apply(person, marks),
        person,
        isLooking ? ['markDelivered', 'markRead'] : ['markDelivered'],
        crowdIn,
      );
      this.#markers.set(person, marker);
    }
  }

  /** How many requests of marks have been answered. */
  countMarks() {
    const markers = [...this.#markers.values()];
    const [failure] = markers.flatMap(({ failures }) => failures);
    if (failure) throw failure;
    return markers.reduce((sum, { answered }) => sum + answered, 0);
  }

  /** Each delay runs from when its message was due, so a server that holds up the senders cannot hide that. */
  async talk(rate: number, seconds: number) {
    this.#delays = [];
    const requests: Promise<unknown>[] = [];
    let expected = 0;
    const start = performance.now();
    for (let index = 0; index < rate * seconds; index++) {
      const due = start + (index * 1000) / rate;
      if (due > performance.now()) await sleep(due - performance.now());
      const person = this.#people[takerOfTurn(index, this.#people.length)]!;
      const message = messageOf(person, `Due ${due.toFixed(1)} ${FILLER}`.slice(0, FILLER!.length));
      requests.push(this.apply(person, [message]).catch(() => {}));
      expected += this.#readersOf.get(person.channelId)!;
    }
    await Promise.all(requests);
    const deadline = performance.now() + STRAGGLERS_WAIT;
    while (this.#delays.length < expected && performance.now() < deadline) await sleep(20);
    return { delays: this.#delays, lost: expected - this.#delays.length };
  }

  close() {
    for (const socket of this.#sockets.values()) socket.close();
    for (const marker of this.#markers.values()) marker.stop();
  }

  async #connect(person: Person) {
    const socket = new AppSocket(this.port, person, { onEvent: (frame) => this.#hear(person, frame) });
    this.#sockets.set(person.id, socket);
    await socket.subscribe();
    this.#people.push(person);
    this.#readersOf.set(person.channelId, (this.#readersOf.get(person.channelId) ?? 0) + 1);
  }

  /** Frames are searched, not parsed, which leaves more of the machine to the server. */
  #hear(person: Person, frame: Buffer) {
    if (!frame.includes(NO_ROWS)) this.#heardAt = performance.now();
    const first = frame.indexOf(DUE);
    if (first >= 0) this.#markers.get(person)?.take(frame.subarray(0, frame.lastIndexOf(DUE)));
    for (let at = first; at >= 0; at = frame.indexOf(DUE, at + 1))
      this.#delays.push(performance.now() - parseFloat(frame.latin1Slice(at + DUE.length, at + DUE.length + 12)));
  }
}
