import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { FastifyBaseLogger } from 'fastify';
import pg from 'pg';
import * as z from 'zod/mini';
import { SECOND } from '@/domain/time';
import { connectionOptions, SERVING_LOCK } from '../db/postgres';
import { signalSchema, type SiblingEvents, type Siblings, type Signal } from './siblings';

const CHANNEL = 'waypost';
const PATIENCE = 10 * SECOND;

const envelopeSchema = z.object({ sender: z.string(), signal: signalSchema });

/** One connection, which carries LISTEN/NOTIFY and holds the advisory locks. A process that dies loses both at once. */
export class PostgresSiblings extends EventEmitter<SiblingEvents> implements Siblings {
  readonly #id = randomUUID();
  #client: pg.Client | undefined;
  #turn: Promise<unknown> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  private constructor(
    private readonly url: string,
    private readonly log: FastifyBaseLogger,
  ) {
    super();
  }

  static async open(url: string, log: FastifyBaseLogger): Promise<PostgresSiblings> {
    const siblings = new PostgresSiblings(url, log);
    await siblings.#connect();
    siblings.#keepAlive();
    return siblings;
  }

  get isReachable(): boolean {
    return this.#client !== undefined;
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
    const client = new pg.Client({ ...connectionOptions(this.url), query_timeout: PATIENCE });
    client.on('error', (error) => this.#drop(client, error));
    client.on('notification', ({ payload }) => this.#hear(payload ?? ''));
    try {
      await client.connect();
      // The timeout frees the locks of a process that is frozen or cut off.
      await client.query(`
        set idle_session_timeout = ${2 * PATIENCE}; set synchronous_commit = off;
        listen ${CHANNEL}; select pg_advisory_lock_shared(${SERVING_LOCK})`);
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
      if (!client || client !== this.#client) throw new Error('PostgreSQL cannot be reached.');
      return (await client.query<{ answer: unknown }>(`select ${expression} as answer`, [value])).rows[0]?.answer;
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

  #drop(client: pg.Client, error: unknown): void {
    if (client !== this.#client) return;
    this.#client = undefined;
    void client.end();
    this.log.warn({ err: error }, 'Lost the connection to PostgreSQL');
    this.emit('lost');
  }
}
