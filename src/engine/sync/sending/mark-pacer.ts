import type { Action, ActionOf } from '@/domain/actions/action';
import { MINUTE, SECOND } from '@/domain/primitives/time';
import { remainingWait, waitFor, type Wait } from '../../base/wait';
import type { Environment } from '../../store/environment';

const LARGEST_UNPACED = 8;
// The first of them to answer makes a message delivered, so that takes about this long in any crowd.
const SPREAD = { perPerson: SECOND, widest: MINUTE };
// There one process hears the marks of thousands of devices.
const SPREAD_IN_LARGE_WORKSPACE = { perPerson: 4 * SECOND, widest: 2 * MINUTE };
// Less than for deliveries, since the person's other devices are waiting for it.
const READ_PAUSE_SHARE = 0.25;
const LONGEST_READ_PAUSE = 15 * SECOND;

type ChannelMark = ActionOf<'markRead' | 'markDelivered'>;

/** Who may be answering a channel's messages. */
export interface Crowd {
  people: number;
  isInLargeWorkspace: boolean;
}

function isChannelMark(action: Action): action is ChannelMark {
  return action.kind === 'markRead' || action.kind === 'markDelivered';
}

/**
 * Every device answers a message with marks, so in a crowded channel they would be most of the server's work.
 * There a delivery mark waits a random time, and read marks keep a pause. Meanwhile later ones fold into them.
 */
export class MarkPacer {
  /** By channel. */
  readonly #waits = { markDelivered: new Map<string, Wait>(), markRead: new Map<string, Wait>() };

  constructor(
    private readonly environment: Pick<Environment, 'now' | 'random'>,
    private readonly crowdIn: (channelId: string) => Crowd,
  ) {}

  /**
   * Takes all that is ready to be sent. Returns how long that has to wait, or 0 and takes it as sent.
   * Marks go along with anything that is due.
   */
  admit(actions: Action[]): number {
    const now = this.environment.now();
    const marks = actions.filter(isChannelMark);
    this.#drawDeliveryWaits(marks, now);
    const delays = marks.map(({ kind, channelId }) => remainingWait({ wait: this.#waits[kind].get(channelId) }, now));
    const delay = marks.length > 0 && marks.length === actions.length ? Math.min(...delays) : 0;
    if (delay > 0) return delay;

    this.#waits.markDelivered.clear();
    for (const { channelId } of marks.filter(({ kind }) => kind === 'markRead'))
      this.#waits.markRead.set(
        channelId,
        waitFor(Math.min(READ_PAUSE_SHARE * this.#spreadIn(channelId), LONGEST_READ_PAUSE), now),
      );
    return 0;
  }

  endReadPauses(): void {
    this.#waits.markRead.clear();
  }

  /** The wait of a mark that another tab has sent is dropped, or the next one would find it run out. */
  #drawDeliveryWaits(marks: ChannelMark[], now: number): void {
    const drawn = this.#waits.markDelivered;
    const draw = (channelId: string): Wait => waitFor(this.environment.random() * this.#spreadIn(channelId), now);
    const deliveries = marks.filter(({ kind }) => kind === 'markDelivered');
    this.#waits.markDelivered = new Map(
      deliveries.map(({ channelId }) => [channelId, drawn.get(channelId) ?? draw(channelId)]),
    );
  }

  #spreadIn(channelId: string): number {
    const { people, isInLargeWorkspace } = this.crowdIn(channelId);
    const { perPerson, widest } = isInLargeWorkspace ? SPREAD_IN_LARGE_WORKSPACE : SPREAD;
    return people > LARGEST_UNPACED ? Math.min(people * perPerson, widest) : 0;
  }
}
