import { setMaxListeners } from 'node:events';
import { SECOND } from '@/domain/primitives/time';
import { ignoreOutage } from '../db/outage';
import { messageEvents } from '../messages/events';
import type { Topic } from '../sync/commits/commit';
import type { WebhookServices } from './attempt';
import { deliverNext } from './deliver';
import { dueWebhooks } from './queue';

/** For retries, and for the messages of a process that stopped before it had delivered them. */
const WATCH_INTERVAL = 5 * SECOND;

/** The ids of webhooks that should be tried at once. */
export const resumedWebhooks: Topic<string> = Symbol('resumed webhooks');

/** Delivers each webhook by itself, in the one process that holds its lock. Returns a function that stops all of them. */
export function scheduleDeliveries(services: WebhookServices): () => void {
  const { db, background, committer, locks, siblings, now } = services;
  const stopping = new AbortController();
  const { signal } = stopping;
  setMaxListeners(0, signal);
  let [isLooking, isWanted] = [false, false];

  function run(work: Promise<void>): void {
    background.run(work.catch((error: unknown) => siblings.isReachable && ignoreOutage(error)));
  }

  async function drain(id: string): Promise<void> {
    let hasWorked = false;
    await locks.unlessTaken(`webhook ${id}`, async () => {
      while (!signal.aborted && (await deliverNext(services, id, signal))) await background.pause();
      hasWorked = true;
    });
    // A message that came after the last read has found the lock taken.
    if (hasWorked) wake();
  }

  async function look(): Promise<void> {
    isLooking = true;
    try {
      while (isWanted && !signal.aborted) {
        isWanted = false;
        for (const { id } of await dueWebhooks(db, now()).select('outgoing_webhooks.id').execute()) run(drain(id));
      }
    } finally {
      isLooking = false;
    }
  }

  function wake(): void {
    isWanted = true;
    if (!isLooking) run(look());
  }

  committer.on(messageEvents, wake);
  committer.on(resumedWebhooks, wake);
  background.every(WATCH_INTERVAL, () => Promise.resolve(wake()));
  wake();
  return () => stopping.abort();
}
