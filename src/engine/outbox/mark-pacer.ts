import { isMark, type Action, type MarkAction } from '@/domain/actions';
import { MINUTE, SECOND } from '@/domain/time';
import type { Environment } from '../environment';
import type { TabPorts } from '../ports';
import { remainingWait, subjectOf, waitFor, type Wait } from './entry';

const LARGEST_UNPACED = 8;
// The first of them to answer makes a message delivered, so that takes about this long in any crowd.
const SPREAD_PER_PERSON = SECOND;
const WIDEST_SPREAD = MINUTE;
// Less than for deliveries, since the person's other devices are waiting for it.
const READ_PAUSE_SHARE = 0.25;

/**
 * Every device answers a message with marks, so in a crowded channel they would be most of the server's work.
 * There a delivery mark waits a random time, and read marks keep a pause. Meanwhile later ones fold into them.
 */
export class MarkPacer {
  readonly #waits = new Map<string, Wait>();

  constructor(
    private readonly environment: Pick<Environment, 'now' | 'random'> & Pick<TabPorts, 'isVisible'>,
    private readonly countConnected: (channelId: string) => number,
  ) {}

  /** Returns how long a batch has to wait, or 0 and takes it as sent. Marks go along with anything that is due. */
  admit(actions: Action[]): number {
    const now = this.environment.now();
    const delay = Math.min(...actions.map((action) => (isMark(action) ? this.#delayOf(action, now) : 0)));
    if (delay > 0) return delay;
    for (const mark of actions.filter(isMark)) {
      if (mark.kind === 'markDelivered') this.#waits.delete(subjectOf(mark));
      else this.#waits.set(subjectOf(mark), waitFor(READ_PAUSE_SHARE * this.#spreadIn(mark.channelId), now));
    }
    return 0;
  }

  #delayOf(mark: MarkAction, now: number): number {
    // The person may be turning to another device, and this one may be about to sleep.
    if (mark.kind === 'markRead' && !this.environment.isVisible()) return 0;
    const subject = subjectOf(mark);
    if (mark.kind === 'markDelivered' && !this.#waits.has(subject))
      this.#waits.set(subject, waitFor(this.environment.random() * this.#spreadIn(mark.channelId), now));
    return remainingWait({ wait: this.#waits.get(subject) }, now);
  }

  #spreadIn(channelId: string): number {
    const people = this.countConnected(channelId);
    return people > LARGEST_UNPACED ? Math.min(people * SPREAD_PER_PERSON, WIDEST_SPREAD) : 0;
  }
}
