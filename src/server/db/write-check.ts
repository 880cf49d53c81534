import { randomBytes } from 'node:crypto';
import type { Database } from './tables';

const NAME = 'write-check';
// More than a database has to spare in the pages that it already holds.
const PROBE_BYTES = 128 * 1024;

/** Finds out whether a database that has refused a write takes them again. A server that is not ready is sent none. */
export class WriteCheck {
  #isInDoubt = false;
  #probing: Promise<void> | undefined;

  constructor(private readonly db: Database) {}

  noteFailure(): void {
    this.#isInDoubt = true;
  }

  /** Rejects with the database's error. It writes nothing unless a failure has been noted. */
  async require(): Promise<void> {
    if (this.#isInDoubt) await (this.#probing ??= this.#probe().finally(() => (this.#probing = undefined)));
  }

  async #probe(): Promise<void> {
    const value = randomBytes(PROBE_BYTES).toString('base64');
    await this.db
      .insertInto('secrets')
      .values({ name: NAME, value })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
      .execute();
    await this.db.deleteFrom('secrets').where('name', '=', NAME).execute();
    this.#isInDoubt = false;
  }
}
