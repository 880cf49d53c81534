import { findMembership } from '../channels/queries';
import type { MessageRecord } from '../db/tables';
import { findMessage, findMessages } from '../messages/queries';
import { isWebKitEndpoint } from './push-service';
import { Subscribers, type PushServices, type Recipient } from './subscribers';

/** The message as it is once its recipient has had time to read it, unless they did or it was deleted. */
async function ifLeftUnread(
  { db, push, turns }: PushServices,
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
  services: PushServices,
  subscribers: Subscribers,
  recipient: Recipient,
  messages: MessageRecord[],
): Promise<void> {
  const picked = subscribers.pick(recipient, messages, subscribers.interestAt(services.now(), recipient));
  if (!picked) return;
  // WebKit has to show every push, even over the conversation that it is about.
  const message = isWebKitEndpoint(recipient.endpoint)
    ? await ifLeftUnread(services, recipient, picked.message)
    : picked.message;
  if (message) await subscribers.push(recipient, message, picked.isMention);
}

export async function notifyOfSent(
  services: PushServices,
  workspaceId: string,
  newMessages: MessageRecord[],
): Promise<void> {
  for await (const [subscribers, added] of Subscribers.of(services, workspaceId, newMessages)) {
    // They may have been edited or deleted since.
    const current = await findMessages(services.db, workspaceId, added);
    const messages = added.flatMap(({ id }) => current.get(id) ?? []).filter(({ deleted }) => !deleted);
    for await (const recipient of subscribers)
      services.background.run(notify(services, subscribers, recipient, messages));
  }
}
