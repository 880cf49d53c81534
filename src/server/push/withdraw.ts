import { pickFromBacklog } from '@/domain/messages/notifications';
import type { Database, MessageRecord } from '../db/tables';
import { findMessages } from '../messages/queries';
import type { Services } from '../services';
import type { Commit } from '../sync/commit';
import { isWebKitEndpoint } from './push-service';
import { Subscribers } from './subscribers';

/** The messages that a commit deletes, with the text that they had. */
const deletionsOf = new WeakMap<Commit, Map<string, MessageRecord>>();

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

async function withdrawDeleted(services: Services, commit: Commit): Promise<void> {
  const { db, background } = services;
  const deletions = new Map(deletionsOf.get(commit));
  // These were never pushed.
  for (const { id } of commit.newMessages) deletions.delete(id);
  const originals = [...deletions.values()].sort((first, second) => first.position - second.position);

  for await (const [subscribers, inChannel] of Subscribers.of(services, commit.workspaceId, originals)) {
    const current = await findMessages(
      db,
      commit.workspaceId,
      inChannel.map(({ id }) => id),
    );
    // A deletion may have been undone with the rest of its operation.
    const deleted = inChannel.filter(({ id }) => current.get(id)?.deleted);
    const last = deleted.at(-1);
    if (!last) continue;
    const isReplaced = (await newestPositionIn(db, last)) > last.position;

    for await (const recipient of subscribers) {
      // WebKit would have to show the withdrawal as one more notification.
      if (isWebKitEndpoint(recipient.endpoint)) continue;
      const { inAny, inMentions } = subscribers.interestAt(last.arrived_at, recipient);
      const picked = pickFromBacklog(
        deleted.filter(({ author_id, position }) => author_id !== recipient.id && position > recipient.read_position),
        { inAny: inAny && !isReplaced, inMentions },
        (message) => subscribers.mentions(message, recipient),
      );
      const message = picked && current.get(picked.message.id);
      if (message) background.run(subscribers.push(recipient, message, picked.isMention));
    }
  }
}

/**
 * Pushes a deletion to the devices that may still be showing the message. Browsers ration pushes that show nothing,
 * so reading, which is far more common, sends none.
 */
export function withdrawAfterwards(commit: Commit, message: MessageRecord): void {
  deletionsOf.set(
    commit,
    (deletionsOf.get(commit) ?? new Map<string, MessageRecord>()).set(message.id, { ...message }),
  );
  commit.afterwards.add(withdrawDeleted);
}
