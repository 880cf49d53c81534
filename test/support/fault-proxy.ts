import { createServer, request as forward, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { Transform, type Duplex } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, type SeenRequest } from './seen-request';
import { SocketTunnel } from './socket-tunnel';

export type { SeenRequest };

export interface Fault {
  /** Awaited before the request is passed on. */
  before?: () => Promise<unknown>;
  /** Awaited after the server has answered, before the browser hears of it. */
  after?: () => Promise<unknown>;
  answer?: { status: number; body?: string; headers?: Record<string, string> };
  lose?: 'connection' | 'request' | 'answer' | 'half of the answer';
}

interface Rule {
  matches: (request: SeenRequest) => boolean;
  fault: Fault;
  times: number;
}

export const isBatch = (request: SeenRequest) => request.operations.length > 0;
export const sends = (text: string) => (request: SeenRequest) =>
  request.operations.some(({ action }) => action.text === text);
export const isNamed = (name: string) => (request: SeenRequest) => request.name === name;
export const isCatchUp = (request: SeenRequest) => request.name === 'Changes' && request.limit! > 10;
export const isChunk = (request: SeenRequest) => request.method === 'PATCH';
export const anything = () => true;

/** The link between one device and the server, on loopback, with the ways a real one goes wrong. */
export class FaultProxy {
  readonly requests: SeenRequest[] = [];
  /** Those that the device is still waiting for. */
  openRequests: SeenRequest[] = [];
  url = '';
  #state: 'open' | 'cut' | 'stalled' = 'open';
  #rules: Rule[] = [];
  #blocksSockets = false;
  #bytesPerSecond = Infinity;
  #sockets = new Set<Socket>();
  #everySocket: Socket[] = [];
  #tunnels = new Set<SocketTunnel>();
  #server = createServer((incoming, response) => void this.#relay(incoming, response).catch(() => response.destroy()));

  constructor(private targetPort: () => number) {}

  async start() {
    this.#server.on('upgrade', (incoming, socket) => this.#tunnel(incoming, socket));
    this.#server.on('connection', (socket) => {
      this.#everySocket.push(socket);
      this.#sockets.add(socket.on('close', () => this.#sockets.delete(socket)).on('error', () => {}));
    });
    await new Promise<void>((resolve) => this.#server.listen(0, '127.0.0.1', resolve));
    this.url = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
    return this;
  }

  async stop() {
    this.cut();
    await new Promise((resolve) => this.#server.close(resolve));
  }

  /** Resets every connection, now and from now on. */
  cut() {
    this.#state = 'cut';
    for (const socket of this.#sockets) socket.destroy();
  }

  /** Swallows bytes without closing anything. What was open stays dead even after `restore`. */
  stall() {
    this.#state = 'stalled';
    this.killSockets();
  }

  /** Leaves the open sockets half-open, as a change of network does. */
  killSockets() {
    for (const tunnel of this.#tunnels) tunnel.state = 'dead';
  }

  /** Silences the open sockets' events, so that only an answer can tell the device anything. */
  muteSockets() {
    for (const tunnel of this.#tunnels) if (tunnel.state === 'open') tunnel.state = 'muted';
  }

  blockSockets() {
    this.#blocksSockets = true;
    for (const tunnel of this.#tunnels) tunnel.break();
  }

  limitBandwidth(bitsPerSecond: number) {
    this.#bytesPerSecond = bitsPerSecond / 8;
  }

  capBody(bytes: number, by: '413' | 'reset' = '413') {
    this.on(
      (request) => request.bytes > bytes,
      by === '413' ? { answer: { status: 413, body: '<h1>Too large</h1>' } } : { lose: 'connection' },
    );
  }

  on(matches: (request: SeenRequest) => boolean, fault: Fault, times = Infinity) {
    this.#rules.unshift({ matches, fault, times });
  }

  /** Holds matching requests, or their answers, until `release` is called. `answered` is for a held request. */
  hold(matches: (request: SeenRequest) => boolean, stage: 'before' | 'after', times = Infinity) {
    let release!: () => void;
    let onReached!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    const reached = new Promise<void>((resolve) => (onReached = resolve));
    let onAnswered!: () => void;
    const answered = new Promise<void>((resolve) => (onAnswered = resolve));
    this.on(matches, { after: async () => onAnswered(), [stage]: () => (onReached(), released) }, times);
    return { reached, release, answered };
  }

  /** Lets chunks through until they add up to `bytes`, and holds the rest. Their sizes depend on timing. */
  holdChunksAfter(bytes: number) {
    let passed = 0;
    const isBeyond = (request: SeenRequest) => (passed += request.bytes) - request.bytes >= bytes;
    return this.hold((request) => isChunk(request) && isBeyond(request), 'before');
  }

  restore() {
    this.#state = 'open';
    this.#rules = [];
    this.#blocksSockets = false;
    this.#bytesPerSecond = Infinity;
  }

  /** Both ways and with headers, as the device's link would bill them without TLS. */
  countedBytes() {
    return this.#everySocket.reduce((sum, { bytesRead, bytesWritten }) => sum + bytesRead + bytesWritten, 0);
  }

  uploadedBytes() {
    return this.requests.filter(isChunk).reduce((sum, { bytes }) => sum + bytes, 0);
  }

  /** The actions of every batch so far, in order, without delivery marks. */
  actions() {
    return this.requests
      .flatMap(({ operations }) => operations.map(({ action }) => action))
      .filter(({ kind }) => kind !== 'markDelivered');
  }

  #transfer(bytes: number) {
    return this.#bytesPerSecond === Infinity ? undefined : sleep((1000 * bytes) / this.#bytesPerSecond);
  }

  #throttle() {
    return new Transform({
      transform: async (chunk, _, done) => {
        await this.#transfer(chunk.length);
        done(null, chunk);
      },
    });
  }

  #ruleFor(request: SeenRequest) {
    return this.#rules.find(({ matches, times }) => times > 0 && matches(request));
  }

  #admit(request: SeenRequest, rule: Rule | undefined): Fault {
    this.requests.push(request);
    this.openRequests.push(request);
    if (rule) rule.times--;
    return rule?.fault ?? {};
  }

  #settle(request: SeenRequest) {
    this.openRequests = this.openRequests.filter((open) => open !== request);
  }

  async #relay(incoming: IncomingMessage, response: ServerResponse) {
    if (this.#state === 'cut') return response.destroy();
    if (this.#state === 'stalled') return;
    const body = await buffer(incoming);
    const request = describe(incoming, body);
    const { before, after, answer, lose } = this.#admit(request, this.#ruleFor(request));
    response.on('close', () => this.#settle(request));
    // Chromium repeats a request by itself if a reused connection dies before the first byte of the answer.
    const breakOff = () => response.socket?.end('HTTP/1.1 200 OK\r\ncontent-length: 100\r\n\r\n');
    await this.#transfer(body.length);
    await before?.();
    if (lose === 'connection') return response.destroy();
    if (lose === 'request') return breakOff();
    if (answer)
      return response
        .writeHead(answer.status, { 'content-type': 'text/html', ...answer.headers })
        .end(answer.body ?? '');

    const headers = lose ? { ...incoming.headers, 'accept-encoding': 'identity' } : incoming.headers;
    const upstream = await new Promise<IncomingMessage>((resolve, reject) => {
      const options = {
        host: '127.0.0.1',
        port: this.targetPort(),
        method: incoming.method,
        path: incoming.url,
        headers,
        agent: false,
      };
      forward(options, resolve).on('error', reject).end(body);
    });
    upstream.on('error', () => response.destroy());
    await after?.();
    if (lose) {
      const whole = await buffer(upstream);
      if (lose === 'answer') return breakOff();
      return response.writeHead(200, { 'content-type': 'application/json' }).end(whole.subarray(0, whole.length / 2));
    }
    response.on('close', () => upstream.destroy());
    // Or Chromium would compile every script of the app as the service worker installs, in every test.
    response.setHeader('x-CacheStorageCodeCacheHint', 'none');
    upstream.pipe(this.#throttle()).pipe(response.writeHead(upstream.statusCode!, upstream.headers));
  }

  #tunnel(incoming: IncomingMessage, socket: Duplex) {
    if (this.#state === 'cut' || this.#blocksSockets) return socket.destroy();
    if (this.#state === 'stalled') return;
    const tunnel = new SocketTunnel(incoming, socket, {
      port: this.targetPort(),
      transfer: (bytes) => (this.#bytesPerSecond === Infinity ? undefined : this.#transfer(bytes())),
      admit: (request, isForHttp) => {
        const rule = this.#ruleFor(request);
        return rule && isForHttp(rule.fault) ? undefined : this.#admit(request, rule);
      },
      onSettled: (request) => this.#settle(request),
    });
    this.#tunnels.add(tunnel);
    socket.on('close', () => this.#tunnels.delete(tunnel));
  }
}
