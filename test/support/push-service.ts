import { createECDH, randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import ece from 'http_ece';

/** A push service on loopback that also plays the browser, and so can decrypt what it is sent. */
export class MockPushService {
  readonly notices: Record<string, unknown>[] = [];
  readonly authorizations: string[] = [];
  /** Of each encrypted body, refused ones too. */
  readonly sizes: number[] = [];
  status = 201;
  /** Mozilla's service passes a push for Android on in base64, in a message of at most 4,096 bytes. */
  maxBridgedBytes = Infinity;
  origin = '';
  #key = createECDH('prime256v1');
  #keys = { p256dh: this.#key.generateKeys('base64url'), auth: randomBytes(16).toString('base64url') };
  #server = createServer(async (request, response) => {
    const body = await buffer(request);
    this.sizes.push(body.length);
    const bridged = JSON.stringify({ chid: '0'.repeat(32), con: 'aes128gcm', body: body.toString('base64url') });
    if (bridged.length > this.maxBridgedBytes) return void response.writeHead(413).end();
    const payload = ece.decrypt(body, {
      version: 'aes128gcm',
      privateKey: this.#key,
      authSecret: this.#keys.auth,
    });
    this.authorizations.push(request.headers.authorization!);
    response.writeHead(this.status).end();
    this.notices.push(JSON.parse(payload.toString()));
  });

  async start() {
    await new Promise<void>((resolve) => this.#server.listen(0, '127.0.0.1', resolve));
    this.origin = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
    return this;
  }

  get subscription() {
    return { endpoint: `${this.origin}/device`, keys: this.#keys };
  }

  stop() {
    this.#server.close().closeAllConnections();
  }
}
