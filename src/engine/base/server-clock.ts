import { SECOND } from '@/domain/primitives/time';
import { Observable } from './observable';

// The header has whole seconds, and its answer took a while to come.
const UNCERTAINTY = 3 * SECOND;

/** What the answers' `Date` headers say of the server's clock. */
export class ServerClock {
  /** The server's clock less the device's. Undefined before the first answer. */
  readonly offset = new Observable<number | undefined>(undefined);

  constructor(private readonly now: () => number) {}

  heard(date: string | null): void {
    const measured = Math.round(Date.parse(date ?? '') + SECOND / 2 - this.now());
    if (Number.isNaN(measured)) return;
    const isClose = (offset: number | undefined): boolean => Math.abs(measured - (offset ?? Infinity)) < UNCERTAINTY;
    this.offset.set([0, this.offset.get()].find(isClose) ?? measured);
  }
}
