import { SECOND } from '@/domain/primitives/time';
import { classify, RequestError, retryDelay } from '../base/failures';
import { mayMove } from '../files/holding';
import { isOnDevice } from '../files/upload';
import { freeWaitingWords } from '../outbox/deliveries';
import { findSendable } from '../outbox/entry';
import { readEntries } from '../outbox/table';
import { readOptions } from '../store/meta';
import { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import type { Ports } from './connection/ports';
import { ServerCalls } from './connection/server-calls';
import { MeteredSync } from './metered/metered-sync';
import { causesSync } from './metered/schedule';
import { Receiver } from './receiving/receiver';
import { Sender } from './sending/sender';
import { maySend } from './storing/revocation';
import { Uploader } from './uploading/uploader';

// A network that has just come back often fails its first request.
const MAX_ATTEMPTS = 3;
const LONGEST_WAIT = 3 * SECOND;
// Browsers end a sync event after three minutes.
const TIME_BUDGET = 140 * SECOND;

export interface BackgroundOptions {
  /** A metered device pulls whenever it syncs, and syncs only when that is due. */
  pull: boolean;
  /** No batch or piece of an upload is begun after this long. */
  timeBudget?: number;
}

async function hasWorkLeft(transaction: Transaction): Promise<boolean> {
  const uploads = await transaction.values('uploads');
  const options = await readOptions(transaction);
  if (uploads.some((upload) => mayMove(upload, options, transaction.environment.now()) && isOnDevice(upload)))
    return true;
  const waiting = findSendable(await readEntries(transaction)).filter(({ state }) => state === 'waiting');
  return options.metered ? waiting.some(causesSync) : waiting.length > 0;
}

/** One round of syncing with no tab. Returns whether it all went, or the browser should call again. */
export async function syncInBackground(
  ports: Ports,
  { pull, timeBudget = TIME_BUDGET }: BackgroundOptions,
): Promise<boolean> {
  const { clock } = ports;
  const store = new Store(ports);
  const calls = new ServerCalls(store, ports);
  const sender = new Sender(store, calls, ports);
  const exchanges = new MeteredSync(store, calls, ports);
  let isMetered = false;
  const endAt = clock.now() + timeBudget;
  const sleep = (delay: number): Promise<void> => new Promise((resolve) => clock.after(delay, resolve));

  const drain = async (): Promise<void> => {
    while (clock.now() < endAt) {
      const delay = await (isMetered ? exchanges.step() : sender.sendNextBatch(() => true));
      if (delay === null || delay > LONGEST_WAIT) return;
      if (delay > 0) await sleep(delay);
    }
  };

  /** A slice of uploading that fits the event, with the messages that it frees or that come meanwhile. */
  const upload = async (): Promise<void> => {
    let isLinkUp = true;
    const uploader = new Uploader(store, ports, {
      sourceOf: () => undefined,
      onSourceLost: () => undefined,
      isLinkUp: () => isLinkUp && clock.now() < endAt,
      onLinkDoubt: () => (isLinkUp = false),
    });
    while (clock.now() < endAt) {
      const delay = await uploader.runRound();
      if (!isLinkUp && isMetered) exchanges.ask();
      else if (!isLinkUp) await calls.probe();
      isLinkUp = true;
      await drain();
      if (delay === null || delay > LONGEST_WAIT) return;
      await sleep(delay);
    }
  };

  const round = async (): Promise<void> => {
    if (!isMetered) await calls.probe();
    await drain();
    if (pull && !isMetered) await new Receiver(store, calls).catchUp();
    // It ends with a drain, which also marks what came in as delivered.
    await upload();
  };

  try {
    const options = await store.read(readOptions);
    if (!maySend(options)) return true;
    isMetered = options.metered;
    await store.write(freeWaitingWords);
    if (!pull && !(await store.read(hasWorkLeft))) return true;
    for (let attempt = 1; ; attempt++) {
      try {
        await round();
        return !(await store.read(hasWorkLeft));
      } catch (error) {
        if (!(error instanceof RequestError)) throw error;
        const failure = classify(error.observation, clock.now());
        const delay = failure.suspect === 'size' ? 0 : retryDelay(failure, attempt, store.environment.random());
        if (delay === null || delay > LONGEST_WAIT || attempt === MAX_ATTEMPTS) return false;
        // Each try is paid for, and a sync that only the timer called for can wait for the next event.
        if (isMetered && !(await store.read(hasWorkLeft))) return false;
        await sleep(delay);
      }
    }
  } finally {
    store.close();
  }
}
