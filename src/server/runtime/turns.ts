/** How long reads may keep the process to themselves, in ms. One step that has begun is always finished. */
const SLICE = 15;
// Few enough for a query that asks for each of them under twenty aliases.
const VALUES_PER_TURN = 1_000;
const MAX_STEPS_PER_SLICE = 200;

/**
 * Shares the process among costly reads. SQLite answers without ever yielding to the event loop, so a request of many
 * statements, or many requests at once, would keep everyone else from being heard. Accounts take turns in rotation.
 */
export class Turns {
  /** In the order in which the accounts are next. */
  readonly #waiting = new Map<string, (() => void)[]>();
  #sliceBeganAt: number | undefined;
  #releasers = 0;

  constructor(
    private readonly pause: () => Promise<void>,
    private readonly now: () => number,
  ) {}

  /** Resolves when that account may take one short step. */
  next(accountId: string): Promise<void> {
    return new Promise((resolve) => {
      const own = this.#waiting.get(accountId);
      if (own) own.push(resolve);
      else this.#waiting.set(accountId, [resolve]);
      if (this.#releasers < MAX_STEPS_PER_SLICE) void this.#keepReleasing();
    });
  }

  /** For a loop of small steps. The function that it returns waits for a turn only once the last one is used up. */
  pacer(accountId: string): () => Promise<void> {
    let beganAt = this.now();
    return async () => {
      if (Math.abs(this.now() - beganAt) < SLICE) return;
      await this.next(accountId);
      beganAt = this.now();
    };
  }

  /** GraphQL completes a list in one go, unless its items are promises. These resolve a turn's worth at a time. */
  handOut<Item>(accountId: string, items: Item[], valuesOf: (item: Item) => number): (Item | Promise<Item>)[] {
    let turn: Promise<void> | undefined;
    let values = 0;
    return items.map((item) => {
      if (values >= VALUES_PER_TURN) [turn, values] = [this.next(accountId), 0];
      values += valuesOf(item);
      return turn ? turn.then(() => item) : item;
    });
  }

  /** Lets one step go in each round of the event loop. On SQLite, that step has ended before the next releaser wakes. */
  async #keepReleasing(): Promise<void> {
    this.#releasers++;
    while (this.#waiting.size > 0) {
      await this.pause();
      if (!this.#isSliceUsedUp()) this.#releaseOne();
    }
    this.#releasers--;
  }

  #releaseOne(): void {
    const [accountId, own] = this.#waiting.entries().next().value ?? ['', []];
    this.#waiting.delete(accountId);
    own.shift()?.();
    if (own.length > 0) this.#waiting.set(accountId, own);
  }

  /** A slice begins with its first step, and ends when the event loop has gone round. */
  #isSliceUsedUp(): boolean {
    if (this.#sliceBeganAt !== undefined) return Math.abs(this.now() - this.#sliceBeganAt) >= SLICE;
    this.#sliceBeganAt = this.now();
    void this.pause().then(() => (this.#sliceBeganAt = undefined));
    return false;
  }
}
