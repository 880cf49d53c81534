import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type Sqlite from 'better-sqlite3';

const BACKLOG_PAGES = 1_000;

// Text, since the server is bundled into one file. Checkpoints beside a writer are safe from SQLite 3.51.3 on.
const THREAD = `
const { parentPort, workerData: { driver, path } } = require('node:worker_threads');
const sqlite = new (require(driver))(path, { fileMustExist: true });
sqlite.exec('pragma synchronous = full');
parentPort.on('message', (order) => {
  if (order === 'stop') return sqlite.close(), parentPort.close();
  // Only a pass that no commit overtakes also flushes the file, and the second is short enough for that.
  sqlite.exec('pragma wal_checkpoint(passive); pragma wal_checkpoint(passive)');
  parentPort.postMessage('done');
});`;

/**
 * Copies the write-ahead log into the database on another thread. That leaves little to SQLite's own checkpoint, which
 * holds up the process. Nothing depends on it: once the thread has failed, that checkpoint does it all.
 */
export class BackgroundCheckpoints {
  #readLog: Sqlite.Statement<[], { log: number; checkpointed: number }> | undefined;
  #thread: Worker | undefined;
  #ended: Promise<unknown> | undefined;
  #state: 'idle' | 'busy' | 'failed' = 'idle';

  constructor(private readonly sqlite: Sqlite.Database) {}

  /** Never throws, which would report the commit as failed. */
  afterCommit(): void {
    if (this.#state !== 'idle') return;
    try {
      const pages = (this.#readLog ??= this.sqlite.prepare('pragma wal_checkpoint(noop)')).get();
      if (!pages || pages.log - pages.checkpointed < BACKLOG_PAGES) return;
      this.#state = 'busy';
      (this.#thread ??= this.#startThread()).postMessage('checkpoint');
    } catch (error) {
      this.#giveUp(error);
    }
  }

  async stop(): Promise<void> {
    this.#thread?.ref();
    this.#thread?.postMessage('stop');
    await this.#ended;
  }

  #startThread(): Worker {
    const workerData = { driver: createRequire(import.meta.url).resolve('better-sqlite3'), path: this.sqlite.name };
    const thread = new Worker(THREAD, { eval: true, execArgv: [], workerData });
    thread.on('message', () => (this.#state = 'idle')).on('error', (error) => this.#giveUp(error));
    this.#ended = new Promise((resolve) => thread.once('exit', resolve));
    thread.unref();
    return thread;
  }

  #giveUp(error: unknown): void {
    this.#state = 'failed';
    process.emitWarning(`SQLite's checkpoints stay on the main thread from now on. ${String(error)}`);
  }
}
