const MAX_WAITING_BYTES = 4_000_000;

/** Hands events to one reader as an async iterator, without growing behind a slow one. */
export class EventQueue<Event> implements AsyncIterableIterator<Event> {
  readonly #waiting: Event[] = [];
  #deliver: ((result: IteratorResult<Event>) => void) | undefined;
  #ended = false;
  #waitingBytes = 0;

  constructor(
    private readonly sizeOf: (event: Event) => number,
    private readonly onEnd: () => void,
  ) {}

  push(event: Event): void {
    if (this.#ended) return;
    if (this.#deliver) return this.#settle({ done: false, value: event });
    this.#waiting.push(event);
    this.#waitingBytes += this.sizeOf(event);
    if (this.#waitingBytes > MAX_WAITING_BYTES) this.end();
  }

  /** The reader reconnects and catches up, so what still waited here is not lost. */
  end(): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#waiting.length = 0;
    this.#settle({ done: true, value: undefined });
    this.onEnd();
  }

  next(): Promise<IteratorResult<Event>> {
    if (this.#ended) return Promise.resolve({ done: true, value: undefined });
    const event = this.#waiting.shift();
    if (event) this.#waitingBytes -= this.sizeOf(event);
    if (event) return Promise.resolve({ done: false, value: event });
    return new Promise((resolve) => (this.#deliver = resolve));
  }

  return(): Promise<IteratorResult<Event>> {
    this.end();
    return this.next();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #settle(result: IteratorResult<Event>): void {
    this.#deliver?.(result);
    this.#deliver = undefined;
  }
}
