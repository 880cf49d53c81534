import { SECOND } from '@/domain/primitives/time';
import { limits } from '@/domain/validation/limits';

const FIRST_ROWS = 1_000;
const FEWEST_ROWS = 25;
const TARGET_DURATION = 3 * SECOND;
// On a very slow link, a page takes as long as this many small requests. A send's answer may wait behind it.
const REQUESTS_PER_PAGE = 3;
// As many bytes as those requests, after compression.
const FIRST_ROWS_ON_A_SLOW_LINK = 50;

/** Fits pages of the feed to the link. One that takes longer than the link stays up would never arrive. */
export class PageSizer {
  rows = FIRST_ROWS;
  /** The last page was full and quick, and they can grow no larger. */
  hasRoomForTwo = false;
  #target = TARGET_DURATION;

  /** `slowRequestTime` is 0 on any but a very slow link. */
  begin(slowRequestTime: number): void {
    const wasSlow = this.#target > TARGET_DURATION;
    this.#target = Math.max(TARGET_DURATION, REQUESTS_PER_PAGE * slowRequestTime);
    if (slowRequestTime > 0 && !wasSlow) this.#set(Math.min(this.rows, FIRST_ROWS_ON_A_SLOW_LINK));
  }

  succeeded(rows: number, wanted: number, duration: number): void {
    const wasQuick = duration < this.#target / 2;
    if (duration > 2 * this.#target) this.#set(this.rows / 2);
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
