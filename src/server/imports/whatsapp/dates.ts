import { phrase } from '@/domain/language/phrase';
import { SECOND } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { dateOrders, type ChatPreview, type DateOrder } from '../chat-preview';
import type { Entry } from './entries';
import type { Stamp } from './stamps';

// WhatsApp is no older. A year outside its life is of another calendar, or is not the year.
const FIRST_YEAR = 2009;
const LAST_YEAR = new Date().getUTCFullYear() + 5;

/** What the phone's clock showed, as if that were UTC. Undefined if the date cannot be read in this order. */
export function wallTimeOf({ date, secondOfDay }: Stamp, order: DateOrder): number | undefined {
  const [year = '', month = '', day = ''] = ['Y', 'M', 'D'].map((part) => date[order.indexOf(part)]);
  const fullYear = Number(year) + (year.length === 2 ? 2000 : 0);
  if (fullYear < FIRST_YEAR || fullYear > LAST_YEAR) return undefined;
  const midnight = new Date(Date.UTC(fullYear, Number(month) - 1, Number(day)));
  const exists = midnight.getUTCMonth() === Number(month) - 1 && midnight.getUTCDate() === Number(day);
  return exists ? midnight.getTime() + secondOfDay * SECOND : undefined;
}

export function writtenDateOf({ date, shape }: Stamp): string {
  return date.join(shape[0]);
}

export function unreadableDate({ line, stamp }: Entry): CodedError {
  return new CodedError('BAD_USER_INPUT', phrase('refusal.chatDate', { line, date: writtenDateOf(stamp) }));
}

interface Reading {
  order: DateOrder;
  first: number;
  last: number;
}

/** Narrows down the orders in which all of a chat's dates can be read. */
export class DateReadings {
  #readings: Reading[] = dateOrders.map((order) => ({ order, first: NaN, last: NaN }));
  #usesDashes = false;

  /** Throws once no order is left. */
  add(entry: Entry): void {
    this.#usesDashes = entry.stamp.shape.startsWith('-');
    this.#readings = this.#readings.flatMap(({ order, first }) => {
      const time = wallTimeOf(entry.stamp, order);
      return time === undefined ? [] : { order, first: first || time, last: time };
    });
    if (this.#readings.length === 0) throw unreadableDate(entry);
  }

  /**
   * Nearly every date such as 23/06/18 could also begin with its year, which few phones write. That reading stays in
   * question only with dashes, or if the others would spread the chat over a longer time.
   */
  get possible(): ChatPreview['readings'] {
    const spanOf = ({ first, last }: Reading): number => Math.abs(last - first);
    const isInQuestion = (reading: Reading): boolean =>
      reading.order !== 'YMD' ||
      this.#usesDashes ||
      this.#readings.every((other) => other === reading || spanOf(other) > spanOf(reading));
    const written = (time: number): string => new Date(time).toISOString().slice(0, 16);
    return this.#readings
      .filter(isInQuestion)
      .map(({ order, first, last }) => ({ order, first: written(first), last: written(last) }));
  }
}
