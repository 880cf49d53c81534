import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const PACKET_BYTES = 1_400;

export type Way = 'up' | 'down';

export interface Traffic {
  /** Both ways, with HTTP's headers and without TCP's. */
  bytes: number;
  /** Those with data, of up to 1,400 bytes. TCP's handshakes and acknowledgements come on top. */
  packets: number;
  /** How often the server has answered the browser, on any connection. */
  roundTrips: number;
  connections: number;
}

const noTraffic = (): Traffic => ({ bytes: 0, packets: 0, roundTrips: 0, connections: 0 });

interface Connection {
  readyAt: number;
  lastWay?: Way;
  watch?: (way: Way, bytes: Buffer) => void;
}

interface Packet {
  dueAt: number;
  /** Null ends the stream. */
  bytes: Buffer | null;
}

/** A TCP relay with a round trip and a bandwidth. Unlike the fault proxy it reads nothing, so it costs next to nothing. */
export class Link {
  url = '';
  roundTrip = 0;
  /** Each way, shared by all connections. */
  bitsPerSecond = Infinity;
  /** Whether a new connection carries nothing for a round trip, as TCP's does. */
  hasHandshakes = false;
  /** Called for each new connection. What it returns is shown every byte. */
  watchConnection?: () => Connection['watch'];
  #traffic = noTraffic();
  #lastCarriedAt = 0;
  #isCut = false;
  readonly #busyUntil = { up: 0, down: 0 };
  readonly #sockets = new Set<Socket>();
  readonly #server = createServer({ noDelay: true, allowHalfOpen: true }, (socket) => this.#accept(socket));

  constructor(private readonly targetPort: number) {}

  async start() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
    return this;
  }

  stop() {
    this.cut();
    this.#server.close();
  }

  /** Resets every connection, and loses what was under way. */
  cut() {
    this.#isCut = true;
    for (const socket of this.#sockets) socket.destroy();
    Object.assign(this.#busyUntil, { up: 0, down: 0 });
  }

  restore() {
    this.#isCut = false;
  }

  /** What was carried since the last call. */
  takeTraffic() {
    const traffic = this.#traffic;
    this.#traffic = noTraffic();
    return traffic;
  }

  /** Until nothing has been carried for so long, from now on. */
  async quietFor(duration: number) {
    for (let left = duration; left > 0; left = this.#lastCarriedAt + duration - performance.now()) await sleep(left);
  }

  #accept(near: Socket) {
    if (this.#isCut) return void near.destroy();
    const far = connect({ port: this.targetPort, host: '127.0.0.1', noDelay: true, allowHalfOpen: true });
    const readyAt = performance.now() + (this.hasHandshakes ? this.roundTrip : 0);
    const connection = { readyAt, watch: this.watchConnection?.() };
    this.#traffic.connections++;
    this.#carry(near, far, 'up', connection);
    this.#carry(far, near, 'down', connection);
  }

  #count(bytes: Buffer, way: Way, connection: Connection) {
    this.#traffic.bytes += bytes.length;
    this.#traffic.packets += Math.ceil(bytes.length / PACKET_BYTES);
    if (way === 'down' && connection.lastWay === 'up') this.#traffic.roundTrips++;
    this.#lastCarriedAt = performance.now();
    connection.lastWay = way;
    connection.watch?.(way, bytes);
  }

  #carry(from: Socket, to: Socket, way: Way, connection: Connection) {
    const packets: Packet[] = [];
    let timer: NodeJS.Timeout | undefined;
    const deliver = () => {
      while (packets[0] && packets[0].dueAt <= performance.now()) {
        const { bytes } = packets.shift()!;
        if (bytes) to.write(bytes);
        else to.end();
      }
      timer = packets[0] && !to.destroyed ? setTimeout(deliver, packets[0].dueAt - performance.now()) : undefined;
    };
    const send = (bytes: Buffer | null) => {
      const length = bytes?.length ?? 0;
      this.#busyUntil[way] = Math.max(this.#busyUntil[way], performance.now()) + (8_000 * length) / this.bitsPerSecond;
      packets.push({ bytes, dueAt: this.#busyUntil[way] + this.roundTrip / 2 });
      if (!timer) deliver();
    };

    this.#sockets.add(from);
    from.on('data', (bytes: Buffer) => {
      this.#count(bytes, way, connection);
      const step = this.bitsPerSecond === Infinity ? bytes.length : PACKET_BYTES;
      for (let start = 0; start < bytes.length; start += step) send(bytes.subarray(start, start + step));
    });
    from.on('end', () => send(null));
    // What a browser writes meanwhile waits in the socket, where it holds up no other connection.
    if (connection.readyAt > performance.now()) {
      from.pause();
      setTimeout(() => from.resume(), connection.readyAt - performance.now());
    }
    from.on('error', () => to.destroy());
    from.on('close', () => this.#sockets.delete(from));
  }
}
