import { pickFromBacklog } from '@/domain/messages/notifications';
import { findMembership } from '../channels/queries';
import type { MessageRecord } from '../db/tables';
import { findMessage, findMessages } from '../messages/queries';
import type { Services } from '../services';
import type { Commit } from '../sync/commit';
import { isWebKitEndpoint } from './push-service';
import { Subscribers, type Recipient } from './subscribers';

/** The message as it is once its recipient has had time to read it, unless they did or it was deleted. */
async function ifLeftUnread(
  { db, push, turns }: Services,
  recipient: Recipient,
  message: MessageRecord,
): Promise<MessageRecord | undefined> {
  await push.waitForReading();
  await turns.next(message.workspace_id);
  const membership = await findMembership(db, recipient.id, message.channel_id);
  if (!membership?.active || membership.read_position >= message.position) return undefined;
  const current = await findMessage(db, message.workspace_id, message.id);
  return current?.deleted ? undefined : current;
}

async function notify(
  services: Services,
  subscribers: Subscribers,
  recipient: Recipient,
  messages: MessageRecord[],
): Promise<void> {
  const picked = pickFromBacklog(
    messages.filter(({ author_id, position }) => author_id !== recipient.id && position > recipient.read_position),
    subscribers.interestAt(services.now(), recipient),
    (message) => subscribers.mentions(message, recipient),
  );
  if (!picked) return;
  // WebKit has to show every push, even over the conversation that it is about.
  const message = isWebKitEndpoint(recipient.endpoint)
    ? await ifLeftUnread(services, recipient, picked.message)
    : picked.message;
  if (message) await subscribers.push(recipient, message, picked.isMention);
}

async function pushRound(services: Services, workspaceId: string, newMessages: MessageRecord[]): Promise<void> {
  for await (const [subscribers, added] of Subscribers.of(services, workspaceId, newMessages)) {
    // They may have been edited or deleted since.
    const current = await findMessages(
      services.db,
      workspaceId,
      added.map(({ id }) => id),
    );
    const messages = added.flatMap(({ id }) => current.get(id) ?? []).filter(({ deleted }) => !deleted);
    for await (const recipient of subscribers)
      services.background.run(notify(services, subscribers, recipient, messages));
  }
}

/**
 * Only the process that made the commit pushes, once, however many serve the workspace. A round for a thousand devices
 * takes seconds, so what comes meanwhile shares the next one. A round for each commit would pile up without end.
 */
export async function notifyOfNewMessages(services: Services, { workspaceId, newMessages }: Commit): Promise<void> {
  const { pushQueues, log } = services;
  const isUnderWay = pushQueues.has(workspaceId);
  const queue = pushQueues.get(workspaceId) ?? [];
  for (const message of newMessages) queue.push(message);
  if (isUnderWay) return;
  pushQueues.set(workspaceId, queue);
  while (queue.length > 0) {
    await pushRound(services, workspaceId, queue.splice(0)).catch((error: unknown) =>
      log.error({ err: error }, 'Pushes were not sent'),
    );
  }
  pushQueues.delete(workspaceId);
}
