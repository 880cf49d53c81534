import { findFollow } from '../attention/follows';
import { findMembership } from '../channels/queries';
import type { MessageRecord } from '../db/tables';
import { findMessage, findMessages } from '../messages/queries';
import { toMessageRow } from '../sync/feed/message-row';
import { isWebKitEndpoint } from './push-service';
import { hasRead, Subscribers, type PushServices, type Recipient } from './subscribers';

/** The message as it is once its recipient has had time to read it, unless they did or it was deleted. */
async function ifLeftUnread(
  { db, push, turns }: PushServices,
  recipient: Recipient,
  message: MessageRecord,
): Promise<MessageRecord | undefined> {
  await push.waitForReading();
  await turns.next(message.workspace_id);
  const membership = await findMembership(db, recipient.id, message.channel_id);
  const { workspace_id, thread_id } = message;
  const follow = thread_id ? await findFollow(db, { workspace_id, thread_id, user_id: recipient.id }) : undefined;
  if (!membership?.active || hasRead(toMessageRow(message), membership.read_position, follow)) return undefined;
  const current = await findMessage(db, message.workspace_id, message.id);
  return current?.deleted ? undefined : current;
}

export async function notifyOfSent(
  services: PushServices,
  workspaceId: string,
  newMessages: MessageRecord[],
): Promise<void> {
  for await (const [subscribers, added] of Subscribers.of(services, workspaceId, newMessages)) {
    // They may have been edited or deleted since.
    const ids = added.map(({ id }) => id);
    const current = await findMessages(services.db, workspaceId, ids);
    const rows = await subscribers.prepare(
      ids.flatMap((id) => current.get(id) ?? []).filter(({ deleted }) => !deleted),
    );
    const notify = async (recipient: Recipient): Promise<void> => {
      const picked = subscribers.pick(recipient, rows, subscribers.interestAt(services.now(), recipient));
      const sent = picked && current.get(picked.message.id);
      if (!sent) return;
      // WebKit has to show every push, even over the conversation that it is about.
      const message = isWebKitEndpoint(recipient.endpoint) ? await ifLeftUnread(services, recipient, sent) : sent;
      if (message) await subscribers.push(recipient, message, picked.isMention);
    };
    for await (const recipient of subscribers) services.background.run(notify(recipient));
  }
}
