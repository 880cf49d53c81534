import { setTimeout as sleep } from 'node:timers/promises';
import WebSocket from 'ws';
import { textsOf } from '../support/messages';
import { batchOf, requestOf, send } from './client';
import type { Person } from './installation';
import { Marker } from './marker';

const CONNECTING_AT_ONCE = 20;
const STRAGGLERS_WAIT = 15_000;
// One in so many has the channel in front of them. A prime, so that every channel gets its share.
const PEOPLE_PER_ONLOOKER = 3;
const DUE = ',"Due ';
const [FILLER] = textsOf(1);

/** Many people with a live socket each, and the load that they put on a server. */
export class Audience {
  readonly #sockets: WebSocket[] = [];
  readonly #people: Person[] = [];
  readonly #readersOf = new Map<string, number>();
  readonly #markers = new Map<Person, Marker>();
  #delays: number[] = [];

  constructor(private readonly port: number) {}

  async grow(people: Person[]) {
    const waiting = people.slice(this.#people.length);
    const work = async () => {
      for (let person; (person = waiting.pop());) await this.#connect(person);
    };
    await Promise.all(Array.from({ length: CONNECTING_AT_ONCE }, work));
  }

  /** From now on everyone marks messages as delivered, and some as read too. */
  startMarking() {
    const countConnected = (channelId: string) => this.#readersOf.get(channelId)!;
    for (const [index, person] of this.#people.entries()) {
      const isLooking = index % PEOPLE_PER_ONLOOKER === 0;
      const marker = new Marker(
        this.port,
        person,
        isLooking ? ['markDelivered', 'markRead'] : ['markDelivered'],
        countConnected,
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
      // A large prime, so that everyone takes a turn.
      const person = this.#people[(index * 7_919) % this.#people.length]!;
      const batch = batchOf(person, [`Due ${due.toFixed(1)} ${FILLER}`.slice(0, FILLER!.length)]);
      requests.push(send(this.port, person, batch).catch(() => {}));
      expected += this.#readersOf.get(person.channelId)!;
    }
    await Promise.all(requests);
    const deadline = performance.now() + STRAGGLERS_WAIT;
    while (this.#delays.length < expected && performance.now() < deadline) await sleep(20);
    return { delays: this.#delays, lost: expected - this.#delays.length };
  }

  close() {
    for (const socket of this.#sockets) socket.terminate();
    for (const marker of this.#markers.values()) marker.stop();
  }

  async #connect(person: Person) {
    const headers = { authorization: `Bearer ${person.token}` };
    const socket = new WebSocket(`ws://127.0.0.1:${this.port}/graphql`, 'graphql-transport-ws', {
      headers,
      skipUTF8Validation: true,
    });
    this.#sockets.push(socket);
    const next = (event: string) => new Promise((resolve, reject) => socket.once(event, resolve).once('error', reject));
    await next('open');
    socket.send(JSON.stringify({ type: 'connection_init' }));
    await next('message');
    socket.send(JSON.stringify({ type: 'subscribe', id: '1', payload: requestOf(person, 'Live') }));
    await next('message');
    // Frames are searched, not parsed, which leaves more of the machine to the server.
    socket.on('message', (frame: Buffer) => {
      const first = frame.indexOf(DUE);
      if (first >= 0) this.#markers.get(person)?.take(frame.subarray(0, frame.lastIndexOf(DUE)));
      for (let at = first; at >= 0; at = frame.indexOf(DUE, at + 1))
        this.#delays.push(performance.now() - parseFloat(frame.latin1Slice(at + DUE.length, at + DUE.length + 12)));
    });
    this.#people.push(person);
    this.#readersOf.set(person.channelId, (this.#readersOf.get(person.channelId) ?? 0) + 1);
  }
}
