import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { DEFAULT_MAX_FILE_BYTES } from '@/domain/messages/files';
import { migrations } from '@/server/db/migrate';
import { openDatabase, type DataLocation } from '@/server/db/open';
import { DEFAULT_DATABASE_TIMEOUT } from '@/server/db/postgres-client';
import { connectSqlite, DATABASE_FILE } from '@/server/db/sqlite';
import type { Database } from '@/server/db/tables';
import { loadSchema } from '@/server/graphql/schema';
import { cleanUp } from '@/server/operating/clean-up';
import { createLog } from '@/server/operating/log';
import { startServer, type RunningServer, type ServerOptions } from '@/server/server';
import { Api } from './api';
import { databaseNameOf, MIGRATED_TEMPLATE } from './postgres';
import { newLocation } from './storage';

const schema = loadSchema('graphql/schema.graphql');

const migratedSqlite = new Sqlite(':memory:');
await connectSqlite(migratedSqlite);

/** A copy of a database that has been migrated already, which saves a third of a short test. */
async function migratedLocation() {
  const location = await newLocation(`template ${MIGRATED_TEMPLATE} strategy file_copy`);
  if (!location.databaseUrl) writeFileSync(join(location.dataDir, DATABASE_FILE), migratedSqlite.serialize());
  return location;
}

/** The real server in this process, with a database of its own, until the test ends. */
export class TestServer {
  db!: Database;
  running!: RunningServer;
  logged: string[] = [];
  clockOffset = 0;
  /** While it is set, no commit runs out of time, however busy the machine is. */
  clockHeldAt: number | undefined;

  constructor(
    public location: DataLocation,
    private options: Partial<ServerOptions> = {},
  ) {
    onTestFinished(() => this.stop());
  }

  get dataDir() {
    return this.location.dataDir;
  }

  url = () => `http://127.0.0.1:${this.running.port}`;

  async start() {
    this.db = await openDatabase(this.location, migrations, DEFAULT_DATABASE_TIMEOUT);
    this.running = await startServer({
      db: this.db,
      ...this.location,
      maxFileBytes: DEFAULT_MAX_FILE_BYTES,
      pushOrigins: [],
      slackHosts: {
        fetch: () => Promise.reject(new Error('This test has no network.')),
        wait: async () => {},
        deadline: 30_000,
      },
      // Every name is a public one, and nothing is connected to.
      webhookNetwork: {
        resolve: async () => ['93.184.216.34'],
        connect: () => {
          throw new Error('This test has no network.');
        },
      },
      host: '127.0.0.1',
      port: 0,
      schema,
      log: createLog('warn', { write: (line) => this.logged.push(line) }),
      now: () => (this.clockHeldAt ?? Date.now()) + this.clockOffset,
      ...this.options,
    });
    return this;
  }

  async stop() {
    await this.running.close();
    await this.db.destroy();
  }

  /** Copies the data while stopped, and returns a function that goes back to that copy. */
  async backUp() {
    await this.stop();
    const { databaseUrl } = this.location;
    const copy = await newLocation(databaseUrl && `template ${databaseNameOf(databaseUrl)}`);
    cpSync(this.dataDir, copy.dataDir, { recursive: true });
    await this.start();
    return async () => {
      await this.stop();
      this.location = copy;
      await this.start();
    };
  }

  /** As if the server had been running all that time, and had now cleaned up. */
  async runFor(time: number) {
    await this.running.services.background.idle();
    this.clockOffset += time;
    await cleanUp(this.running.services, time);
  }

  stranger() {
    return new Api(this.url);
  }
}

export async function startWorkspace(options?: Partial<ServerOptions>) {
  const server = await new TestServer(await migratedLocation(), options).start();
  const owner = await server.stranger().signUp(server.running.ownerInvite!, 'Owner');
  return { server, owner, general: await owner.general() };
}
