import type { MessageRecord, Database, UserRecord } from '../db/tables';
import type { LockedCommit } from '../imports/import-lock';
import { findMessage } from '../messages/queries';
import { forgetReactions } from '../messages/reactions';
import { updateMessage } from '../messages/store-message';
import type { KeptColumns } from '../record/deletions';
import { forgetRecord } from '../record/forget';
import { removeMessages } from '../retention/remove-messages';
import type { Commit } from '../sync/commits/commit';
import { contentOf, mentionsOf, NO_EXTRAS, reactionsOf } from '../sync/feed/message-row';

const POSITIONS_PER_READ = 2_000;

/** A forward is a copy of their words under their name, and has none of its sender's. */
function isForwardOf(userId: string, message: KeptColumns): boolean {
  const content = contentOf({ ...NO_EXTRAS, ...message });
  return content?.type === 'forward' && content.authorId === userId;
}

/** The columns that change when a person's reactions and mentions are taken from someone else's message. */
function without(userId: string, message: KeptColumns): Partial<Pick<MessageRecord, 'reactions' | 'mentions'>> {
  const reactions = reactionsOf({ ...NO_EXTRAS, ...message }).filter((each) => each.userId !== userId);
  const mentions = mentionsOf(message)?.flatMap((each) => {
    const userIds = each.userIds.filter((id) => id !== userId);
    return userIds.length === 0 && each.userIds.length > 0 ? [] : { ...each, userIds };
  });
  return {
    ...(message.reactions.includes(userId) && { reactions: JSON.stringify(reactions) }),
    ...(message.mentions?.includes(userId) && { mentions: JSON.stringify(mentions) }),
  };
}

async function removeForGood(commit: Commit, message: MessageRecord): Promise<void> {
  const { db, workspaceId } = commit;
  await removeMessages(commit, [message]);
  // An earlier deletion has left the name of its device.
  if (message.deleted && message.changed_on !== null)
    await db
      .updateTable('messages')
      .set({ changed_on: null })
      .where((row) => row.and({ workspace_id: workspaceId, id: message.id }))
      .execute();
}

async function eraseFromMessage(commit: Commit, userId: string, messageId: string): Promise<void> {
  const message = await findMessage(commit.db, commit.workspaceId, messageId);
  if (!message) return;
  if (message.author_id === userId || isForwardOf(userId, message)) return removeForGood(commit, message);
  const changes = without(userId, message);
  if (Object.keys(changes).length === 0) return;
  await updateMessage({ commit }, message, changes);
  const left = reactionsOf({ ...message, ...changes });
  if (changes.reactions && left.every((each) => each.removed ?? each.userId === message.author_id))
    await forgetReactions(commit, message);
}

/** Someone else's deleted message, which the record keeps. */
async function eraseFromKept(commit: Commit, userId: string, messageId: string): Promise<void> {
  const key = { workspace_id: commit.workspaceId, message_id: messageId };
  const kept = await commit.db
    .selectFrom('kept_deletions')
    .select('message')
    .where((row) => row.and(key))
    .executeTakeFirst();
  if (!kept) return;
  const message = JSON.parse(kept.message) as KeptColumns;
  if (isForwardOf(userId, message)) return forgetRecord(commit, [messageId]);
  await commit.db
    .updateTable('kept_deletions')
    .set({ message: JSON.stringify({ ...message, ...without(userId, message) }) })
    .where((row) => row.and(key))
    .execute();
}

/** Does `step` for each item, in as many short commits as that takes. */
export async function inCommits<Item>(
  inCommit: LockedCommit,
  items: Item[],
  step: (commit: Commit, item: Item) => Promise<void>,
): Promise<void> {
  const waiting = items.toReversed();
  while (waiting.length > 0)
    await inCommit(async (commit, isOutOfTime) => {
      for (let item = waiting.pop(); item; item = isOutOfTime() ? undefined : waiting.pop()) await step(commit, item);
    });
}

/** No index leads to a person's messages, so the search is made outside the commits, where it holds nobody up. */
export async function eraseMessages(db: Database, inCommit: LockedCommit, person: UserRecord): Promise<void> {
  const { id: userId, workspace_id } = person;
  const naming = `%${userId}%`;
  const channels = db.selectFrom('channels').select(['id', 'last_position']).where('workspace_id', '=', workspace_id);
  for (const { id: channel_id, last_position } of await channels.execute())
    for (let first = 1; first <= last_position; first += POSITIONS_PER_READ) {
      const found = await db
        .selectFrom('messages')
        .select('id')
        .where((row) => row.and({ workspace_id, channel_id }))
        .where((row) => row.between('position', first, first + POSITIONS_PER_READ - 1))
        .where((row) =>
          row.or([
            row('author_id', '=', userId),
            ...(['reactions', 'mentions', 'content'] as const).map((column) => row(column, 'like', naming)),
          ]),
        )
        .execute();
      await inCommits(inCommit, found, (commit, { id }) => eraseFromMessage(commit, userId, id));
    }
  const kept = await db
    .selectFrom('kept_deletions')
    .select('message_id')
    .where('workspace_id', '=', workspace_id)
    .where('message', 'like', naming)
    .execute();
  await inCommits(inCommit, kept, (commit, { message_id }) => eraseFromKept(commit, userId, message_id));
}
