import type { Client } from 'graphql-ws';
import type * as z from 'zod/mini';
import { SLOW_HEARTBEAT_INTERVAL } from '@/domain/protocol/operations';
import { countBytes } from '@/domain/text/clean';
import { RequestError } from '@/engine/base/failures';
import { SMALL_REQUEST_BYTES, type LinkSpeed } from '@/engine/base/link-speed';

// A larger request would hold up the heartbeat's answer, and its headers are a small share of it anyway.
const MAX_REQUEST_BYTES = 8_000;
// A socket can die alone, as when a phone changes networks. After this share of a deadline, HTTP is tried.
const PATIENCE = 0.25;
// Timers stand still while a phone sleeps, so a socket may have missed its heartbeat unnoticed.
const OVERDUE = 1.5 * SLOW_HEARTBEAT_INTERVAL;
// A small request over HTTP has about this many times the bytes.
const HTTP_FACTOR = 4;

/** Small requests over an open socket, as `LiveSocket` describes them. */
export class SocketRequests {
  #frames = 0;
  #heardAt = 0;
  #isInDoubt = false;
  #isFinished = false;
  readonly #open = new Set<Promise<unknown>>();

  constructor(
    private readonly client: Client,
    private readonly speed: LinkSpeed,
    private readonly onDead: () => void,
  ) {}

  /** Any frame shows that the socket works. */
  heard(): void {
    this.#frames++;
    this.#heardAt = Date.now();
    this.#isInDoubt = false;
  }

  async send<Answer>(
    operationName: string,
    variables: Record<string, unknown>,
    schema: z.ZodMiniType<Answer>,
  ): Promise<Answer | null> {
    if (this.#isFinished || this.#isInDoubt || Math.abs(Date.now() - this.#heardAt) > OVERDUE) return null;
    const bytes = countBytes(JSON.stringify(variables));
    if (bytes > MAX_REQUEST_BYTES) return null;
    const answer = this.#ask(operationName, variables, this.speed.deadlineFor(bytes));
    this.#open.add(answer);
    return schema.safeParse(await answer.finally(() => this.#open.delete(answer))).data ?? null;
  }

  /** Takes no more requests, and waits for those that are open. */
  finish(): Promise<unknown> {
    this.#isFinished = true;
    return Promise.allSettled(this.#open);
  }

  #ask(operationName: string, variables: Record<string, unknown>, deadline: number): Promise<unknown> {
    const sentAt = Date.now();
    const framesBefore = this.#frames;
    const isSilent = (): boolean => this.#frames === framesBefore;
    return new Promise((resolve, reject) => {
      const doubt = setTimeout(() => {
        if (!isSilent()) return;
        this.#isInDoubt = true;
        resolve(null);
      }, PATIENCE * deadline);
      const giveUp = setTimeout(() => {
        reject(new RequestError({}));
        if (isSilent()) this.onDead();
      }, deadline);
      const end = (isAnswered: boolean, answer?: unknown): void => {
        clearTimeout(doubt);
        clearTimeout(giveUp);
        if (isAnswered) resolve(answer);
        else reject(new RequestError({}));
      };
      this.client.subscribe(
        { query: '', operationName, variables },
        {
          next: ({ data }) => {
            this.#noteSpeed(Date.now() - sentAt);
            end(true, data?.answer);
          },
          // The server's refusal is a list. Anything else is the socket's end.
          error: (error) => end(Array.isArray(error)),
          complete: () => end(false),
        },
      );
    });
  }

  /** An answer here can only prove that the link has become quicker. One that has become slower shows over HTTP. */
  #noteSpeed(duration: number): void {
    const overHttp = HTTP_FACTOR * duration;
    if (overHttp < (this.speed.requestTime ?? 0)) this.speed.answered(overHttp, SMALL_REQUEST_BYTES);
  }
}
