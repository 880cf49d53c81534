import type { MessageRecord } from '../db/tables';
import { messageEvents, type MessageEvent } from '../messages/events';
import { notifyOfSent } from './notify';
import { notifyOfOrders, withdrawOrder } from './notify-of-orders';
import type { PushServices } from './subscribers';
import { withdrawDeleted } from './withdraw';

async function pushRound(services: PushServices, workspaceId: string, events: MessageEvent[]): Promise<void> {
  const messagesOf = (wanted: MessageEvent['type']): MessageRecord[] =>
    events.filter(({ type }) => type === wanted).map(({ message }) => message);
  const [asked, sent] = [messagesOf('asked'), messagesOf('sent')];
  if (asked.length > 0) await notifyOfOrders(services, workspaceId, asked);
  if (sent.length > 0) await notifyOfSent(services, workspaceId, sent);
  // A message that is deleted by the time of its own round is never pushed.
  const neverPushed = new Set(sent.map(({ id }) => id));
  const deleted = messagesOf('deleted').filter(({ id, wording }) => wording === null && !neverPushed.has(id));
  if (deleted.length > 0) await withdrawDeleted(services, workspaceId, deleted);
  for (const { message, outstandingIds } of events)
    if (outstandingIds?.length) await withdrawOrder(services, message, outstandingIds);
}

/**
 * Only the process that made the commit pushes, once, however many serve the workspace. A round for a thousand devices
 * takes seconds, so what comes meanwhile shares the next one. A round for each commit would pile up without end.
 */
export function startPushRounds(services: PushServices): void {
  /** By workspace, the events that wait for the round under way. */
  const queues = new Map<string, MessageEvent[]>();
  services.committer.on(messageEvents, async (events, workspaceId) => {
    const queue = queues.get(workspaceId) ?? [];
    for (const event of events) queue.push(event);
    if (queues.has(workspaceId)) return;
    queues.set(workspaceId, queue);
    while (queue.length > 0) {
      await pushRound(services, workspaceId, queue.splice(0)).catch((error: unknown) =>
        services.log.error({ err: error }, 'Pushes were not sent'),
      );
    }
    queues.delete(workspaceId);
  });
}
