import { SECOND } from '@/domain/primitives/time';
import { limits } from '@/domain/validation/limits';

const FIRST_ROWS = 1_000;
const FEWEST_ROWS = 25;
const TARGET_DURATION = 3 * SECOND;

/** Fits pages of the feed to the link. One that takes longer than the link stays up would never arrive. */
export class PageSizer {
  rows = FIRST_ROWS;
  /** The last page was full and quick, and they can grow no larger. */
  hasRoomForTwo = false;

  succeeded(rows: number, wanted: number, duration: number): void {
    const wasQuick = duration < TARGET_DURATION / 2;
    if (duration > 2 * TARGET_DURATION) this.#set(this.rows / 2);
    else if (rows >= this.rows / 2 && wasQuick) this.#set(this.rows * 2);
    this.hasRoomForTwo = wasQuick && rows === wanted && this.rows === limits.feedPageRows;
  }

  failed(): void {
    this.#set(this.rows / 4);
  }

  /** The next catch-up may meet a slower link. */
  finished(): void {
    this.#set(Math.min(this.rows, FIRST_ROWS));
  }

  #set(rows: number): void {
    this.rows = Math.max(FEWEST_ROWS, Math.min(limits.feedPageRows, Math.floor(rows)));
  }
}
