import { SECOND } from '@/domain/primitives/time';
import { SLOW_HEARTBEAT_INTERVAL } from '@/domain/protocol/operations';
import type { FeedPage } from '@/domain/protocol/row-sets';
import type { SyncState } from '../../store/schema';
import type { Link } from '../connection/link';
import type { LiveSocket, LivePorts } from '../connection/ports';
import type { ServerCalls } from '../connection/server-calls';
import { storeLivePage } from '../storing/store-answers';
import { TYPING_SIGNAL_INTERVAL, type Activity } from './activity';
import { PeopleWatch } from './people-watch';

const LONGEST_SILENCE = 2.25 * SLOW_HEARTBEAT_INTERVAL;
// On a link of usual speed. Opening takes four round trips.
const LONGEST_OPENING = 18 * SECOND;
// A frame shows no progress and holds up the answers behind it, so a longer page is left to a catch-up.
const MAX_ROWS = { quickLink: 100, slowLink: 10 };

interface Collaborators {
  link: Link;
  calls: ServerCalls;
  ports: LivePorts;
  activity: Activity;
  syncState: () => SyncState;
  isMetered: () => boolean;
  catchUp: () => void;
}

/** Keeps the live subscription open. Nothing depends on it: a catch-up brings whatever it misses. */
export class Live {
  #socket: LiveSocket | undefined;
  #watch: PeopleWatch | undefined;
  #failures = 0;
  #waitsToReopen = false;
  #lastTyping = { channelId: '', at: 0 };
  #cancelTimer = (): void => undefined;

  constructor(private readonly parts: Collaborators) {
    parts.link.state.subscribe(() => {
      if (parts.link.state.get().status === 'online') this.ensureOpen();
      else this.#close();
    });
    parts.activity.shownChanges.subscribe(() => this.#watch?.update());
  }

  ensureOpen(): void {
    const { link, calls, ports, activity } = this.parts;
    const asked = this.parts.syncState();
    if (this.#socket || this.#waitsToReopen || !link.state.get().up || asked.cursor === null) return;
    if (this.parts.isMetered()) return;

    const request = {
      from: calls.originFor(asked),
      maxRows: calls.wasQuick ? MAX_ROWS.quickLink : MAX_ROWS.slowLink,
      connectedDigest: activity.digestOfLastKnown(),
    };
    const socket = ports.openLive(request, {
      onEvent: (event) => {
        if (this.#socket !== socket) return;
        this.#failures = 0;
        calls.socket = socket;
        this.#expectEventWithin(LONGEST_SILENCE);
        activity.take(event);
        if (event.people?.length === 0) this.#watch?.update();
        if (event.feed) this.#store(asked, event.feed);
      },
      onEnd: () => {
        if (this.#socket === socket) this.#lost();
      },
    });
    this.#socket = socket;
    this.#watch = new PeopleWatch(socket, activity, ports.clock);
    this.#expectEventWithin(Math.min(LONGEST_OPENING * ports.speed.stretch, LONGEST_SILENCE));
  }

  signalTyping(channelId: string): void {
    const at = this.parts.ports.clock.now();
    const last = this.#lastTyping;
    if (
      !this.parts.activity.isFlowing ||
      (last.channelId === channelId && Math.abs(at - last.at) < TYPING_SIGNAL_INTERVAL)
    )
      return;
    this.#lastTyping = { channelId, at };
    this.#socket?.signalTyping(channelId);
  }

  #store(asked: SyncState, page: FeedPage): void {
    const { calls, catchUp } = this.parts;
    calls
      .storeAnswer(asked, page.head, (transaction) => storeLivePage(transaction, page))
      .then((stored) => {
        // The socket belongs to a history that the device has given up.
        if (stored === undefined) this.#lost();
        else if (!stored) catchUp();
      }, catchUp);
  }

  #expectEventWithin(time: number): void {
    this.#cancelTimer();
    this.#cancelTimer = this.parts.ports.clock.after(time, () => this.#lost());
  }

  /** Each check of the link ends in a catch-up, so where sockets are blocked this becomes polling. */
  #lost(): void {
    const { link, ports } = this.parts;
    this.#close();
    if (link.state.get().status !== 'online') return;
    this.#waitsToReopen = true;
    this.#cancelTimer = ports.clock.after(link.networkDelay(++this.#failures), () => {
      this.#waitsToReopen = false;
      this.ensureOpen();
    });
    link.check();
  }

  #close(): void {
    const socket = this.#socket;
    this.#socket = this.parts.calls.socket = undefined;
    this.#waitsToReopen = false;
    this.#cancelTimer();
    this.#watch?.stop();
    this.parts.activity.clear();
    socket?.close();
  }
}
