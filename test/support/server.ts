import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { DEFAULT_MAX_FILE_BYTES } from '@/domain/files';
import { openDatabase } from '@/server/db/open';
import type { Database } from '@/server/db/tables';
import { startServer, type RunningServer, type ServerOptions } from '@/server/server';
import { Api } from './api';

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'waypost-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The real server in this process, with a database of its own, until the test ends. */
export class TestServer {
  db!: Database;
  running!: RunningServer;
  dataDir = temporaryFolder();
  logged: string[] = [];
  clockOffset = 0;

  constructor(private options: Partial<ServerOptions> = {}) {
    onTestFinished(() => this.stop());
  }

  url = () => `http://127.0.0.1:${this.running.port}`;

  async start() {
    this.db = await openDatabase(this.dataDir);
    this.running = await startServer({
      db: this.db,
      dataDir: this.dataDir,
      maxFileBytes: DEFAULT_MAX_FILE_BYTES,
      pushOrigins: [],
      host: '127.0.0.1',
      port: 0,
      schemaFile: 'graphql/schema.graphql',
      logger: { level: 'warn', stream: { write: (line: string) => this.logged.push(line) } },
      now: () => Date.now() + this.clockOffset,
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
    const copy = temporaryFolder();
    await this.stop();
    cpSync(this.dataDir, copy, { recursive: true });
    await this.start();
    return async () => {
      await this.stop();
      this.dataDir = copy;
      await this.start();
    };
  }

  stranger() {
    return new Api(this.url);
  }
}

export async function startWorkspace(options?: Partial<ServerOptions>) {
  const server = await new TestServer(options).start();
  const owner = await server.stranger().signUp(server.running.ownerInvite!, 'Owner');
  return { server, owner, general: await owner.general() };
}
