import { SECOND } from '@/domain/primitives/time';
import { MAX_WATCHED_PEOPLE } from '@/domain/protocol/operations';
import type { Clock } from '../../base/clock';
import type { LiveSocket } from '../connection/ports';
import type { Activity } from './activity';

// Lets all that one screen shows go in one request.
const GATHERING_TIME = 50;
// Bounds the requests of a list that is being scrolled.
const PAUSE = 400;
const RETRY_DELAY = 3 * SECOND;

/** In a large workspace, keeps one socket's subscription told of whom the tab shows. One request goes at a time. */
export class PeopleWatch {
  /** The ids that the server has, joined. Undefined if a request may or may not have reached it. */
  #told: string | undefined = '';
  #isBusy = false;
  #isStopped = false;
  #cancelTimer = (): void => undefined;

  constructor(
    private readonly socket: LiveSocket,
    private readonly activity: Activity,
    private readonly clock: Clock,
  ) {}

  update(): void {
    if (this.#isBusy || !this.activity.reported.get()) return;
    this.#isBusy = true;
    this.#tellAfter(GATHERING_TIME);
  }

  stop(): void {
    this.#isStopped = true;
    this.#cancelTimer();
  }

  #tellAfter(delay: number): void {
    this.#cancelTimer = this.clock.after(delay, () => void this.#tell());
  }

  async #tell(): Promise<void> {
    const userIds = this.activity.listShown().slice(0, MAX_WATCHED_PEOPLE).sort();
    this.#isBusy = userIds.join() !== this.#told;
    if (!this.#isBusy) return;
    const isTaken = await this.socket.watchPeople(userIds).catch(() => false);
    if (this.#isStopped) return;
    this.#told = isTaken ? userIds.join() : undefined;
    if (isTaken) this.activity.keepReportsOf(userIds);
    this.#tellAfter(isTaken ? PAUSE : RETRY_DELAY);
  }
}
