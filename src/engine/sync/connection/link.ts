import { MINUTE, SECOND } from '@/domain/primitives/time';
import { classify, RequestError, retryDelay, type Failure } from '../../base/failures';
import { Observable } from '../../base/observable';
import type { LivePorts } from './ports';

const VISIBLE_PROBE_INTERVAL = 5 * SECOND;
// Probes that overlap can jam a very slow link so that none is answered, so now and then one is left alone for long.
const HUNG_PROBES_PER_PATIENT_ONE = 6;
// The person may sign in again in another tab.
const SIGNED_OUT_PROBE_INTERVAL = MINUTE;

export type LinkStatus =
  'connecting' | 'online' | 'offline' | 'intercepted' | 'server-busy' | 'signed-out' | 'outdated' | 'paused';

export interface LinkState {
  status: LinkStatus;
  /** Online, and not in doubt. Only then is anything handed over. */
  up: boolean;
  nextTryAt: number | null;
}

function statusAfter(failure: Failure): LinkStatus {
  if (failure.outdated) return 'outdated';
  if (failure.class === 'network') return failure.intercepted ? 'intercepted' : 'offline';
  return failure.class === 'auth' ? 'signed-out' : 'server-busy';
}

interface LinkPorts extends Pick<LivePorts, 'clock' | 'isVisible' | 'speed'> {
  random: () => number;
  /** On a metered link, the wait after so many failures, or null for no further try. Undefined on any other. */
  meteredDelay: (attempt: number) => number | null | undefined;
}

/** Knows whether our server can be reached, by asking it and never by asking the browser. */
export class Link {
  readonly state = new Observable<LinkState>({ status: 'connecting', up: false, nextTryAt: null });
  #failedProbes = 0;
  #hungProbes = 0;
  #latestProbe = 0;
  #cancelTimer = (): void => undefined;

  constructor(
    private readonly probe: () => Promise<void>,
    private readonly ports: LinkPorts,
  ) {}

  /** Probes at once, and holds work back until the answer is in. */
  check(): void {
    if (this.state.get().status === 'paused') return;
    const probe = ++this.#latestProbe;
    this.state.set({ ...this.state.get(), up: false, nextTryAt: null });
    this.#watchProbe(0);

    this.probe().then(
      () => this.#reached(),
      (error: unknown) => {
        if (probe !== this.#latestProbe) return;
        const observation = error instanceof RequestError ? error.observation : {};
        this.#backOff(classify(observation, this.ports.clock.now()), ++this.#failedProbes);
      },
    );
  }

  /** `streak` counts the caller's own failures in a row, which a probe that passes must not reset. */
  report(failure: Failure, streak: number): void {
    if (!this.state.get().up) return;
    const mayBeThisRequest = failure.suspect !== undefined || (failure.class === 'network' && streak === 1);
    if (mayBeThisRequest) this.check();
    else this.#backOff(failure, streak);
  }

  networkDelay(attempt: number): number {
    const delay = retryDelay({ class: 'network' }, attempt, this.ports.random()) ?? 0;
    return this.ports.isVisible() ? Math.min(delay, VISIBLE_PROBE_INTERVAL * (1 - this.ports.random() / 5)) : delay;
  }

  pause(): void {
    this.#cancelTimer();
    this.#latestProbe++;
    this.state.set({ status: 'paused', up: false, nextTryAt: null });
  }

  resume(): void {
    this.state.set({ status: 'connecting', up: false, nextTryAt: null });
    this.check();
  }

  /** The link's speed is read late, since the first probe brings it from the store. */
  #watchProbe(waited: number): void {
    const { speed } = this.ports;
    const remaining = (time: number): number => Math.ceil(VISIBLE_PROBE_INTERVAL * speed.stretch) - time;
    const delay = Math.min(remaining(waited), VISIBLE_PROBE_INTERVAL);
    this.#schedule(delay, () => {
      // A metered device's probe is a whole sync.
      if (this.ports.meteredDelay(1) !== undefined) return;
      if (remaining(waited + delay) > 0) return this.#watchProbe(waited + delay);
      // It may still be answered on a slow link, but one that hangs must not hold up the next.
      this.state.set({ status: 'offline', up: false, nextTryAt: null });
      speed.leastStretch = ++this.#hungProbes % HUNG_PROBES_PER_PATIENT_ONE === 0 ? Infinity : 1;
      if (this.ports.isVisible()) this.check();
    });
  }

  #reached(): void {
    const { status, up } = this.state.get();
    if (status === 'paused' || up) return;
    this.#cancelTimer();
    this.#latestProbe++;
    this.#failedProbes = this.#hungProbes = 0;
    this.state.set({ status: 'online', up: true, nextTryAt: null });
  }

  #backOff(failure: Failure, attempt: number): void {
    const metered = this.ports.meteredDelay(attempt);
    const usual =
      failure.class === 'network'
        ? this.networkDelay(attempt)
        : (retryDelay(failure, attempt, this.ports.random()) ?? SIGNED_OUT_PROBE_INTERVAL);
    // Time mends no sign-in, so a metered device does not pay to ask. It looks again when its tab gets the focus.
    const givesUp = metered === null || (metered !== undefined && failure.class === 'auth');
    const delay = givesUp ? null : Math.max(usual, metered ?? 0);
    if (delay === null) this.#cancelTimer();
    else this.#schedule(delay, () => this.check());
    this.state.set({ status: statusAfter(failure), up: false, nextTryAt: delay && this.ports.clock.now() + delay });
  }

  #schedule(delay: number, run: () => void): void {
    this.#cancelTimer();
    this.#cancelTimer = this.ports.clock.after(delay, run);
  }
}
