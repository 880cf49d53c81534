import { SECOND } from '@/domain/primitives/time';
import { Observable } from './observable';

/** The least that a request over HTTP and its answer come to, with their headers. */
export const SMALL_REQUEST_BYTES = 1_200;
// A small request takes this long at 16 kbit/s with a satellite's round trip. Every usual wait allows for that.
const USUAL_REQUEST_TIME = 1.25 * SECOND;
// Enough for 2.4 kbit/s, and a dead link is still noticed within a minute.
const MAX_STRETCH = 4.5;
const LONGEST_SILENCE = 10 * SECOND;
const USUAL_BYTES_PER_MS = 2;

/** What the latest answers say of the link. Deadlines and the sizes of requests follow it. */
export class LinkSpeed {
  /** Two answers in a row were slow. One alone may have met a cold connection or a busy server. */
  readonly isSlow = new Observable(false);
  /** How long a small request takes, going by the last answer. Undefined before the first. */
  requestTime: number | undefined;
  /** Raised, until the next answer, when the link may have become too slow for any answer to tell so in time. */
  leastStretch = 1;

  /** `requestTime` on a very slow link, and 0 on any other. */
  get slowRequestTime(): number {
    const { requestTime = 0 } = this;
    return requestTime > USUAL_REQUEST_TIME ? requestTime : 0;
  }

  /** By how much the usual waits are lengthened: 1 on any but a very slow link. */
  get stretch(): number {
    return Math.min(Math.max(this.leastStretch, this.slowRequestTime / USUAL_REQUEST_TIME), MAX_STRETCH);
  }

  /** `bytes` counts both ways. */
  answered(duration: number, bytes: number): void {
    this.leastStretch = 1;
    const wasSlow = this.slowRequestTime > 0;
    this.requestTime = duration * Math.min(1, SMALL_REQUEST_BYTES / bytes);
    this.isSlow.set(wasSlow && this.slowRequestTime > 0);
  }

  /** How long to wait for a sign of life after sending so much. A browser does not report how an upload is going. */
  deadlineFor(bytes: number): number {
    // The request's time includes its round trip, so the rate falls further than that time rises.
    return LONGEST_SILENCE * this.stretch + (bytes / USUAL_BYTES_PER_MS) * (2 * this.stretch - 1);
  }
}
