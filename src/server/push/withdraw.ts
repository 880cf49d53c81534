import type { Database, MessageRecord } from '../db/tables';
import { findMessages } from '../messages/queries';
import { isWebKitEndpoint } from './push-service';
import { Subscribers, type PushServices } from './subscribers';

async function newestPositionIn(db: Database, { workspace_id, channel_id }: MessageRecord): Promise<number> {
  const newest = await db
    .selectFrom('messages')
    .select('position')
    .where('workspace_id', '=', workspace_id)
    .where('channel_id', '=', channel_id)
    .where('deleted', '=', 0)
    .orderBy('position', 'desc')
    .limit(1)
    .executeTakeFirst();
  return newest?.position ?? 0;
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
  const { db, background } = services;
  const inOrder = originals.toSorted((first, second) => first.position - second.position);
  for await (const [subscribers, deleted] of Subscribers.of(services, workspaceId, inOrder)) {
    const current = await findMessages(db, workspaceId, deleted);
    const last = deleted.at(-1);
    if (!last) continue;
    const isReplaced = (await newestPositionIn(db, last)) > last.position;

    for await (const recipient of subscribers) {
      // WebKit would have to show the withdrawal as one more notification.
      if (isWebKitEndpoint(recipient.endpoint)) continue;
      const { inAny, inMentions } = subscribers.interestAt(last.arrived_at, recipient);
      const picked = subscribers.pick(recipient, deleted, { inAny: inAny && !isReplaced, inMentions });
      const message = picked && current.get(picked.message.id);
      if (message) background.run(subscribers.push(recipient, message, picked.isMention));
    }
  }
}
