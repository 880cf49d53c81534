import { unwrap, wrap } from 'idb';
import { Observable } from '../base/observable';
import { shedCache } from './cache';
import { Connection } from './connection';
import { environmentOf, type Environment } from './environment';
import { MemoryCopies } from './memory-copies';
import { migrations } from './migrations';
import type { Notice, Values } from './notice';
import type { StorePorts } from './ports';
import { MOVED_REVISION } from './sealed-records';
import { problemOf, StorageError, type StorageProblem } from './storage-error';
import { Transaction, type Assumed } from './transaction';
import { Watchdog } from './watchdog';

type Work<Result> = (transaction: Transaction) => Promise<Result> | Result;
type Mode = 'read' | 'relaxed' | 'strict';

/** `unknown`: anything may have changed. `written` is all that a commit of this store changed, unless it cleared a range. */
type Listener = (notice: Notice | 'unknown', written?: Values) => void;

/** The one way into the database. It commits first, and tells the screen and the other tabs afterwards. */
export class Store {
  readonly problem = new Observable<StorageProblem | null>(null);
  readonly environment: Environment;
  readonly #connection: Connection;
  readonly #watchdog: Watchdog;
  readonly #listeners = new Set<Listener>();
  readonly #stopListening: () => void;
  #newestRevision = Infinity;
  #copies = new MemoryCopies();
  #copiedDatabase: IDBDatabase | undefined;

  constructor(private readonly ports: StorePorts) {
    this.environment = environmentOf(ports);
    this.#watchdog = new Watchdog(ports.clock);
    this.#connection = new Connection(ports.database, migrations, {
      onLost: () => this.#notify('unknown'),
      onBlocked: () => this.problem.set('blocked'),
    });
    this.#stopListening = ports.peers.listen((notice) => {
      this.#watchdog.noteProgress();
      this.#copies.follow(notice);
      this.#notify(notice);
    });
  }

  get copies(): MemoryCopies {
    return this.#copies;
  }

  onChange(listener: Listener): void {
    this.#listeners.add(listener);
  }

  read<Result>(work: Work<Result>): Promise<Result> {
    return this.#withRecovery(work, 'read');
  }

  /** Does not wait for the disk, so it is for data that the server can give again. */
  write<Result>(work: Work<Result>): Promise<Result> {
    return this.#withRecovery(work, 'relaxed');
  }

  /**
   * Resolves only once the change is on disk (G1). With an assumption, the writes go out beside the read that checks
   * it. If it was wrong they are undone, and `work` runs again without it.
   */
  writeDurably<Result>(work: Work<Result>, assumed?: Assumed): Promise<Result> {
    return this.#withRecovery(work, 'strict', assumed);
  }

  /** For work that nobody waits for. A storage problem is shown through `problem`, and any other error is a bug. */
  inBackground(work: Promise<unknown>): void {
    work.catch((error: unknown) => error instanceof StorageError || this.ports.reportError(error));
  }

  /** Has the next transaction read from disk whatever is kept in memory. */
  dropMemoryCopies(): void {
    this.#copies = new MemoryCopies();
  }

  close(): void {
    this.#stopListening();
    this.#listeners.clear();
    this.#connection.close();
  }

  /** Tries once more, with room made or on a new connection. `work` must be safe to repeat. */
  async #withRecovery<Result>(work: Work<Result>, mode: Mode, assumed?: Assumed): Promise<Result> {
    const opening = this.#connection.get();
    try {
      return await this.#run(work, mode, assumed).catch(async (error: unknown) => {
        const problem = problemOf(error);
        if (!problem && assumed) return this.#withRecovery(work, mode);
        if (!problem) throw error;
        if (problem === 'full') await this.#run((transaction) => shedCache(transaction, 0), 'strict');
        else this.#connection.drop(opening);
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
      const isCopied = this.#copiedDatabase === database;
      if (!isCopied) this.dropMemoryCopies();
      this.#copiedDatabase = database;
      const transaction = new Transaction(
        raw,
        this.environment,
        this.#copies,
        this.ports.database.cipher,
        isCopied ? assumed : undefined,
      );
      const performing = this.#perform(transaction, work);
      // What has been read stays true however its transaction ends, so there is no need to wait for that.
      const committed = Promise.all([performing, mode === 'read' || wrap(raw).done]).then(
        ([{ result, notice }]) => {
          if (notice) this.#publish(notice, transaction);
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

  async #perform<Result>(transaction: Transaction, work: Work<Result>): Promise<{ result: Result; notice?: Notice }> {
    const [previous, result] = await Promise.all([transaction.revision, (async () => work(transaction))()]);
    if (previous === MOVED_REVISION) throw new StorageError('failing');
    for (const write of transaction.beforeCommit) await write();
    const notice = transaction.conclude(previous);
    if (!(await transaction.isAsAssumed)) throw new Error('The database has moved on.');
    // A frozen tab can lose notices, and would then show old data until someone wrote again.
    if (previous > this.#newestRevision) this.#notify('unknown');
    this.#newestRevision = previous;
    if (notice) transaction.commit();
    return { result, notice };
  }

  #publish(notice: Notice, { copies, written }: Transaction): void {
    copies.follow(notice, written);
    this.ports.peers.announce(notice);
    this.#notify(notice, Object.values(notice.touched).includes('all') ? undefined : written);
  }

  #notify(notice: Notice | 'unknown', written?: Values): void {
    if (notice !== 'unknown') this.#newestRevision = Math.max(this.#newestRevision, notice.revision);
    for (const listener of this.#listeners) {
      try {
        listener(notice, written);
      } catch (error) {
        // The change is saved, and must not be reported as failed.
        this.ports.reportError(error);
      }
    }
  }
}
