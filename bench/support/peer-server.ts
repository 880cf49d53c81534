import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { PeerMessage } from './messages';
import type { Stage } from './stage';

const PULL_SIZE = 1_000;
const TYPES: Record<string, string> = { js: 'text/javascript', html: 'text/html' };

/** The least that the peers need. It checks nothing and keeps messages in memory, which is all in their favour. */
export class PeerServer {
  messages: PeerMessage[] = [];
  pushed = 0;
  uploadRequests = 0;
  readonly #server = createServer((request, response) => {
    this.#answer(request, response).catch(() => response.destroy());
  });

  constructor(
    private readonly stage: Stage,
    private readonly files: Map<string, Uint8Array | string>,
  ) {}

  /** Returns the link to it. */
  async start() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.stage.atEnd(() => this.#server.close());
    return this.stage.link((this.#server.address() as AddressInfo).port);
  }

  async #answer(request: IncomingMessage, response: ServerResponse) {
    const { pathname, searchParams } = new URL(request.url!, 'http://127.0.0.1');
    if (pathname === '/uploads') return this.#receiveUpload(request, response);
    if (pathname === '/pull') {
      const after = Number(searchParams.get('after'));
      return response.end(JSON.stringify(this.messages.slice(after, after + PULL_SIZE)));
    }
    if (pathname === '/push') {
      const messages = (await json(request)) as PeerMessage[];
      this.pushed += messages.length;
      return response.end('[]');
    }
    const path = pathname === '/' ? '/index.html' : pathname;
    const file = this.files.get(path);
    return response.writeHead(file ? 200 : 404, { 'content-type': TYPES[path.split('.').at(-1)!] ?? '' }).end(file);
  }

  async #receiveUpload(request: IncomingMessage, response: ServerResponse) {
    this.uploadRequests++;
    if (request.method === 'POST') return response.writeHead(201, { location: '/uploads' }).end();
    const chunk = createWriteStream(join(this.stage.folder(), 'chunk'));
    await pipeline(request, chunk);
    return response
      .writeHead(204, { 'upload-offset': Number(request.headers['upload-offset']) + chunk.bytesWritten })
      .end();
  }
}
