import { wrap } from 'idb';
import { withSlip, type Slip, type Usage } from './usage';

interface Book {
  isMetered: boolean;
  usage: Usage;
}

const SLIPS = 'slips';
const BOOK = 'book';

/**
 * What all tabs and workers of a browser have used. It has a database of its own: a bill outlasts a sign-out, a new
 * release's worker must not open the account's, and counting must not hold up a message or raise a revision.
 */
export class Ledger {
  #database: IDBDatabase | undefined;

  constructor(
    private readonly factory: IDBFactory,
    private readonly name: string,
  ) {}

  /** Reads nothing, and commits at once if the database is open, so it also works in a page that is closing. */
  async add(slip: Slip): Promise<void> {
    const transaction = (this.#database ?? (await this.#open())).transaction(SLIPS, 'readwrite', {
      durability: 'relaxed',
    });
    transaction.objectStore(SLIPS).add(slip);
    transaction.commit();
    await wrap(transaction).done;
  }

  /** Enters the slips under the link that the device was on, and notes the one that it is on now, if that is known. */
  async settle(isMeteredNow?: boolean): Promise<Usage> {
    const raw = (this.#database ?? (await this.#open())).transaction([SLIPS, BOOK], 'readwrite', {
      durability: 'relaxed',
    });
    const [usage] = await Promise.all([this.#enterSlips(raw, isMeteredNow), wrap(raw).done]);
    return usage;
  }

  async #enterSlips(transaction: IDBTransaction, isMeteredNow: boolean | undefined): Promise<Usage> {
    const [slipStore, bookStore] = [transaction.objectStore(SLIPS), transaction.objectStore(BOOK)];
    const [slips, book = { isMetered: isMeteredNow ?? false, usage: {} }] = await Promise.all([
      wrap(slipStore.getAll() as IDBRequest<Slip[]>),
      wrap(bookStore.get(BOOK) as IDBRequest<Book | undefined>),
    ]);
    const usage = slips.reduce((sum, slip) => withSlip(sum, slip, book.isMetered ? 'metered' : 'other'), book.usage);
    if (slips.length > 0 || isMeteredNow !== undefined) {
      bookStore.put({ isMetered: isMeteredNow ?? book.isMetered, usage } satisfies Book, BOOK);
      slipStore.clear();
    }
    return usage;
  }

  #open(): Promise<IDBDatabase> {
    return new Promise((resolve, reject) => {
      const request = this.factory.open(this.name, 1);
      request.onupgradeneeded = (): void => {
        request.result.createObjectStore(SLIPS, { autoIncrement: true });
        request.result.createObjectStore(BOOK);
      };
      request.onerror = (): void => reject(request.error ?? new Error('The ledger could not be opened.'));
      request.onsuccess = (): void => {
        const database = (this.#database = request.result);
        database.onversionchange = database.onclose = (): void => {
          database.close();
          this.#database = undefined;
        };
        resolve(database);
      };
    });
  }
}
