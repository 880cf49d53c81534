import { sql } from 'kysely';
import type { Mentioned } from '@/domain/messages/mentioned';
import { emojiKey, type ReactionRecord } from '@/domain/messages/reactions';
import { THREAD_FACES, type ThreadSummary } from '@/domain/messages/threads';
import { isOneOf } from '../db/dialects';
import type { MessageRecord } from '../db/tables';
import { usedByMessage } from '../files/used-by';
import { findPositions, isNotDeleted, repliesTo } from '../messages/queries';
import { updateQuietly } from '../messages/store-message';
import type { Commit } from '../sync/commits/commit';
import type { Merging, Pass } from './progress';
import { messagesBetween, startOfStretch } from './stretch';

const MESSAGES_PER_STEP = 500;

const distinct = (ids: string[]): string[] => [...new Set(ids)];

/** The JSON columns that name people, each with what keeps it from naming one person twice. */
const withoutDoubles = {
  reactions: (records: ReactionRecord[]) => {
    const keyOf = ({ userId, emoji }: ReactionRecord): string => `${userId} ${emojiKey(emoji)}`;
    const first = new Map(records.toReversed().map((record) => [keyOf(record), record]));
    return records.filter((record) => first.get(keyOf(record)) === record);
  },
  mentions: (all: Mentioned[]) => all.map((each) => ({ ...each, userIds: distinct(each.userIds) })),
  thread: (summary: ThreadSummary) => ({ ...summary, userIds: distinct(summary.userIds) }),
  content: (content: unknown) => content,
};

const NAMING_COLUMNS = Object.keys(withoutDoubles) as (keyof typeof withoutDoubles)[];

async function changeAuthor({ commit, goneId, keptId }: Merging, pass: Pass, after: number): Promise<number> {
  const { db } = commit;
  const stretch = messagesBetween(commit, pass.channelId, after, pass.left);
  const own = await stretch.select(['id', 'attachments']).where('author_id', '=', goneId).execute();
  if (own.length === 0) return 0;
  await updateQuietly(
    commit,
    own.map(({ id }) => id),
    { author_id: keptId },
  );
  const uses = own.filter(({ attachments }) => attachments !== '[]').map(({ id }) => usedByMessage(id));
  if (uses.length > 0)
    await db
      .updateTable('files')
      .set({ owner_id: keptId })
      .where(isOneOf(db, 'used_by', uses))
      .where('workspace_id', '=', commit.workspaceId)
      .execute();
  return own.length;
}

/** A summary that showed both accounts has room for one more person. The replies have their new author by now. */
async function withFacesRefilled({ db, workspaceId }: Commit, rootId: string, summary: string): Promise<string> {
  const latest = await repliesTo(db, workspaceId, rootId)
    .select('author_id')
    .where(isNotDeleted)
    .groupBy('author_id')
    .orderBy(({ fn }) => fn.max('reply_number'), 'desc')
    .limit(THREAD_FACES)
    .execute();
  return JSON.stringify({
    ...(JSON.parse(summary) as ThreadSummary),
    userIds: latest.map(({ author_id }) => author_id),
  });
}

async function changeNamed({ commit, goneId, keptId }: Merging, pass: Pass, after: number): Promise<number> {
  const naming = await messagesBetween(commit, pass.channelId, after, pass.left)
    .select(['id', ...NAMING_COLUMNS])
    .where((message) => message.or(NAMING_COLUMNS.map((column) => message(column, 'like', `%${goneId}%`))))
    .execute();
  for (const message of naming) {
    const changes: Partial<MessageRecord> = {};
    for (const column of NAMING_COLUMNS) {
      const json = message[column];
      if (json?.includes(goneId))
        changes[column] = JSON.stringify(withoutDoubles[column](JSON.parse(json.replaceAll(goneId, keptId)) as never));
    }
    if (changes.thread && message.thread?.includes(keptId))
      changes.thread = await withFacesRefilled(commit, message.id, changes.thread);
    await updateQuietly(commit, [message.id], changes);
  }
  return naming.length;
}

/** A message also holds the positions of the one that it quotes, and of the revision that replaced it. */
async function mendPlaces(commit: Commit, pass: Pass, after: number): Promise<void> {
  const { db, workspaceId } = commit;
  const stretch = messagesBetween(commit, pass.channelId, after, pass.left);
  await db
    .updateTable('messages')
    .set({
      reply_to_position: sql`(select position from messages as quoted
        where quoted.workspace_id = messages.workspace_id and quoted.id = messages.reply_to_id)`,
    })
    .where('workspace_id', '=', workspaceId)
    .where('id', 'in', stretch.select('id').where('reply_to_id', 'is not', null))
    .execute();
  for (const { id, replaced_by } of await stretch
    .select(['id', 'replaced_by'])
    .where('replaced_by', 'is not', null)
    .execute()) {
    const { messageId } = JSON.parse(replaced_by ?? '') as { messageId: string };
    const position = (await findPositions(db, workspaceId, [messageId])).get(messageId)?.position;
    await updateQuietly(commit, [id], { replaced_by: JSON.stringify({ messageId, position }) });
  }
}

/** Goes backwards, since a root's summary is counted afresh from its replies whenever one is deleted. */
export async function rewriteMessages(merging: Merging, pass: Pass): Promise<Pass> {
  const after = await startOfStretch(merging.commit, pass.channelId, pass.left, MESSAGES_PER_STEP);
  const changed = (await changeAuthor(merging, pass, after)) + (await changeNamed(merging, pass, after));
  if (pass.wasMovedInto) await mendPlaces(merging.commit, pass, after);
  return { ...pass, left: after, isStale: pass.isStale || changed > 0 };
}
