import { sql } from 'kysely';
import type { Attachment } from '@/domain/messages/files';
import { cutoffOf, daysInForce } from '@/domain/workspace/retention';
import { requireChannel } from '../channels/queries';
import { inChunks } from '../db/chunks';
import { isOneOf } from '../db/dialects';
import { retentionOf } from '../messages/emptied-pages';
import type { KeptColumns } from '../record/deletions';
import type { CoreServices } from '../sync/core-services';
import type { PacedRead } from '../sync/feed/read-in-steps';
import type { Viewer } from '../sync/feed/viewer';
import { findExemptIds, findKeptDeletionIds, isNotExpired, messagesOf } from './due-messages';
import { readWorkspaceRule, type RuleChange } from './rules';

const POSITIONS_PER_STEP = 2_000;
// Each can be as long as a message.
const DELETIONS_PER_STEP = 50;

interface Figures {
  messages: number;
  files: number;
  bytes: number;
}

export interface Removals extends Figures {
  record: Figures & { wordings: number };
}

function addMessage(figures: Figures, attachments: string): void {
  const files = (JSON.parse(attachments) as Attachment[]).filter(({ missing }) => !missing);
  figures.messages++;
  figures.files += files.length;
  figures.bytes += files.reduce((sum, { size }) => sum + size, 0);
}

async function addRecord(
  { db, workspaceId, pace }: PacedRead,
  record: Removals['record'],
  messageIds: string[],
): Promise<void> {
  if (messageIds.length === 0) return;
  const { count } = await db
    .selectFrom('kept_wordings')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('workspace_id', '=', workspaceId)
    .where(isOneOf(db, 'message_id', messageIds))
    .executeTakeFirstOrThrow();
  record.wordings += count;
  const ids = await findKeptDeletionIds(db, workspaceId, messageIds);
  for (const some of inChunks(ids, DELETIONS_PER_STEP)) {
    await pace();
    const deletions = await db
      .selectFrom('kept_deletions')
      .select('message')
      .where('workspace_id', '=', workspaceId)
      .where(isOneOf(db, 'message_id', some))
      .execute();
    for (const { message } of deletions) addMessage(record, (JSON.parse(message) as KeptColumns).attachments);
  }
}

/** What would go at once under this rule. It reads in steps, between which others are heard. */
export async function previewRule(
  { db, turns, now }: CoreServices,
  { workspaceId, userId }: Viewer,
  { channelId, rule }: RuleChange,
): Promise<Removals> {
  const isOwn = channelId !== undefined;
  const workspace = isOwn ? await readWorkspaceRule(db, workspaceId) : rule;
  const channels = isOwn
    ? [await requireChannel(db, workspaceId, channelId)]
    : await db.selectFrom('channels').selectAll().where('workspace_id', '=', workspaceId).execute();
  const total = { messages: 0, files: 0, bytes: 0, record: { messages: 0, wordings: 0, files: 0, bytes: 0 } };
  const pace = turns.pacer(userId);
  for (const channel of channels) {
    const days = daysInForce(workspace, isOwn ? rule : retentionOf(channel));
    if (days === undefined) continue;
    const exemptIds = new Set(await findExemptIds(db, channel));
    for (let after = 0; after < channel.last_position; after += POSITIONS_PER_STEP) {
      await pace();
      const old = await messagesOf(db, channel)
        .select(['id', 'attachments', 'deleted', 'changed_at'])
        .where((message) => message.between('position', after + 1, after + POSITIONS_PER_STEP))
        // `is true` keeps the planner to the index of positions, which bounds the step.
        .where(sql<boolean>`(${isNotExpired} and arrived_at < ${cutoffOf(days, now())}) is true`)
        .execute();
      const due = old.filter(({ id }) => !exemptIds.has(id));
      for (const { deleted, attachments } of due) if (!deleted) addMessage(total, attachments);
      const changedIds = due.filter(({ deleted, changed_at }) => deleted || changed_at !== null).map(({ id }) => id);
      await addRecord({ db, workspaceId, pace }, total.record, changedIds);
    }
  }
  return total;
}
