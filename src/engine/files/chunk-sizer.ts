import { SECOND } from '@/domain/time';

const KIB = 1024;
const FIRST_CHUNK = 1024 * KIB;
const SMALLEST_CHUNK = 16 * KIB;
// Three of these, and their copies on the way to the network, bound the memory that an upload takes.
const LARGEST_CHUNK = 4096 * KIB;
const SMALLEST_PARALLEL_CHUNK = 64 * KIB;
const MAX_IN_FLIGHT = 3;
const TARGET_DURATION = 3 * SECOND;
const SUCCESSES_TO_LIFT_CEILING = 50;

/** Fits chunks to the link and to whatever proxy caps them. */
export class ChunkSizer {
  bytes = FIRST_CHUNK;
  #ceiling = LARGEST_CHUNK;
  #successes = 0;

  /** On a very slow link, chunks side by side would only make each other time out. */
  get inFlight(): number {
    return this.bytes < SMALLEST_PARALLEL_CHUNK ? 1 : MAX_IN_FLIGHT;
  }

  succeeded(bytes: number, duration: number): void {
    // A reset may have been the link and not a cap, so the ceiling is tried again now and then.
    if (++this.#successes % SUCCESSES_TO_LIFT_CEILING === 0) this.#ceiling = Math.min(LARGEST_CHUNK, this.#ceiling * 2);
    if (duration > 2 * TARGET_DURATION) this.#set(bytes / 2);
    else if (bytes >= this.bytes && duration < TARGET_DURATION / 2) this.#set(bytes * 2);
  }

  /** Returns false if it cannot get any smaller. */
  failed(bytes: number, cause: 'refused' | 'timed-out'): boolean {
    this.#successes = 0;
    if (cause === 'refused') this.#ceiling = Math.max(SMALLEST_CHUNK, Math.min(this.#ceiling, Math.floor(bytes / 2)));
    this.#set(Math.min(this.bytes, bytes / (cause === 'refused' ? 2 : 4)));
    return bytes > SMALLEST_CHUNK;
  }

  #set(bytes: number): void {
    this.bytes = Math.max(SMALLEST_CHUNK, Math.min(this.#ceiling, Math.floor(bytes)));
  }
}
