import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { FastifyBaseLogger } from 'fastify';
import * as z from 'zod/mini';
import { SECOND } from '@/domain/primitives/time';
import { ConnectionError } from '../db/outage';
import { SERVING_LOCK } from '../db/postgres';
import { PostgresClient, PostgresConnector } from '../db/postgres-client';
import { signalSchema, type SiblingEvents, type Siblings, type Signal } from './siblings';

const CHANNEL = 'waypost';
// It asks something every second, and none of its questions takes any work.
const SUSPICIOUS_SILENCE = 2 * SECOND;

const envelopeSchema = z.object({ sender: z.string(), signal: signalSchema });

/** One connection, which carries LISTEN/NOTIFY and holds the advisory locks. A process that dies loses both at once. */
export class PostgresSiblings extends EventEmitter<SiblingEvents> implements Siblings {
  readonly #id = randomUUID();
  #client: PostgresClient | undefined;
  /** Set while a question has no answer. */
  #askedAt: number | undefined;
  #turn: Promise<unknown> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  private constructor(
    private readonly connector: PostgresConnector,
    private readonly timeout: number,
    private readonly log: FastifyBaseLogger,
  ) {
    super();
  }

  static async open(url: string, timeout: number, log: FastifyBaseLogger): Promise<PostgresSiblings> {
    const siblings = new PostgresSiblings(new PostgresConnector(url), timeout, log);
    await siblings.#connect();
    siblings.#keepAlive();
    return siblings;
  }

  get isReachable(): boolean {
    const silence = this.#askedAt === undefined ? 0 : performance.now() - this.#askedAt;
    return this.#client !== undefined && silence < SUSPICIOUS_SILENCE;
  }

  tell(signal: Signal): void {
    this.#ask(`pg_notify('${CHANNEL}', $1)`, JSON.stringify({ sender: this.#id, signal })).catch(() => undefined);
  }

  async tryLock(name: string): Promise<boolean> {
    return (await this.#ask('pg_try_advisory_lock(hashtextextended($1, 1))', name)) === true;
  }

  /** If this fails, the lock has gone with its connection. */
  async unlock(name: string): Promise<void> {
    await this.#ask('pg_advisory_unlock(hashtextextended($1, 1))', name).catch(() => undefined);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    await this.#turn;
    await this.#client?.end();
  }

  async #connect(): Promise<void> {
    const client = await this.connector.connect(async () => {
      const opening = new PostgresClient(this.connector.config);
      await opening.connect().catch((error: unknown) => {
        void opening.end();
        throw error;
      });
      return opening;
    });
    client.on('error', (error) => this.#drop(client, error));
    client.on('notification', ({ payload }) => this.#hear(payload ?? ''));
    try {
      // The timeout frees the locks of a process that is frozen or cut off.
      const setUp = `
        set idle_session_timeout = ${2 * this.timeout}; set synchronous_commit = off;
        listen ${CHANNEL}; select pg_advisory_lock_shared(${SERVING_LOCK})`;
      await client.ask(setUp, this.timeout);
    } catch (error) {
      void client.end();
      throw error;
    }
    if (this.#isClosed) await client.end();
    else this.#client = client;
  }

  #keepAlive(): void {
    if (this.#isClosed) return;
    this.#timer = setTimeout(() => {
      const check = this.#client ? this.#ask('$1::text', '') : this.#connect().then(() => this.emit('back'));
      void check.catch(() => undefined).then(() => this.#keepAlive());
    }, SECOND).unref();
  }

  #ask(expression: string, value: string): Promise<unknown> {
    const client = this.#client;
    const answer = this.#turn.then(async () => {
      if (!client || client !== this.#client) throw new ConnectionError('PostgreSQL cannot be reached.');
      this.#askedAt = performance.now();
      const { rows } = await client
        .ask<{ answer: unknown }>({ text: `select ${expression} as answer`, values: [value] }, this.timeout)
        .finally(() => (this.#askedAt = undefined));
      return rows[0]?.answer;
    });
    this.#turn = answer.catch((error: unknown) => client && this.#drop(client, error));
    return answer;
  }

  #hear(payload: string): void {
    let envelope: z.infer<typeof envelopeSchema>;
    try {
      envelope = envelopeSchema.parse(JSON.parse(payload));
    } catch {
      // A later release may have more to say.
      return;
    }
    if (envelope.sender !== this.#id) this.emit('signal', envelope.signal, envelope.sender);
  }

  #drop(client: PostgresClient, error: unknown): void {
    if (client !== this.#client) return;
    this.#client = undefined;
    void client.end();
    this.log.warn({ err: error }, 'Lost the connection to PostgreSQL');
    this.emit('lost');
  }
}
