import { unwrap, wrap } from 'idb';
import { environmentOf, type Environment } from '../environment';
import { Observable } from '../observable';
import type { Entry } from '../outbox/entry';
import { OutboxCopy, type WrittenRecords } from '../outbox/outbox-copy';
import type { Ports } from '../ports';
import { shedCache } from './cache';
import { Connection } from './connection';
import { migrations } from './schema';
import { StorageError, type StorageProblem } from './storage-error';
import { Transaction, type Assumed, type Notice, type Values } from './transaction';
import { Watchdog } from './watchdog';

type Work<Result> = (transaction: Transaction) => Promise<Result> | Result;
type Mode = 'read' | 'relaxed' | 'strict';

/** All that one commit of this store changed, and the outbox after it. */
export interface OwnWrite {
  revision: number;
  values: Values;
  entries: Entry[];
}

/** `unknown`: anything may have changed. */
type Listener = (notice: Notice | 'unknown', own?: OwnWrite) => void;

interface Performed<Result> {
  result: Result;
  written: WrittenRecords;
  notice?: Notice;
}

function problemOf(error: unknown): StorageProblem | null {
  if (error instanceof StorageError) return error.problem;
  if (!(error instanceof DOMException)) return null;
  if (error.name === 'QuotaExceededError') return 'full';
  return error.name === 'VersionError' ? 'outdated' : 'failing';
}

/** The one way into the database. It commits first, and tells the screen and the other tabs afterwards. */
export class Store {
  readonly problem = new Observable<StorageProblem | null>(null);
  readonly environment: Environment;
  readonly #connection: Connection;
  readonly #watchdog: Watchdog;
  readonly #listeners = new Set<Listener>();
  readonly #stopListening: () => void;
  #newestRevision = Infinity;
  #copied: { database: IDBDatabase; outbox: OutboxCopy } | undefined;

  constructor(private readonly ports: Ports) {
    this.environment = environmentOf(ports);
    this.#watchdog = new Watchdog(ports.clock);
    this.#connection = new Connection(ports.database, migrations, {
      onLost: () => this.#tell('unknown'),
      onBlocked: () => this.problem.set('blocked'),
    });
    this.#stopListening = ports.peers.listen((notice) => {
      this.#watchdog.noteProgress();
      this.#copied?.outbox.follow(notice);
      this.#tell(notice);
    });
  }

  onChange(listener: Listener): void {
    this.#listeners.add(listener);
  }

  read<Result>(work: Work<Result>): Promise<Result> {
    return this.#withRecovery(work, 'read');
  }

  /** For what the server can give again. */
  write<Result>(work: Work<Result>): Promise<Result> {
    return this.#withRecovery(work, 'relaxed');
  }

  /**
   * Resolves only once the change is on disk (G1). With an assumption, the writes go out beside the read that checks
   * it, and not after. If it was wrong they are undone, and `work` runs again without it.
   */
  writeDurably<Result>(work: Work<Result>, assumed?: Assumed): Promise<Result> {
    return this.#withRecovery(work, 'strict', assumed);
  }

  /** Has the next transaction read the outbox from disk. */
  distrustMemory(): void {
    this.#copied = undefined;
  }

  close(): void {
    this.#stopListening();
    this.#listeners.clear();
    this.#connection.close();
  }

  /** Tries once more, with room made or on a new connection. `work` must be safe to repeat. */
  async #withRecovery<Result>(work: Work<Result>, mode: Mode, assumed?: Assumed): Promise<Result> {
    try {
      return await this.#run(work, mode, assumed).catch(async (error: unknown) => {
        const problem = problemOf(error);
        if (!problem && assumed) return this.#withRecovery(work, mode);
        if (!problem) throw error;
        if (problem === 'full') await this.#run((transaction) => shedCache(transaction, 0), 'strict');
        else this.#connection.drop();
        return this.#run(work, mode);
      });
    } catch (error) {
      const problem = problemOf(error);
      if (!problem) throw error;
      if (problem !== 'failing' || this.problem.get() !== 'blocked') this.problem.set(problem);
      throw new StorageError(problem, error);
    }
  }

  async #run<Result>(work: Work<Result>, mode: Mode, assumed?: Assumed): Promise<Result> {
    let cancelDeadline = (): void => undefined;
    let abort = (): void => undefined;
    const deadline = new Promise<never>((_, reject) => {
      cancelDeadline = this.#watchdog.watch(() => reject(new StorageError('failing')));
    });

    try {
      const database = unwrap(await Promise.race([this.#connection.get(), deadline]));
      const raw = database.transaction(database.objectStoreNames, mode === 'read' ? 'readonly' : 'readwrite', {
        durability: mode === 'strict' ? 'strict' : 'relaxed',
      });
      abort = (): void => raw.abort();
      // A request's success does not bubble, but it can be captured on its way down.
      raw.addEventListener('success', this.#watchdog.noteProgress, { capture: true });
      // A database that was made anew counts its revisions from the start.
      if (this.#copied?.database !== database) this.#copied = { database, outbox: new OutboxCopy() };
      const { outbox } = this.#copied;
      const transaction = new Transaction(
        raw,
        this.environment,
        outbox,
        assumed && outbox.entriesAt(assumed.revision) && assumed,
      );
      const performing = this.#perform(transaction, work);
      // What has been read stays true however its transaction ends, so there is no need to wait for that.
      const committed = Promise.all([performing, mode === 'read' || wrap(raw).done]).then(
        ([{ result, notice, written }]) => {
          if (notice) outbox.follow(notice, written);
          if (notice) this.#publish(notice, transaction.written, outbox.entriesAt(notice.revision));
          if (notice || this.problem.get() === 'blocked') this.problem.set(null);
          return result;
        },
        // Requests that an abort took down with it do not say why; the transaction does.
        (error: unknown) => Promise.reject(raw.error ?? (error as Error)),
      );
      return await Promise.race([committed, deadline]);
    } catch (error) {
      try {
        abort();
      } catch {
        // It had already ended.
      }
      throw error;
    } finally {
      cancelDeadline();
    }
  }

  async #perform<Result>(transaction: Transaction, work: Work<Result>): Promise<Performed<Result>> {
    const [previous, result] = await Promise.all([transaction.revision, (async () => work(transaction))()]);
    const written = await transaction.outbox.write();
    const notice = transaction.conclude(previous);
    if (!(await transaction.isAsAssumed)) throw new Error('The database has moved on.');
    // A frozen tab can lose notices, and would then show old data until someone wrote again.
    if (previous > this.#newestRevision) this.#tell('unknown');
    this.#newestRevision = previous;
    if (notice) transaction.commit();
    return { result, written, notice };
  }

  #publish(notice: Notice, values: Values, entries: Entry[] | undefined): void {
    this.ports.peers.announce(notice);
    const hasCleared = Object.values(notice.touched).includes('all');
    this.#tell(notice, entries && !hasCleared ? { revision: notice.revision, values, entries } : undefined);
  }

  #tell(notice: Notice | 'unknown', own?: OwnWrite): void {
    if (notice !== 'unknown') this.#newestRevision = Math.max(this.#newestRevision, notice.revision);
    for (const listener of this.#listeners) {
      try {
        listener(notice, own);
      } catch (error) {
        // The change is saved, and must not be reported as failed.
        this.ports.reportError(error);
      }
    }
  }
}
