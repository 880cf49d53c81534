import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';

export class RateLimitError extends CodedError {
  constructor(readonly retryAfterSeconds: number) {
    const reason =
      retryAfterSeconds > 90
        ? phrase('refusal.waitMinutes', { count: Math.ceil(retryAfterSeconds / 60) })
        : phrase('refusal.waitSeconds', { count: retryAfterSeconds });
    super('RATE_LIMITED', reason);
  }
}

async function spend(limiter: RateLimiterMemory, key: string, count: number): Promise<void> {
  try {
    await limiter.consume(key, count);
  } catch (refusal) {
    if (refusal instanceof RateLimiterRes) throw new RateLimitError(Math.ceil(refusal.msBeforeNext / 1000));
    throw refusal;
  }
}

/** Limits on load, which each process counts for itself. */
export class RateLimits {
  readonly #operations = new RateLimiterMemory({ points: limits.operationsPerMinute, duration: 60 });
  readonly #searches = new RateLimiterMemory({ points: limits.searchesPerMinute, duration: 60 });
  /** By account, the end of the search that it asked for last. */
  readonly #lastSearches = new Map<string, Promise<unknown>>();
  readonly #previews = new RateLimiterMemory({ points: 20, duration: 60 });
  readonly #deliveries = new RateLimiterMemory({ points: 600, duration: 60 });
  readonly #copies = new RateLimiterMemory({ points: 10, duration: 60 });
  readonly #parcels = new RateLimiterMemory({ points: 60, duration: 60 });
  readonly #carriedOperations = new RateLimiterMemory({ points: limits.operationsPerMinute, duration: 60 });

  /** Keeps a backlog of links from making the server a crawler. */
  mayFetchPreview(userId: string): Promise<boolean> {
    return this.#previews.consume(userId).then(
      () => true,
      () => false,
    );
  }

  spendOperations(userId: string, count: number): Promise<void> {
    return spend(this.#operations, userId, count);
  }

  /** For operations that were paid for and not attempted. */
  async refundOperations(userId: string, count: number): Promise<void> {
    // The minute in which they were paid for may be over.
    const spent = (await this.#operations.get(userId))?.consumedPoints ?? 0;
    if (spent > 0) await this.#operations.reward(userId, Math.min(count, spent));
  }

  /** For anything that is offered as a parcel. */
  spendDelivery(address: string): Promise<void> {
    return spend(this.#deliveries, address, 1);
  }

  /** Only a parcel's first copy in a minute counts against its key, so a carrier who repeats one holds up no other. */
  async spendParcel(keyId: string, fingerprint: string): Promise<void> {
    const isRepeat = (await this.#copies.get(fingerprint)) !== null;
    if (!isRepeat) await spend(this.#parcels, keyId, 1);
    await spend(this.#copies, fingerprint, 1);
  }

  /** Apart from `spendOperations`, so that nothing a carrier does holds up the author's own link. */
  spendCarriedOperations(userId: string, count: number): Promise<void> {
    return spend(this.#carriedOperations, userId, count);
  }

  /** A search may read a whole history, so those of one account run one after another. */
  async limitSearch<Result>(userId: string, search: () => Promise<Result>): Promise<Result> {
    await spend(this.#searches, userId, 1);
    const result = (this.#lastSearches.get(userId) ?? Promise.resolve()).then(search);
    const end = Promise.allSettled([result]).then(() => {
      if (this.#lastSearches.get(userId) === end) this.#lastSearches.delete(userId);
    });
    this.#lastSearches.set(userId, end);
    return result;
  }
}
