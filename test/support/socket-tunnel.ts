import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { deflateRawSync } from 'node:zlib';
import WebSocket, { WebSocketServer } from 'ws';
import { narrowCompressionOffer, perMessageDeflate } from '@/server/graphql/socket-compression';
import type { Fault } from './fault-proxy';
import { describeOperation, type SeenRequest } from './seen-request';

interface Link {
  port: number;
  /** The wait for so many bytes, if the link is narrow. */
  transfer: (bytes: () => number) => Promise<unknown> | undefined;
  /** Records a request and uses up its fault, unless `isForHttp` says that the fallback should meet that. */
  admit: (request: SeenRequest, isForHttp: (fault: Fault) => boolean) => Fault | undefined;
  onSettled: (request: SeenRequest) => void;
}

const sockets = new WebSocketServer({ noServer: true, clientTracking: false, autoPong: false, perMessageDeflate });

/** One WebSocket through the fault proxy. It is ended here and opened anew, so that its requests can be faulted. */
export class SocketTunnel {
  /** `muted` swallows the subscription's events and the server's goodbye, and `dead` everything. */
  state: 'open' | 'muted' | 'dead' = 'open';
  #device: WebSocket | undefined;
  #upstream: WebSocket;
  #subscriptions = new Set<string>();
  #requests = new Map<string, { request: SeenRequest; answer: string[]; onAnswered?: () => void }>();
  #queues = { up: Promise.resolve(), down: Promise.resolve() };

  constructor(
    incoming: IncomingMessage,
    private connection: Duplex,
    private link: Link,
  ) {
    const headers = Object.fromEntries(
      Object.entries(incoming.headers).filter(([name]) => !name.startsWith('sec-websocket')),
    );
    const protocols = incoming.headers['sec-websocket-protocol']?.split(/, */);
    const address = `ws://127.0.0.1:${link.port}${incoming.url}`;
    this.#upstream = new WebSocket(address, protocols, { headers, autoPong: false })
      .on('open', () => this.#accept(incoming))
      .on('message', (frame) => this.#inOrder('down', String(frame), () => this.#fromServer(String(frame))))
      .on('ping', () => this.#inOrder('down', '', () => this.#device?.ping()))
      .on('error', () => {})
      .on('close', (code, reason) => this.#inOrder('down', '', () => this.#serverLeft(code, reason)));
    connection.on('close', () => (this.#queues.up = this.#queues.up.then(() => this.#deviceLeft())));
  }

  break() {
    this.connection.destroy();
  }

  #accept(incoming: IncomingMessage) {
    narrowCompressionOffer(incoming.headers);
    sockets.handleUpgrade(incoming, this.connection, Buffer.alloc(0), (device) => {
      this.#device = device
        .on('message', (frame) => this.#inOrder('up', String(frame), () => this.#fromDevice(String(frame))))
        .on('pong', () => this.#inOrder('up', '', () => this.#upstream.pong()))
        .on('error', () => {});
    });
  }

  #inOrder(way: 'up' | 'down', frame: string, pass: () => void) {
    this.#queues[way] = this.#queues[way].then(async () => {
      await this.link.transfer(() => deflateRawSync(frame).length);
      if (this.state !== 'dead') pass();
    });
  }

  #fromDevice(frame: string) {
    const { id, type, payload } = JSON.parse(frame);
    if (type === 'subscribe' && ['ApplyOperations', 'Changes'].includes(payload.operationName))
      return void this.#relay(id, frame, {
        ...describeOperation(payload),
        method: 'SOCKET',
        url: '/graphql',
        bytes: Buffer.byteLength(frame),
      });
    if (type === 'subscribe' && payload.operationName !== 'SignalTyping') this.#subscriptions.add(id);
    this.#upstream.send(frame);
  }

  #fromServer(frame: string) {
    const { id, type } = JSON.parse(frame);
    const waiting = this.#requests.get(id);
    waiting?.answer.push(frame);
    if (waiting && type !== 'next') waiting.onAnswered?.();
    if (!waiting && (this.state === 'open' || !this.#subscriptions.has(id))) this.#device?.send(frame);
  }

  async #relay(id: string, frame: string, request: SeenRequest) {
    const tell = (message: string) => this.state === 'dead' || this.#device?.send(message);
    // A frame has no status, and a muted socket must not be replaced by one that works.
    const isForHttp = ({ answer, lose }: Fault) => Boolean(answer || (lose && this.state === 'muted'));
    const fault = this.link.admit(request, isForHttp);
    if (!fault) return tell(JSON.stringify({ id, type: 'error', payload: [{ message: 'Ask over HTTP.' }] }));

    const { before, after, lose } = fault;
    const waiting = { request, answer: [] as string[], onAnswered: () => {} };
    this.#requests.set(id, waiting);
    // A held request stands for a slow server, and without a sign of life the device would repeat it over HTTP.
    if (before || after) tell('{"type":"pong"}');
    await before?.();
    if (lose !== 'connection' && lose !== 'request' && this.#upstream.readyState === WebSocket.OPEN) {
      await new Promise<void>((resolve) => ((waiting.onAnswered = resolve), this.#upstream.send(frame)));
      await after?.();
    }
    if (lose) this.break();
    else waiting.answer.forEach(tell);
    this.#requests.delete(id);
    this.link.onSettled(request);
    if (this.connection.destroyed) this.#deviceLeft();
  }

  #serverLeft(code: number, reason: Buffer) {
    if (this.state === 'muted') this.state = 'dead';
    else if (this.#device && code >= 4000) this.#device.close(code, reason);
    else this.break();
  }

  /** A request that is still held can reach the server later, as one over HTTP can. */
  #deviceLeft() {
    for (const { request } of this.#requests.values()) this.link.onSettled(request);
    if (this.#requests.size === 0) return this.#upstream.terminate();
    for (const id of this.#subscriptions) this.#upstream.send(JSON.stringify({ id, type: 'complete' }));
  }
}
