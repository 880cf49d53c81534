import pg from 'pg';
import { SECOND } from '@/domain/primitives/time';
import { reasonOf } from '../runtime/operator-error';
import { ConnectionError } from './outage';
import { planTls, type Tls, type TlsPlan } from './postgres-tls';

/** How long a server lets PostgreSQL take over a statement, unless the operator says otherwise. */
export const DEFAULT_DATABASE_TIMEOUT = 10 * SECOND;
export const CONNECT_TIMEOUT = 10 * SECOND;
// What PostgreSQL gets to report its own timeout, or to answer a goodbye.
const LEEWAY = SECOND;

const types = new pg.TypeOverrides();
// Times and sequences stay far below 2^53.
types.setTypeParser(pg.types.builtins.INT8, Number);

/** A connection that cannot hang. One that has gone silent, as in a failover, is destroyed. */
export class PostgresClient extends pg.Client {
  #isBroken = false;

  constructor(config: pg.ClientConfig) {
    super(config);
    this.on('error', () => (this.#isBroken = true));
  }

  /** Without a `timeout`, it waits for as long as the system keeps the connection. */
  async ask<Row extends pg.QueryResultRow>(
    query: string | pg.QueryConfig,
    timeout: number | undefined,
  ): Promise<pg.QueryResult<Row>> {
    let isAnswered = false;
    const giveUp = (): void => {
      if (!isAnswered) this.connection.stream.destroy(new Error('PostgreSQL did not answer in time.'));
    };
    // If this process was the slow one, the answer is there, and is read before an immediate runs.
    const timer = timeout && setTimeout(() => setImmediate(giveUp), timeout + LEEWAY);
    try {
      return await this.query<Row>(query);
    } catch (cause) {
      throw this.#isBroken ? new ConnectionError(reasonOf(cause), { cause }) : cause;
    } finally {
      isAnswered = true;
      clearTimeout(timer);
    }
  }

  override end(): Promise<void>;
  override end(callback: (error: Error) => void): void;
  override end(callback?: (error: Error) => void): Promise<void> | void {
    // A silent connection would never close, and would keep the process alive.
    setTimeout(() => this.connection.stream.destroy(), LEEWAY).unref();
    return callback ? super.end(callback) : super.end();
  }
}

/** Whether the server was there, and might take the connection with TLS turned the other way. */
function concernsTls(error: unknown): boolean {
  const { code = '', message } = error as NodeJS.ErrnoException;
  // 28000 is a refusal by pg_hba.conf.
  return code === '28000' || /SSL|TLS|certificate/i.test(message);
}

/** Makes the connections to one database. */
export class PostgresConnector {
  readonly #plan: TlsPlan;
  /** The choice that was last taken, so that each new connection need not be refused first. */
  #tls: Tls;

  constructor(url: string) {
    this.#plan = planTls(url);
    const { host } = new pg.Client({ connectionString: this.#plan.connectionString, ssl: true });
    // PostgreSQL has no TLS on a Unix socket.
    if (host.startsWith('/')) this.#plan.choices = [false];
    this.#tls = this.#plan.choices[0];
  }

  /** It has no setting of the session, since PgBouncer refuses those at the start of a connection. */
  get config(): pg.ClientConfig {
    const { connectionString, sslnegotiation } = this.#plan;
    return {
      connectionString,
      ssl: this.#tls,
      sslnegotiation,
      types,
      application_name: 'waypost',
      keepAlive: true,
      keepAliveInitialDelayMillis: 10 * SECOND,
      connectionTimeoutMillis: CONNECT_TIMEOUT,
    };
  }

  /** `attempt` connects with `config`. It runs a second time where `sslmode` leaves a choice. */
  async connect<Client>(attempt: () => Promise<Client>): Promise<Client> {
    const tried = this.#tls;
    const other = this.#plan.choices.find((choice) => choice !== tried);
    try {
      return await attempt().catch((error: unknown) => {
        if (other === undefined || !concernsTls(error)) throw error;
        this.#tls = other;
        return attempt();
      });
    } catch (cause) {
      this.#tls = this.#plan.choices[0];
      throw new ConnectionError(reasonOf(cause), { cause });
    }
  }
}
