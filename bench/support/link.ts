import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

const PACKET_BYTES = 1_400;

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
  /** Both ways, with HTTP's headers and without TCP's. */
  carriedBytes = 0;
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

  #accept(near: Socket) {
    if (this.#isCut) return void near.destroy();
    const far = connect({ port: this.targetPort, host: '127.0.0.1', noDelay: true, allowHalfOpen: true });
    this.#carry(near, far, 'up');
    this.#carry(far, near, 'down');
  }

  #carry(from: Socket, to: Socket, way: 'up' | 'down') {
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
      this.carriedBytes += length;
      this.#busyUntil[way] = Math.max(this.#busyUntil[way], performance.now()) + (8_000 * length) / this.bitsPerSecond;
      packets.push({ bytes, dueAt: this.#busyUntil[way] + this.roundTrip / 2 });
      if (!timer) deliver();
    };

    this.#sockets.add(from);
    from.on('data', (bytes: Buffer) => {
      const step = this.bitsPerSecond === Infinity ? bytes.length : PACKET_BYTES;
      for (let start = 0; start < bytes.length; start += step) send(bytes.subarray(start, start + step));
    });
    from.on('end', () => send(null));
    from.on('error', () => to.destroy());
    from.on('close', () => this.#sockets.delete(from));
  }
}
