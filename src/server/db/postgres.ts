import { Kysely, PostgresDialect, sql, type PostgresPool, type PostgresPoolClient } from 'kysely';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { migrate, migrations } from './migrate';
import { CONNECT_TIMEOUT, PostgresClient, PostgresConnector } from './postgres-client';
import type { Database, Tables } from './tables';

const POOL_SIZE = 10;
// Each takes memory in every connection that has run it.
const MAX_PREPARED_STATEMENTS = 300;
const READ_ONLY = '25006';

/** Every server shares this lock, so whatever needs them all stopped can tell. */
export const SERVING_LOCK = "hashtextextended('serving', 0)";

/** PostgreSQL refuses NUL. Nothing stored has one, so with another character in its place a lookup finds nothing. */
function withoutNul(value: unknown): unknown {
  return typeof value === 'string' && value.includes('\0') ? value.replaceAll('\0', '\uFFFD') : value;
}

/** A statement with a name is parsed and planned once for each connection, which is most of what a small one costs. */
function createStatementNames(): (text: string) => string | undefined {
  const names = new Map<string, string>();
  return (text) => {
    if (!names.has(text) && names.size < MAX_PREPARED_STATEMENTS) names.set(text, `waypost_${names.size}`);
    return names.get(text);
  };
}

function createPool(url: string, timeout: number | undefined): PostgresPool {
  const connector = new PostgresConnector(url);
  const pool = new pg.Pool({
    Client: class extends PostgresClient {
      constructor() {
        super(connector.config);
      }
    },
    max: POOL_SIZE,
    connectionTimeoutMillis: CONNECT_TIMEOUT,
    // Connections go silent together. By the time one is found out, those that were idle beside it are gone.
    idleTimeoutMillis: timeout,
    // A process that is frozen or cut off must not keep a workspace's counter from the others.
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, though its type does not say so
    onConnect: async (client) => {
      const settings = `set statement_timeout = ${timeout}; set idle_in_transaction_session_timeout = ${timeout}`;
      if (timeout) await (client as PostgresClient).ask(settings, timeout);
    },
  });
  // A lost connection fails the query that meets it, and the pool makes a new one.
  pool.on('error', () => undefined);
  const nameOf = createStatementNames();
  return {
    end: () => pool.end(),
    connect: async () => {
      const client = (await connector.connect(() => pool.connect())) as PostgresClient & pg.PoolClient;
      let isOnStandby = false;
      const query = (text: string | Cursor, values?: unknown[]): unknown => {
        if (typeof text !== 'string') return client.query(text);
        return client
          .ask(values?.length ? { name: nameOf(text), text, values: values.map(withoutNul) } : text, timeout)
          .catch((error: unknown) => {
            isOnStandby ||= error instanceof pg.DatabaseError && error.code === READ_ONLY;
            throw error;
          });
      };
      // After a failover, only a new connection can find the new primary.
      return { query, release: () => client.release(isOnStandby) } as PostgresPoolClient;
    },
  };
}

/** A server gives a `timeout` for each statement. A command gives none, since its work may rightly take hours. */
export function reachPostgres(url: string, timeout?: number): Database {
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool: createPool(url, timeout), cursor: Cursor }) });
}

/** The `timeout` does not apply to the migrations, or to the wait for another server's. */
export async function openPostgres(url: string, known = migrations, timeout?: number): Promise<Database> {
  const db = reachPostgres(url);
  try {
    // Kysely makes its own tables before it takes its lock, which fails when two servers start together.
    await db.connection().execute(async (connection) => {
      await sql`select pg_advisory_lock(hashtextextended('migrations', 0))`.execute(connection);
      await requireUtf8(connection);
      await migrate(db, known, () => lockServersOut(connection, 'session'));
      await sql`select pg_advisory_unlock_all()`.execute(connection);
    });
  } finally {
    await db.destroy();
  }
  return reachPostgres(url, timeout);
}

/** Returns false if a server is running. Otherwise none can start until that session or transaction has ended. */
export async function lockServersOut(connection: Database, during: 'session' | 'transaction'): Promise<boolean> {
  const lock = during === 'session' ? 'pg_try_advisory_lock' : 'pg_try_advisory_xact_lock';
  const { rows } = await sql.raw<{ alone: boolean }>(`select ${lock}(${SERVING_LOCK}) as alone`).execute(connection);
  return rows[0]?.alone === true;
}

async function requireUtf8(db: Database): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(db);
  if (rows[0]?.server_encoding !== 'UTF8') throw new Error('Its encoding must be UTF8, to hold any text.');
}
