import { DAY, MINUTE, SECOND } from '@/domain/primitives/time';

// A message that was slow to arrive stands below one with a slightly later time.
const USUAL_STEP_BACK = 5 * MINUTE;

/** Turns the times that a clock in one zone showed into instants. It takes them in the order of the file. */
export class PhoneClock {
  readonly #format: Intl.DateTimeFormat;
  readonly #offsetsByDay = new Map<number, number>();
  #previous = -Infinity;

  constructor(timeZone: string) {
    this.#format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  }

  instantOf(wallTime: number): number {
    const day = Math.floor(wallTime / DAY);
    const [before, after] = [this.#offsetOn(day - 1), this.#offsetOn(day + 2)];
    const fitting = before === after ? [] : [before, after].filter((each) => this.#offsetAt(wallTime - each) === each);
    // An hour that the clocks repeat is in its second round once the file has stepped back. One that they skip fits neither.
    const offset = fitting.find((each) => wallTime - each >= this.#previous - USUAL_STEP_BACK) ?? fitting.at(-1);
    return (this.#previous = wallTime - (offset ?? before));
  }

  /** Remembered, since asking Intl takes longer than reading a message. */
  #offsetOn(day: number): number {
    const offset = this.#offsetsByDay.get(day) ?? this.#offsetAt(day * DAY);
    this.#offsetsByDay.set(day, offset);
    return offset;
  }

  #offsetAt(instant: number): number {
    const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(this.#format.format(instant)) ?? [];
    return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60) * SECOND;
  }
}
