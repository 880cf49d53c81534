import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { CodedError } from '@/domain/errors';
import { limits } from '@/domain/limits';

export class RateLimitError extends CodedError {
  constructor(readonly retryAfterSeconds: number) {
    const wait = retryAfterSeconds > 90 ? `${Math.ceil(retryAfterSeconds / 60)} minutes` : `${retryAfterSeconds} s`;
    super('RATE_LIMITED', `Too many attempts. Try again in ${wait}.`);
  }
}

/** Limits on load, which each process counts for itself. */
export class RateLimits {
  readonly #operations = new RateLimiterMemory({ points: limits.operationsPerMinute, duration: 60 });
  readonly #previews = new RateLimiterMemory({ points: 20, duration: 60 });

  /** Keeps a backlog of links from making the server a crawler. */
  mayFetchPreview(userId: string): Promise<boolean> {
    return this.#previews.consume(userId).then(
      () => true,
      () => false,
    );
  }

  async spendOperations(userId: string, count: number): Promise<void> {
    try {
      await this.#operations.consume(userId, count);
    } catch (refusal) {
      if (refusal instanceof RateLimiterRes) throw new RateLimitError(Math.ceil(refusal.msBeforeNext / 1000));
      throw refusal;
    }
  }
}
