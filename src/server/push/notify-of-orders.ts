import { wantsOrder } from '@/domain/messages/notifications';
import type { MessageRecord } from '../db/tables';
import { findMessage } from '../messages/queries';
import { findCurrentWording, findOutstanding } from '../roll-calls/queries';
import { isWebKitEndpoint } from './push-service';
import { Subscribers, type PushServices } from './subscribers';

/** Each order has a notification of its own, for those who have yet to answer it. */
export async function notifyOfOrders(
  services: PushServices,
  workspaceId: string,
  orders: MessageRecord[],
): Promise<void> {
  const { db, background, now } = services;
  for await (const [subscribers, asked] of Subscribers.of(services, workspaceId, orders)) {
    for (const id of new Set(asked.map((order) => order.id))) {
      // It may have been edited, answered or deleted since.
      const message = await findMessage(db, workspaceId, id);
      const wording = message && (await findCurrentWording(db, message));
      if (!message || wording?.wording !== message.wording) continue;
      const outstanding = new Set((await findOutstanding(db, wording)).map(({ user_id }) => user_id));
      const order = { ...demandsOf(message), askedAt: wording.asked_at };
      for await (const recipient of subscribers)
        if (outstanding.has(recipient.id) && wantsOrder(subscribers.interestAt(now(), recipient), order))
          background.run(subscribers.push(recipient, message, true, order));
    }
  }
}

/** Takes a deleted order, as it was before, off the devices that may still be showing it. */
export async function withdrawOrder(
  services: PushServices,
  original: MessageRecord,
  outstandingIds: string[],
): Promise<void> {
  const { db, background, now } = services;
  const [outstanding, order] = [new Set(outstandingIds), { ...demandsOf(original), askedAt: now() }];
  for await (const [subscribers] of Subscribers.of(services, original.workspace_id, [original])) {
    const deleted = await findMessage(db, original.workspace_id, original.id);
    for await (const recipient of subscribers) {
      // WebKit would have to show the withdrawal as one more notification.
      if (!deleted || !outstanding.has(recipient.id) || isWebKitEndpoint(recipient.endpoint)) continue;
      if (wantsOrder(subscribers.interestAt(original.arrived_at, recipient), order))
        background.run(subscribers.push(recipient, deleted, true, order));
    }
  }
}

function demandsOf(message: MessageRecord): { wording: number; needsAcknowledgement: boolean; urgent: boolean } {
  const { wording, needs_acknowledgement, urgent } = message;
  return { wording: wording ?? 1, needsAcknowledgement: needs_acknowledgement === 1, urgent: urgent === 1 };
}
