/**
 * Hands events straight to one reader's socket. GraphQL takes it for an async iterator, and learns from it only
 * when it ends: a promise for each event and reader would cost more than sending does.
 */
export class EventStream<Event> implements AsyncIterableIterator<Event> {
  readonly #early: Event[] = [];
  #send: ((event: Event) => unknown) | undefined = (event) => this.#early.push(event);
  #announceEnd = (): void => undefined;
  readonly #ended = new Promise<void>((resolve) => (this.#announceEnd = resolve));

  constructor(private readonly onEnd: () => void) {}

  pipeTo(send: (event: Event) => void): void {
    if (!this.#send) return;
    this.#send = send;
    for (const event of this.#early.splice(0)) this.push(event);
  }

  push(event: Event): void {
    this.#send?.(event);
  }

  end(): void {
    if (!this.#send) return;
    this.#send = undefined;
    this.#announceEnd();
    this.onEnd();
  }

  async next(): Promise<IteratorResult<Event>> {
    await this.#ended;
    return { done: true, value: undefined };
  }

  return(): Promise<IteratorResult<Event>> {
    this.end();
    return this.next();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
