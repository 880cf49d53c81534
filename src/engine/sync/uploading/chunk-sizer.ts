import { SECOND } from '@/domain/primitives/time';
import { transferTimeOf } from '../../base/transfer-time';

const KIB = 1024;
// It gets through any but a very slow link, and tells what that link can carry.
const CAUTIOUS_CHUNK = 32 * KIB;
const SMALLEST_CHUNK = 16 * KIB;
// Where a request without a body takes this long, words would wait a minute behind the smallest chunk (G13).
const VERY_SLOW = { roundTrip: 3 * SECOND, chunk: 3 * KIB };
// Three of these, and their copies on the way to the network, bound the memory that an upload takes.
const LARGEST_CHUNK = 4096 * KIB;
// A buffer on the way can make one small chunk look quick, so none is trusted for more than such a leap.
const LARGEST_LEAP = { factor: 8, bytes: 1024 * KIB };
const SMALLEST_PARALLEL_CHUNK = 64 * KIB;
const MAX_IN_FLIGHT = 3;
const TARGET_DURATION = 3 * SECOND;
// After that, it may be another link.
const MEMORY_OF_A_LINK = 10 * SECOND;
const SUCCESSES_TO_LIFT_CEILING = 50;

interface Timing {
  startedAt: number;
  endedAt: number;
}

/**
 * Fits chunks to the link and to whatever proxy caps them. Each tab and the service worker has its own, and they take
 * turns on one file, so each begins small.
 */
export class ChunkSizer {
  bytes = CAUTIOUS_CHUNK;
  #ceiling = LARGEST_CHUNK;
  #successes = 0;
  #succeededAt = -Infinity;
  #roundTrip = 0;

  /** On a very slow link, chunks side by side would only make each other time out. */
  get inFlight(): number {
    return this.bytes < SMALLEST_PARALLEL_CHUNK ? 1 : MAX_IN_FLIGHT;
  }

  /** Takes a request without a body, which tells how far the server is but not what the link carries. */
  answered({ startedAt, endedAt }: Timing): void {
    if (Math.abs(startedAt - this.#succeededAt) < MEMORY_OF_A_LINK) return;
    this.#roundTrip = endedAt - startedAt;
    this.#set(Math.min(this.bytes, this.#roundTrip > VERY_SLOW.roundTrip ? VERY_SLOW.chunk : CAUTIOUS_CHUNK));
  }

  succeeded(bytes: number, { startedAt, endedAt }: Timing): void {
    this.#succeededAt = endedAt;
    // A reset may have been the link and not a cap, so the ceiling is tried again now and then.
    if (++this.#successes % SUCCESSES_TO_LIFT_CEILING === 0) this.#ceiling = Math.min(LARGEST_CHUNK, this.#ceiling * 2);
    const duration = endedAt - startedAt;
    const headroom = TARGET_DURATION / 2 / transferTimeOf(duration, this.#roundTrip);
    if (duration > 2 * TARGET_DURATION) this.#set(bytes / 2);
    // A preview or a file's end is shorter than a chunk, and still tells the rate.
    else if (headroom <= 1) this.#set(Math.min(this.bytes, (bytes * 2 * TARGET_DURATION) / duration));
    else {
      const leap = Math.min(bytes * Math.min(headroom, LARGEST_LEAP.factor), LARGEST_LEAP.bytes);
      this.#set(Math.max(bytes >= this.bytes ? bytes * 2 : this.bytes, leap));
    }
  }

  /** Returns false if it cannot get any smaller. */
  failed(bytes: number, cause: 'refused' | 'timed-out'): boolean {
    this.#successes = 0;
    if (cause === 'refused') this.#ceiling = Math.max(SMALLEST_CHUNK, Math.min(this.#ceiling, Math.floor(bytes / 2)));
    this.#set(Math.min(this.bytes, bytes / 2, cause === 'timed-out' ? CAUTIOUS_CHUNK : Infinity));
    return bytes > SMALLEST_CHUNK;
  }

  #set(bytes: number): void {
    const smallest = this.#roundTrip > VERY_SLOW.roundTrip ? VERY_SLOW.chunk : SMALLEST_CHUNK;
    this.bytes = Math.max(smallest, Math.min(this.#ceiling, Math.floor(bytes)));
  }
}
