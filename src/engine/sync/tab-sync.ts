import type { KeyedRow } from '@/domain/rows/row';
import { Observable } from '../base/observable';
import { clipSpans, type Span } from '../base/spans';
import type { Intake } from '../files/intake';
import { countsAsWaiting } from '../outbox/entry';
import { endWaits } from '../queue/retry';
import { waitingOf } from '../reading/unread';
import { logEvent } from '../store/diagnostics';
import { keptPlaces } from '../store/kept';
import type { Store } from '../store/store';
import type { Throttle, Replica } from '../view/replica';
import type { ReplicaData } from '../view/replica-data';
import { Link } from './connection/link';
import { Loop } from './connection/loop';
import type { LivePorts } from './connection/ports';
import type { createOnlineWork, OnlineWork } from './online-work';
import { Activity } from './receiving/activity';
import type { Stretch, Wanted } from './receiving/history';
import type { FindOpenChannel } from './receiving/next-channels';

// The live copy of an accepted change is usually just behind its answer.
const LIVE_COPY_GRACE = 1_000;
const SHOWING_A_DRAIN: Throttle = { delay: 500, waitsForLull: false };
// A catch-up has a figure of its own for progress, and on a quick link its rows would fly by unread.
const SHOWING_A_CATCH_UP: Throttle = { delay: 700, waitsForLull: true };
const WHOLE_CHANNEL: Span = [1, Infinity];
/** The rows that point to a message which the device keeps. */
const POINTING_KINDS = ['pin', 'saved', 'order', 'follow', 'attention'] as const;

export interface TabSyncPorts extends LivePorts {
  loadOnlineWork: () => Promise<{ createOnlineWork: typeof createOnlineWork }>;
}

function isIdle({ entries }: ReplicaData): boolean {
  return !entries.some((entry) => entry.state === 'waiting' && countsAsWaiting(entry));
}

function lacksSnapshot({ sync, channels }: ReplicaData): boolean {
  return sync.cursor === null || [...channels.values()].some(({ hasSnapshot }) => !hasSnapshot);
}

function hasMissedRows({ sync, options }: ReplicaData): boolean {
  return sync.missed !== undefined || (sync.thinFrom !== undefined && !options.metered);
}

/** Decides when a tab sends, catches up and fetches history. */
export class TabSync {
  readonly link: Link;
  readonly activity: Activity;
  /** From 0 to 1 until a catch-up has come to its end, then null. */
  readonly progress = new Observable<number | null>(null);
  /** Whether a metered device is making a sync. */
  readonly isExchanging = new Observable(false);
  /** From 0 to 1 while a metered sync takes several requests, and otherwise 0. */
  readonly exchangedShare = new Observable(0);
  /** Where the person has asked for waiting messages, until those have come. */
  readonly fetchingLeft = new Observable<Stretch[]>([]);
  readonly #sending: Loop;
  readonly #fetchingMissed: Loop;
  readonly #receiving: Loop;
  readonly #uploading: Loop;
  readonly #fetchingHistory: Loop;
  #work: OnlineWork | undefined;
  #seen: ReplicaData | undefined;
  #findOpenChannel: FindOpenChannel | undefined;
  #stopped = false;
  #cancelGrace: (() => void) | undefined;

  constructor(
    private readonly store: Store,
    private readonly replica: Replica,
    private readonly ports: TabSyncPorts,
    intake: Intake,
  ) {
    this.activity = new Activity(ports.clock);
    const loadWork = async (): Promise<OnlineWork> => {
      if (this.#work) return this.#work;
      const loaded = await ports.loadOnlineWork();
      // Another probe may have got here first.
      if (!this.#work) {
        this.#work = loaded.createOnlineWork(ports, {
          store,
          link,
          intake,
          activity: this.activity,
          progress: this.progress,
          isExchanging: this.isExchanging,
          data: () => replica.data.get(),
          catchUp: () => this.#receiving.wake(),
        });
        this.#work.sender.hasBacklog.subscribe(() => this.#updateThrottle());
      }
      return this.#work;
    };
    // Loading comes first, or its time would be taken for the link's.
    const probe = async (): Promise<void> => {
      const { calls, metered } = await loadWork();
      if (!this.#isMetered) return calls.probe();
      // Opening the app is no reason to sync, and until one fails a metered link counts as working.
      if (link.state.get().status !== 'connecting') metered.ask();
      await metered.step();
    };
    const link: Link = (this.link = new Link(probe, {
      ...ports,
      random: store.environment.random,
      meteredDelay: (attempt) => (this.#isMetered ? this.#work?.meteredRetryDelay(attempt) : undefined),
    }));
    for (const source of [link.state, this.progress]) source.subscribe(() => this.#updateThrottle());

    this.#sending = new Loop(link, ports, {
      step: async () => {
        const { sender, metered } = await loadWork();
        return this.#isMetered ? metered.step() : sender.sendNextBatch(() => link.state.get().up && !this.#isMetered);
      },
      pacesItself: true,
    });
    this.#receiving = new Loop(link, ports, {
      step: async () => {
        if (this.#isMetered) this.#sending.wake();
        else await (await loadWork()).receiver.catchUp(this.#findOpenChannel);
        return null;
      },
    });
    this.#fetchingHistory = new Loop(link, ports, {
      // On a slow link, a page that nobody asked for would hold up the answer to a send.
      step: async () =>
        (await loadWork()).history.fetchNext(this.#wanted(), isIdle(replica.data.get()) && !ports.speed.isSlow.get()),
    });
    this.#fetchingMissed = new Loop(link, ports, {
      step: async () => (hasMissedRows(replica.data.get()) ? (await loadWork()).fetchMissedRows() : null),
    });
    this.#uploading = new Loop(link, ports, { step: async () => (await loadWork()).uploader.runRound() });
  }

  start(findOpenChannel: FindOpenChannel): void {
    this.#findOpenChannel = findOpenChannel;
    this.#logLinkStatus();
    this.replica.data.subscribe(() => this.#follow());
    for (const source of [this.replica.watches, this.ports.speed.isSlow])
      source.subscribe(() => this.#fetchingHistory.wake());
    this.#follow();
  }

  /** For anything that hints at a change outside: focus, or the browser's opinion of the network. */
  recheck(): void {
    this.replica.refreshSoon();
    const { status, up } = this.link.state.get();
    if (status === 'server-busy') return;
    // A timer stands still while its phone sleeps.
    if (this.#isMetered && up) this.#sending.wake();
    else if (!this.#isMetered || status === 'signed-out' || this.#work?.isSyncDue()) this.link.check();
  }

  /** Ends every wait in the outbox, and tries the link at once. */
  async syncNow(): Promise<void> {
    await this.store.write(endWaits);
    this.link.check();
  }

  /** Fetches what waits in a channel that is left for a better link, this once. */
  fetchLeft(channelId: string, span = WHOLE_CHANNEL): void {
    this.fetchingLeft.set([...this.fetchingLeft.get(), { channelId, span }]);
    if (this.link.state.get().up) this.#fetchingHistory.wake();
    else this.link.check();
  }

  /** For when the person may be turning to another device, and this one may be about to sleep. */
  sendReadMarks(): void {
    this.#work?.pacer.endReadPauses();
    this.#sending.wake();
  }

  signalTyping(channelId: string): void {
    this.#work?.live.signalTyping(channelId);
  }

  /** When everyone last synced, by id. Null if the server cannot be asked, or the link is too dear for it. */
  async askForLastSeen(): Promise<Record<string, number> | null> {
    if (!this.#work || !this.link.state.get().up || this.#isMetered) return null;
    return this.ports.transport.lastSeen(this.#work.calls.originFor(this.replica.data.get().sync)).catch(() => null);
  }

  stop(): void {
    this.#stopped = true;
    this.#cancelGrace?.();
    this.link.pause();
  }

  get #isMetered(): boolean {
    return this.replica.data.get().options.metered;
  }

  #updateThrottle(): void {
    const catchingUp = this.progress.get() ? SHOWING_A_CATCH_UP : null;
    const throttle = this.#work?.sender.hasBacklog.get() ? SHOWING_A_DRAIN : catchingUp;
    this.replica.setThrottle(this.link.state.get().up ? throttle : null);
  }

  #logLinkStatus(): void {
    const { store, link } = this;
    let logged = link.state.get().status;
    link.state.subscribe(() => {
      const { status } = link.state.get();
      if (status !== logged) store.inBackground(store.write((transaction) => logEvent(transaction, 'link', status)));
      logged = status;
    });
  }

  #follow(): void {
    if (this.#stopped) return;
    const data = this.replica.data.get();
    const seen = this.#seen;
    this.#seen = data;

    const { workOffline, metered } = data.options;
    if (workOffline !== seen?.options.workOffline || metered !== seen.options.metered) {
      if (metered && seen?.options.metered === false) this.#work?.metered.ask();
      if (workOffline) this.link.pause();
      else this.link.resume();
    } else if (metered) this.#followWhileMetered(data, seen);
    if (hasMissedRows(data) && data.sync !== seen?.sync) this.#fetchingMissed.wake();
    if (data.options.revocation !== seen?.options.revocation) this.#sending.wake();
    if (data.uploads !== seen?.uploads || data.options !== seen.options) this.#uploading.wake();
    if (data.entries !== seen?.entries) {
      this.#sending.wake();
      this.#expectAcceptedChanges();
    }
    const mayWantMore =
      data.pages !== seen?.pages ||
      data.channels !== seen.channels ||
      POINTING_KINDS.some((kind) => data.directory[kind] !== seen.directory[kind]) ||
      data.options !== seen.options;
    if (mayWantMore || isIdle(data) !== isIdle(seen)) this.#fetchingHistory.wake();
    if ((data.channels !== seen?.channels || data.sync !== seen.sync) && lacksSnapshot(data)) this.#receiving.wake();
    this.#work?.live.ensureOpen();
  }

  #followWhileMetered(data: ReplicaData, seen: ReplicaData): void {
    const { isMidCatchUp, cursor, catchUpFrom = 0, newestCommit } = data.sync;
    this.exchangedShare.set(
      isMidCatchUp && cursor && newestCommit ? (cursor - catchUpFrom) / (newestCommit.seq - catchUpFrom) : 0,
    );
    if (data.options !== seen.options || data.sync !== seen.sync) this.#sending.wake();
    const lastOwn = ({ entries }: ReplicaData): number => entries.findLast(countsAsWaiting)?.order ?? 0;
    if (this.link.state.get().status === 'offline' && lastOwn(data) > lastOwn(seen)) this.link.check();
  }

  /** Where waiting messages are due: where they were asked for, and in the channels that are no longer left. */
  #dueStretches({ channels, options }: ReplicaData): Stretch[] {
    const waits = ({ channelId, span }: Stretch): boolean => {
      const channel = channels.get(channelId);
      return !!channel && clipSpans(waitingOf(channel), ...span).length > 0;
    };
    const asked = this.fetchingLeft.get().filter(waits);
    if (asked.length < this.fetchingLeft.get().length) this.fetchingLeft.set(asked);
    const notLeft = [...channels.keys()].filter((id) => !options.metered || !options.leftChannels.includes(id));
    return [...asked, ...notLeft.map((channelId) => ({ channelId, span: WHOLE_CHANNEL })).filter(waits)];
  }

  #wanted(): Wanted {
    const { directory, channels, options } = this.replica.data.get();
    const pointers = POINTING_KINDS.flatMap((kind): KeyedRow[] => [...directory[kind].values()]);
    const watched = this.replica.watches.get().flat();
    const shown = watched.flatMap(({ channelId, needs }) =>
      typeof needs === 'number' && channels.get(channelId)?.hasSnapshot ? [{ channelId, position: needs }] : [],
    );
    return {
      pages: watched.filter(({ needs }) => needs === undefined),
      places: [...shown, ...keptPlaces(pointers, channels.values(), options)],
      waitingIn: this.#dueStretches(this.replica.data.get()),
    };
  }

  #expectAcceptedChanges(): void {
    const isExpecting = (): boolean => {
      const { entries, sync } = this.replica.data.get();
      return entries.some(({ acceptedAtSeq = 0 }) => acceptedAtSeq > (sync.cursor ?? 0));
    };
    if (this.#cancelGrace || !isExpecting()) return;
    this.#cancelGrace = this.ports.clock.after(this.activity.isFlowing ? LIVE_COPY_GRACE : 0, () => {
      this.#cancelGrace = undefined;
      if (isExpecting()) this.#receiving.wake();
    });
  }
}
