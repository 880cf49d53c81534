import { SECOND } from '@/domain/primitives/time';
import { Refusal } from './refusal';

const BURST = 100;
const INTERVAL = SECOND;

/**
 * Each webhook may post a burst, and after that one message a second. A fixed window would shut out the alert that
 * follows a flood for the rest of its minute. Each process counts for itself.
 */
export class Allowances {
  /** By bot, the time by which it has its whole burst again. */
  readonly #fullAt = new Map<string, number>();

  /** Throws unless there is room for one more message. */
  take(botId: string, now: number): void {
    const wait = (this.#fullAt.get(botId) ?? now) - now - (BURST - 1) * INTERVAL;
    if (wait > 0) throw new Refusal('rate_limited', Math.ceil(wait / SECOND));
    this.charge(botId, 1, now);
  }

  charge(botId: string, messages: number, now: number): void {
    this.#fullAt.set(botId, Math.max(this.#fullAt.get(botId) ?? now, now) + messages * INTERVAL);
  }
}
