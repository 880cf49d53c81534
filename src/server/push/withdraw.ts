import { groupBy } from '@/domain/primitives/group-by';
import type { Database, MessageRecord } from '../db/tables';
import { findMessages, isNotDeleted, isShownInChannel, repliesTo } from '../messages/queries';
import { isWebKitEndpoint } from './push-service';
import { Subscribers, type PushServices } from './subscribers';

/** The thread whose notification shows a message. Null where the channel's does. */
function threadOfNotice({ thread_id, also_in_channel }: MessageRecord): string | null {
  return also_in_channel ? null : thread_id;
}

/** Whether a later message has taken this one's place in the notification of its channel or thread. */
async function isReplaced(db: Database, message: MessageRecord): Promise<boolean> {
  const { workspace_id, channel_id, position, reply_number } = message;
  const threadId = threadOfNotice(message);
  const later = threadId
    ? repliesTo(db, workspace_id, threadId).where('reply_number', '>', reply_number).where('also_in_channel', '=', 0)
    : db
        .selectFrom('messages')
        .where((row) => row.and({ workspace_id, channel_id }))
        .where('position', '>', position)
        .where(isShownInChannel);
  return (
    (await later.select('id').where(isNotDeleted).where('wording', 'is', null).limit(1).executeTakeFirst()) !==
    undefined
  );
}

/** For messages that share a notification, in order. */
async function withdrawFrom(services: PushServices, subscribers: Subscribers, deleted: MessageRecord[]): Promise<void> {
  const { db, background } = services;
  const last = deleted.at(-1);
  if (!last) return;
  const ids = deleted.map(({ id }) => id);
  const [current, rows] = [await findMessages(db, last.workspace_id, ids), await subscribers.prepare(deleted)];
  const stillShown = (await isReplaced(db, last)) ? { inAny: false, inFollowed: false } : {};

  for await (const recipient of subscribers) {
    // WebKit would have to show the withdrawal as one more notification.
    if (isWebKitEndpoint(recipient.endpoint)) continue;
    const picked = subscribers.pick(recipient, rows, {
      ...subscribers.interestAt(last.arrived_at, recipient),
      ...stillShown,
    });
    const message = picked && current.get(picked.message.id);
    if (message) background.run(subscribers.push(recipient, message, picked.isMention));
  }
}

/**
 * Pushes deletions to the devices that may still be showing those messages. It takes them as they were before.
 * Browsers ration pushes that show nothing, so reading, which is far more common, sends none.
 */
export async function withdrawDeleted(
  services: PushServices,
  workspaceId: string,
  originals: MessageRecord[],
): Promise<void> {
  const inOrder = originals.toSorted((first, second) => first.position - second.position);
  for await (const [subscribers, deleted] of Subscribers.of(services, workspaceId, inOrder))
    for (const alike of groupBy(deleted, threadOfNotice).values()) await withdrawFrom(services, subscribers, alike);
}
