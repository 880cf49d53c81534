import { CompiledQuery, type KyselyPlugin } from 'kysely';
import type { Database } from '@/server/db/tables';

const GROWING_TABLES = '(messages|changes|operations|commits)';
// A search by the workspace alone reads the whole of it too.
const SQLITE_SCAN = new RegExp(`^SCAN ${GROWING_TABLES}\\b|^SEARCH ${GROWING_TABLES} .*\\((workspace|user)_id=\\?\\)`);
const POSTGRES_SCAN = new RegExp(`Seq Scan on ${GROWING_TABLES}\\b`);

/** Notes one of each statement that passes through `db`, and asks the database how it would run them. */
export class PlanWatcher {
  readonly db: Database;
  readonly #seen = new Map<string, readonly unknown[]>();

  constructor(
    private readonly watched: Database,
    private readonly isPostgres: boolean,
  ) {
    const plugin: KyselyPlugin = {
      transformQuery: ({ node, queryId }) => {
        const { sql, parameters } = watched.getExecutor().compileQuery(node, queryId);
        if (/^(select|update|delete|with)/.test(sql)) this.#seen.set(sql, parameters);
        return node;
      },
      transformResult: async ({ result }) => result,
    };
    this.db = watched.withPlugin(plugin);
  }

  async check() {
    const scans: string[] = [];
    for (const [sql, parameters] of this.#seen) {
      const explain = CompiledQuery.raw(`explain ${this.isPostgres ? '' : 'query plan'} ${sql}`, [...parameters]);
      const steps = (await this.watched.executeQuery<Record<string, string>>(explain)).rows.map(
        (row) => row.detail ?? row['QUERY PLAN']!,
      );
      if (steps.some((step) => (this.isPostgres ? POSTGRES_SCAN : SQLITE_SCAN).test(step)))
        scans.push(`${sql}\n${steps.join('\n')}`);
    }
    return { statements: this.#seen.size, scans };
  }
}
