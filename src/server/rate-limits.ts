import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { CodedError } from '@/domain/errors';
import { limits } from '@/domain/limits';

const ATTEMPT_WINDOW_SECONDS = 15 * 60;

export class RateLimitError extends CodedError {
  constructor(readonly retryAfterSeconds: number) {
    const wait = retryAfterSeconds > 90 ? `${Math.ceil(retryAfterSeconds / 60)} minutes` : `${retryAfterSeconds} s`;
    super('RATE_LIMITED', `Too many attempts. Try again in ${wait}.`);
  }
}

async function spend(limiter: RateLimiterMemory, key: string, points = 1): Promise<void> {
  try {
    await limiter.consume(key, points);
  } catch (refusal) {
    if (refusal instanceof RateLimiterRes) throw new RateLimitError(Math.ceil(refusal.msBeforeNext / 1000));
    throw refusal;
  }
}

export class RateLimits {
  readonly #operations = new RateLimiterMemory({ points: limits.operationsPerMinute, duration: 60 });
  readonly #previews = new RateLimiterMemory({ points: 20, duration: 60 });
  readonly #attemptsByTarget = new RateLimiterMemory({ points: 10, duration: ATTEMPT_WINDOW_SECONDS });
  readonly #attemptsByAddress = new RateLimiterMemory({ points: 100, duration: ATTEMPT_WINDOW_SECONDS });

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

  /** Charges first and refunds a success, so that parallel guesses cannot slip past the count. */
  async attempt<Result>(address: string, target: string, run: () => Promise<Result>): Promise<Result> {
    const targetKey = `${address} ${target}`;
    await spend(this.#attemptsByAddress, address);
    await spend(this.#attemptsByTarget, targetKey);
    const result = await run();
    await this.#attemptsByAddress.reward(address);
    await this.#attemptsByTarget.delete(targetKey);
    return result;
  }
}
