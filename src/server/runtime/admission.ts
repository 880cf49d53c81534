import { SECOND } from '@/domain/primitives/time';

// A tab's return takes about 5 ms in all. Even a process that is never idle lets in so many.
const LEAST_PER_SECOND = 100;
const INVITED_PER_SECOND = 150;
const LONGEST_WAIT = 120 * SECOND;
const MEASURING_TIME = 100;
const BUSY_SHARE = 0.9;

interface Ports {
  /** In ms, by a clock that cannot leap. */
  uptime: () => number;
  /** How much of that time the process has had nothing to do. */
  idleTime: () => number;
}

/**
 * Lets returning devices in at a pace that the process can serve. Thousands that all try every few seconds would leave
 * no time to answer any of them before it gives up.
 */
export class Admission {
  #measured = { uptime: 0, idleTime: 0, isBusy: false };
  #allowance = LEAST_PER_SECOND;
  #lastInvitedFor = 0;

  constructor(private readonly ports: Ports) {}

  /** 0 if the device may come in. Otherwise the seconds after which its turn is likely to have come. */
  admit(): number {
    const uptime = this.ports.uptime();
    this.#measure(uptime);
    if (this.#allowance >= 1 || !this.#measured.isBusy) {
      this.#allowance = Math.max(0, this.#allowance - 1);
      return 0;
    }
    const turn = Math.max(this.#lastInvitedFor, uptime) + SECOND / INVITED_PER_SECOND;
    this.#lastInvitedFor = Math.min(turn, uptime + LONGEST_WAIT);
    return Math.ceil((this.#lastInvitedFor - uptime) / SECOND);
  }

  #measure(uptime: number): void {
    const elapsed = uptime - this.#measured.uptime;
    if (elapsed < MEASURING_TIME) return;
    const idleTime = this.ports.idleTime();
    const isBusy = 1 - (idleTime - this.#measured.idleTime) / elapsed > BUSY_SHARE;
    this.#measured = { uptime, idleTime, isBusy };
    this.#allowance = Math.min(LEAST_PER_SECOND, this.#allowance + (elapsed / SECOND) * LEAST_PER_SECOND);
  }
}
