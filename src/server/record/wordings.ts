import type { SelectQueryBuilder } from 'kysely';
import type { KeptWordingRecord } from '../db/record-tables';
import type { Database, MessageRecord, Tables } from '../db/tables';
import type { OperationContext } from '../sync/commits/handler';
import { keepsRecord } from './policy';

/** Each can be as long as a message. */
export const WORDINGS_PER_READ = 20;

interface Wording {
  number: number;
  text: string;
  writtenAt: number;
  replacedAt: number | null;
  followsGap: boolean;
}

type Last = Pick<KeptWordingRecord, 'number' | 'next_version'> | undefined;

export function keptWordings(
  db: Database,
  workspaceId: string,
  messageId: string,
): SelectQueryBuilder<Tables, 'kept_wordings', object> {
  return db.selectFrom('kept_wordings').where('workspace_id', '=', workspaceId).where('message_id', '=', messageId);
}

function findLast(db: Database, message: MessageRecord): Promise<Last> {
  return keptWordings(db, message.workspace_id, message.id)
    .select(['number', 'next_version'])
    .orderBy('number', 'desc')
    .limit(1)
    .executeTakeFirst();
}

/** Whether the edit that made the message's own text left no wording on record. */
export function followsGap(message: Pick<MessageRecord, 'changed_at' | 'version'>, last: Last): boolean {
  return message.changed_at !== null && last?.next_version !== message.version;
}

function currentWording(message: MessageRecord, last: Last): Wording {
  return {
    number: (last?.number ?? 0) + 1,
    text: message.text,
    writtenAt: message.changed_at ?? message.written_at,
    replacedAt: null,
    followsGap: followsGap(message, last),
  };
}

/** Call it with a message as it is before an edit, and the version that the edit gives it. */
export async function keepWording(
  { commit, writtenAt }: OperationContext,
  message: MessageRecord,
  nextVersion: string,
): Promise<void> {
  if (!(await keepsRecord(commit))) return;
  const replaced = currentWording(message, await findLast(commit.db, message));
  await commit.db
    .insertInto('kept_wordings')
    .values({
      workspace_id: commit.workspaceId,
      message_id: message.id,
      number: replaced.number,
      text: replaced.text,
      written_at: replaced.writtenAt,
      replaced_at: writtenAt,
      replacement_arrived_at: commit.now,
      follows_gap: Number(replaced.followsGap),
      next_version: nextVersion,
    })
    .execute();
}

/** What members may read of a standing message, the newest first. Without `before`, it begins with the current wording. */
export async function listWordings(db: Database, message: MessageRecord, before?: number | null): Promise<Wording[]> {
  const workspaceId = message.workspace_id;
  const isShown = await keepsRecord({ db, workspaceId });
  const current = currentWording(message, isShown ? await findLast(db, message) : undefined);
  const first = typeof before === 'number' ? [] : [current];
  if (!isShown) return first;
  const kept = await keptWordings(db, workspaceId, message.id)
    .selectAll()
    .where('number', '<', before ?? current.number)
    .orderBy('number', 'desc')
    .limit(WORDINGS_PER_READ - first.length)
    .execute();
  const earlier = kept.map(({ number, text, written_at, replaced_at, follows_gap }) => ({
    number,
    text,
    writtenAt: written_at,
    replacedAt: replaced_at,
    followsGap: follows_gap === 1,
  }));
  return [...first, ...earlier];
}
