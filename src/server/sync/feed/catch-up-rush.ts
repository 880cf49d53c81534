import { MINUTE, SECOND } from '@/domain/primitives/time';
import { limits } from '@/domain/validation/limits';
import type { Database } from '../../db/tables';
import type { Background } from '../../runtime/background';
import { FeedIndex } from './feed-index';

// A crowd of catch-ups within this time is a rush.
const COUNTING_TIME = 5 * SECOND;
const INDEX_KEPT_FOR = 3 * MINUTE;
// What is newer than the index is read as usual.
const TIME_BETWEEN_EXTENSIONS = SECOND;

interface Rush {
  index: FeedIndex;
  /** Infinite while it is being extended. */
  extendAt: number;
}

/**
 * A catch-up passes over everyone else's changes. When all catch up at once, as after a restart, that is the square of
 * the crowd. So for the time of such a rush, the changes are passed over once, for an index that all share.
 */
export class CatchUpRush {
  /** Both by workspace. */
  readonly #counts = new Map<string, number>();
  readonly #rushes = new Map<string, Rush>();
  #countingSince = 0;

  constructor(private readonly ports: { db: Database; background: Background; now: () => number }) {}

  /** Counts a catch-up, and gives the index if there is a rush. */
  indexFor(workspaceId: string): FeedIndex | undefined {
    const { db, background, now } = this.ports;
    const rush = this.#rushes.get(workspaceId) ?? this.#count(workspaceId);
    if (rush && now() >= rush.extendAt) {
      rush.extendAt = Infinity;
      const extending = rush.index.extendToHead(db, workspaceId);
      background.run(extending.finally(() => (rush.extendAt = now() + TIME_BETWEEN_EXTENSIONS)));
    }
    return rush?.index;
  }

  #count(workspaceId: string): Rush | undefined {
    const { background, now } = this.ports;
    if (Math.abs(now() - this.#countingSince) >= COUNTING_TIME) {
      this.#countingSince = now();
      this.#counts.clear();
    }
    const count = (this.#counts.get(workspaceId) ?? 0) + 1;
    this.#counts.set(workspaceId, count);
    if (count <= limits.crowd) return undefined;
    const rush = { index: new FeedIndex(), extendAt: 0 };
    this.#rushes.set(workspaceId, rush);
    background.after(INDEX_KEPT_FOR, () => Promise.resolve(this.#rushes.delete(workspaceId)));
    return rush;
  }
}
