import { once } from 'node:events';
import type { Socket } from 'node:net';
import WebSocket from 'ws';
import { originOf } from './client';
import type { Person } from './installation';

const SUBSCRIPTION_ID = '1';
const EVENT_OPENING = `{"id":"${SUBSCRIPTION_ID}","type":"next"`;
// What the app asks for on a quick link.
const MAX_ROWS = 100;

interface OpenRequest {
  resolve: (answer: unknown) => void;
  reject: (error: Error) => void;
}

/** One person's socket as a browser has it: compressed both ways, with the subscription and small requests beside it. */
export class AppSocket {
  readonly #socket: WebSocket;
  readonly #requests = new Map<string, OpenRequest>();
  #connection: Socket | undefined;
  #operations = Number(SUBSCRIPTION_ID);

  /** Events are handed on unparsed, which leaves more of the machine to the server. */
  constructor(
    port: number,
    private readonly person: Person,
    private readonly listener: { onEvent: (frame: Buffer) => void; onEnd?: () => void },
  ) {
    this.#socket = new WebSocket(`ws://127.0.0.1:${port}/graphql`, 'graphql-transport-ws', {
      headers: { authorization: `Bearer ${person.token}` },
      skipUTF8Validation: true,
      perMessageDeflate: { zlibDeflateOptions: { memLevel: 4, chunkSize: 1_024 } },
    });
    this.#socket.once('upgrade', ({ socket }) => (this.#connection = socket));
    // An error is followed by the close.
    this.#socket.on('error', () => {});
    this.#socket.once('close', () => {
      for (const { reject } of this.#requests.values()) reject(new Error('The socket has closed.'));
      listener.onEnd?.();
    });
  }

  /** On the wire, so after compression. */
  get bytesReceived(): number {
    return this.#connection?.bytesRead ?? 0;
  }

  /** Resolves with the first event. */
  async subscribe(variables = {}): Promise<void> {
    const closed = new Promise<never>((_, reject) =>
      this.#socket.once('close', (code) => reject(new Error(`The socket has closed with ${code}.`))),
    );
    await Promise.race([once(this.#socket, 'open'), closed]);
    this.#socket.send(JSON.stringify({ type: 'connection_init', payload: { countBytes: true } }));
    await Promise.race([once(this.#socket, 'message'), closed]);
    this.#socket.on('message', (frame: Buffer) => this.#take(frame));
    await this.#start(SUBSCRIPTION_ID, this.person.protocol === 1 ? 'Live' : 'LiveFeed', {
      max: MAX_ROWS,
      ...variables,
    });
  }

  /** Runs one of the app's named documents, and gives its `answer`. */
  request<Answer>(name: string, variables = {}): Promise<Answer> {
    return this.#start(String(++this.#operations), name, variables) as Promise<Answer>;
  }

  close(): void {
    this.#socket.terminate();
  }

  #start(id: string, operationName: string, variables: object): Promise<unknown> {
    const payload = { query: '', operationName, variables: { from: originOf(this.person), ...variables } };
    return new Promise((resolve, reject) => {
      this.#requests.set(id, { resolve, reject });
      this.#socket.send(JSON.stringify({ id, type: 'subscribe', payload }), (error) => error && reject(error));
    });
  }

  #take(frame: Buffer): void {
    if (frame.latin1Slice(0, EVENT_OPENING.length) === EVENT_OPENING) {
      this.listener.onEvent(frame);
      return this.#settle(SUBSCRIPTION_ID)?.resolve(undefined);
    }
    const { id, type, payload } = JSON.parse(frame.toString());
    const request = this.#settle(id);
    const [error] = type === 'error' ? payload : (payload?.errors ?? []);
    if (error) request?.reject(new Error(error.message));
    else if (type === 'next') request?.resolve(payload.data.answer);
    if (id === SUBSCRIPTION_ID) this.close();
  }

  #settle(id: string): OpenRequest | undefined {
    const request = this.#requests.get(id);
    this.#requests.delete(id);
    return request;
  }
}
