import { wrap, type IDBPDatabase } from 'idb';
import { migrate, type Migration } from './migrations';
import type { DatabasePort } from './ports';
import { StorageError } from './storage-error';

interface ConnectionEvents {
  /** The browser closed it, or it gave way to a deletion or an upgrade. */
  onLost: () => void;
  onBlocked: () => void;
}

/** Opens the database when it is needed, and again after it was closed. */
export class Connection {
  #opening: Promise<IDBPDatabase> | undefined;
  #hasOpened = false;
  #closedForGood = false;

  constructor(
    private readonly port: DatabasePort,
    private readonly migrations: Migration[],
    private readonly events: ConnectionEvents,
  ) {}

  get(): Promise<IDBPDatabase> {
    return (this.#opening ??= this.#open());
  }

  /** Given one that has failed, it leaves a newer one alone, which another transaction's second try may be about to use. */
  drop(failed = this.#opening): void {
    if (failed !== this.#opening) return;
    this.#opening?.then(
      (database) => database.close(),
      () => undefined,
    );
    this.#opening = undefined;
  }

  close(): void {
    this.#closedForGood = true;
    this.drop();
  }

  async #open(): Promise<IDBPDatabase> {
    if (this.#closedForGood || (this.#hasOpened && !(await this.port.mayReopen()))) throw new StorageError('failing');
    this.#hasOpened = true;

    const request = this.port.factory.open(this.port.name, this.migrations.length);
    request.onupgradeneeded = ({ oldVersion }): void =>
      migrate(request.transaction as IDBTransaction, this.migrations.slice(oldVersion), this.port.cipher);
    request.onblocked = this.events.onBlocked;
    const database = await wrap(request);
    if (!database) throw new StorageError('failing');

    for (const event of ['versionchange', 'close']) {
      database.addEventListener(event, () => {
        database.close();
        this.drop();
        this.events.onLost();
      });
    }
    return database;
  }
}
