import { Kysely, PostgresDialect, sql, type PostgresPool, type PostgresPoolClient } from 'kysely';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { SECOND } from '@/domain/time';
import { migrate, migrations } from './migrate';
import type { Database, Tables } from './tables';

const POOL_SIZE = 10;
// Each takes memory in every connection that has run it.
const MAX_PREPARED_STATEMENTS = 300;

/** Every server shares this lock, so whatever needs them all stopped can tell. */
export const SERVING_LOCK = "hashtextextended('serving', 0)";

export function connectionOptions(url: string): pg.ClientConfig {
  return { connectionString: url, application_name: 'waypost', keepAlive: true, connectionTimeoutMillis: 10 * SECOND };
}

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

function createPool(url: string): PostgresPool {
  const types = new pg.TypeOverrides();
  // Times and sequences stay far below 2^53.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    ...connectionOptions(url),
    types,
    max: POOL_SIZE,
    // A frozen process must not keep a workspace's counter from the others.
    idle_in_transaction_session_timeout: 30 * SECOND,
  });
  // A lost connection fails the query that meets it, and the pool makes a new one.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  const nameOf = createStatementNames();
  return {
    end: () => pool.end(),
    connect: async () => {
      const client = await pool.connect();
      // A cursor comes in place of the text, and without values.
      const query = (text: string, values?: unknown[]): unknown =>
        client.query(values?.length ? { name: nameOf(text), text, values: values.map(withoutNul) } : text);
      return { query, release: () => client.release() } as PostgresPoolClient;
    },
  };
}

export function reachPostgres(url: string): Database {
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool: createPool(url), cursor: Cursor }) });
}

export async function openPostgres(url: string, known = migrations): Promise<Database> {
  const db = reachPostgres(url);
  try {
    // Kysely makes its own tables before it takes its lock, which fails when two servers start together.
    await db.connection().execute(async (connection) => {
      await sql`select pg_advisory_lock(hashtextextended('migrations', 0))`.execute(connection);
      await requireUtf8(connection);
      await migrate(db, known, () => lockServersOut(connection, 'session'));
      await sql`select pg_advisory_unlock_all()`.execute(connection);
    });
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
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
