import type { MarkAction } from '@/domain/actions/action';
import { MarkPacer, type Crowd } from '@/engine/sync/sending/mark-pacer';
import type { Person } from './installation';

const BEFORE_ID = '["';
const ID_LENGTH = 36;

/** Answers messages with marks as the app does: one request at a time, at the pace of the app's own rule. */
export class Marker {
  answered = 0;
  failures: unknown[] = [];
  readonly #pacer: MarkPacer;
  #unmarked: Buffer | undefined;
  #isBusy = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly send: (marks: MarkAction[]) => Promise<void>,
    private readonly person: Person,
    private readonly kinds: MarkAction['kind'][],
    crowdIn: (channelId: string) => Crowd,
  ) {
    this.#pacer = new MarkPacer({ now: Date.now, random: Math.random }, crowdIn);
  }

  /** Takes a frame as far as the text of its last packed message. */
  take(frame: Buffer) {
    this.#unmarked = frame;
    if (!this.#isBusy) void this.#mark();
  }

  stop() {
    clearTimeout(this.#timer);
    this.#unmarked = undefined;
  }

  async #mark() {
    this.#isBusy = true;
    while (this.#unmarked) {
      const at = this.#unmarked.lastIndexOf(BEFORE_ID) + BEFORE_ID.length;
      const target = { channelId: this.person.channelId, messageId: this.#unmarked.latin1Slice(at, at + ID_LENGTH) };
      const marks: MarkAction[] = this.kinds.map((kind) => ({ kind, ...target, position: 0 }));
      const delay = this.#pacer.admit(marks);
      if (delay > 0) await new Promise((resolve) => (this.#timer = setTimeout(resolve, delay)));
      else {
        this.#unmarked = undefined;
        await this.send(marks).then(
          () => this.answered++,
          (error) => this.failures.push(error),
        );
      }
    }
    this.#isBusy = false;
  }
}
