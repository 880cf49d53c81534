import { SECOND } from '@/domain/primitives/time';
import type { Head } from '@/domain/protocol/operations';
import { limits } from '@/domain/validation/limits';
import { isConversationId } from '@/domain/workspace/conversations';
import { inChunks } from '../../db/chunks';
import type { Background } from '../../runtime/background';
import { audience } from '../feed/audience';
import type { Change } from '../feed/change';
import { gatheringTimeFor } from './gathering-time';
import { olderAppsIn, type LiveReader, type Reach, type SharedPages } from './live-reader';
import type { ReaderIndex } from './reader-index';
import { UnsentChanges, type Hearers } from './unsent-changes';

// Each message brings a read mark from every onlooker, so in a crowded room those would be most of the frames.
const WAIT_FOR_A_RIDE = 4 * SECOND;
// A watcher's tab works through the whole roll call for each frame.
const GATHERING_OF_ANSWERS = SECOND;
// What can be offered to readers before anyone else is heard. Each reader's frame is compressed by itself.
const CHARACTERS_AT_A_TIME = 1_500_000;
// Any frame takes about as long as so many more characters would.
const CHARACTERS_PER_FRAME = 1_500;

/** Runs `work` between two of the room's steps, with the head up to which the room has taken the feed. */
type InTurn = <Result>(work: (head: Head) => Promise<Result> | Result) => Promise<Result>;

/** By their name in the index. */
type Recipients = Map<string, Hearers>;

/**
 * Decides when each change goes out. A frame has everything that its reader lacks up to its cursor, so what is waiting
 * rides along with whatever is sent, and nothing is ever passed over.
 */
export class Dispatcher {
  readonly #unsent = new UnsentChanges();
  /** The crowds that wait, by how long. Those that wait together share their frames. */
  readonly #gathering = new Map<number, Recipients>();
  readonly #nextRound: Recipients = new Map();
  #isServing = false;

  constructor(
    private readonly background: Background,
    private readonly index: ReaderIndex<LiveReader>,
    private readonly inTurn: InTurn,
  ) {}

  /** In the room's turn. Takes the changes that follow `previous`. */
  async take(changes: Change[], previous: number, reach: Reach): Promise<void> {
    const due: Recipients = new Map();
    const isRoomCrowded = this.index.count(audience.workspace) > limits.crowd;
    for (const change of changes) {
      const { row } = change;
      const isMinor = change.minor !== undefined && change.minor.since <= previous;
      const hearers = { audience: change.audience, isOnlyOlderApps: isMinor && row.kind !== 'message' };
      const name = hearers.isOnlyOlderApps ? olderAppsIn(change.audience) : change.audience;
      const count = this.index.count(name);
      // A reader who joins a channel by these very changes is not counted yet.
      if (hearers.isOnlyOlderApps && count === 0) continue;
      this.#unsent.add(change, hearers);

      // A long stretch of the feed is sent page by page, so that it does not pile up here.
      if (reach.cursor < reach.head.seq) due.set(name, hearers);
      else if (count > limits.crowd) {
        if (row.kind === 'message' && !isMinor) this.#serveSoon(name, hearers);
        else this.#gather(name, hearers, gatheringTimeFor(count));
      } else if (isRoomCrowded && row.kind === 'member' && !isConversationId(row.channelId))
        this.#awaitRide(name, hearers, row.seq);
      else if (isRoomCrowded && row.kind === 'answer') this.#gather(name, hearers, GATHERING_OF_ANSWERS);
      else due.set(name, hearers);
    }
    await this.offer([...this.index.hearing([...due.keys()])], reach);
    for (const hearers of due.values()) this.#unsent.noteServed(hearers, reach.cursor);
  }

  /** In the room's turn. Sends each reader what it lacks. */
  async offer(readers: LiveReader[], reach: Reach): Promise<void> {
    const pages: SharedPages = new Map();
    let offered = 0;
    for (const reader of readers) {
      offered += reader.offer(this.#unsent, reach, pages) + CHARACTERS_PER_FRAME;
      if (offered < CHARACTERS_AT_A_TIME) continue;
      offered = 0;
      await this.background.pause();
    }
  }

  #gather(name: string, hearers: Hearers, time: number): void {
    const waiting = this.#gathering.get(time);
    if (waiting) return void waiting.set(name, hearers);
    const crowds: Recipients = new Map([[name, hearers]]);
    this.#gathering.set(time, crowds);
    this.background.after(time, () => {
      this.#gathering.delete(time);
      for (const crowd of crowds) this.#nextRound.set(...crowd);
      return this.#serveRounds();
    });
  }

  #awaitRide(name: string, hearers: Hearers, seq: number): void {
    this.background.after(WAIT_FOR_A_RIDE, () => {
      if (this.#unsent.isWaiting(hearers.audience, seq)) this.#nextRound.set(name, hearers);
      return this.#serveRounds();
    });
  }

  #serveSoon(name: string, hearers: Hearers): void {
    this.#nextRound.set(name, hearers);
    if (!this.#isServing) this.background.run(this.#serveRounds());
  }

  /** Each part of a round is a turn of its own, so that a message to a few does not wait for one to everybody. */
  async #serveRounds(): Promise<void> {
    if (this.#isServing) return;
    this.#isServing = true;
    try {
      while (this.#nextRound.size > 0) {
        const { round, upTo } = await this.inTurn((head) => {
          const round = new Map(this.#nextRound);
          this.#nextRound.clear();
          return { round, upTo: head.seq };
        });
        for (const readers of inChunks([...this.index.hearing([...round.keys()])])) {
          await this.inTurn((head) => this.offer(readers, { cursor: head.seq, head }));
          await this.background.pause();
        }
        for (const hearers of round.values()) this.#unsent.noteServed(hearers, upTo);
      }
    } finally {
      this.#isServing = false;
    }
  }
}
