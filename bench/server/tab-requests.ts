import { Agent, request } from 'node:http';
import { RequestError } from '@/engine/base/failures';
import { SMALL_REQUEST_BYTES, type LinkSpeed } from '@/engine/base/link-speed';
import { originOf } from './client';
import type { Person } from './installation';

// A browser opens another beside a probe that hangs, for which a limit of 20,000 open files has no room.
const MAX_CONNECTIONS = 1;

/** One tab's requests over HTTP, on a connection of its own, with the app's deadline and its failures. */
export class TabRequests {
  count = 0;
  readonly #agent = new Agent({ keepAlive: true, maxSockets: MAX_CONNECTIONS });

  constructor(
    private readonly port: number,
    private readonly person: Person,
    private readonly speed: LinkSpeed,
  ) {}

  async send<Answer>(operationName: string, variables: object): Promise<Answer> {
    this.count++;
    const sentAt = Date.now();
    const body = JSON.stringify({ operationName, variables: { from: originOf(this.person), ...variables } });
    const { status, retryAfter, text } = await this.#post(body);
    const { data, errors } = JSON.parse(text);
    if (status !== 200 || errors) throw new RequestError({ status, retryAfter, code: errors?.[0].extensions?.code });
    this.speed.answered(Date.now() - sentAt, SMALL_REQUEST_BYTES);
    return data.answer;
  }

  /** A browser would keep these for a minute. Closed, they let 10,000 tabs fit in a limit of 20,000 open files. */
  closeIdle(): void {
    for (const sockets of Object.values(this.#agent.freeSockets)) sockets?.forEach((socket) => socket.destroy());
  }

  close(): void {
    this.#agent.destroy();
  }

  #post(body: string): Promise<{ status?: number; retryAfter?: string; text: string }> {
    const headers = { 'content-type': 'application/json', authorization: `Bearer ${this.person.token}` };
    const target = { host: '127.0.0.1', port: this.port, path: '/graphql', method: 'POST', agent: this.#agent };
    return new Promise((resolve, reject) => {
      const fail = () => reject(new RequestError({}));
      const outgoing = request({ ...target, headers }, (response) => {
        let text = '';
        response.setEncoding('utf8').on('data', (chunk) => (text += chunk));
        response.on('error', fail).on('end', () => {
          resolve({ status: response.statusCode, retryAfter: response.headers['retry-after'], text });
        });
      });
      const deadline = setTimeout(() => outgoing.destroy(), this.speed.deadlineFor(body.length));
      outgoing.on('close', () => clearTimeout(deadline));
      outgoing.on('error', fail).end(body);
    });
  }
}
