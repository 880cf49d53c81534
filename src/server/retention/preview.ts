import { sql } from 'kysely';
import type { Attachment } from '@/domain/messages/files';
import { cutoffOf, daysInForce } from '@/domain/workspace/retention';
import { requireChannel } from '../channels/queries';
import { retentionOf } from '../messages/emptied-pages';
import type { CoreServices } from '../sync/core-services';
import type { Viewer } from '../sync/feed/viewer';
import { findExemptIds, messagesOf } from './due-messages';
import { readWorkspaceRule, type RuleChange } from './rules';

const POSITIONS_PER_STEP = 2_000;

export interface Removals {
  messages: number;
  files: number;
  bytes: number;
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
  const total = { messages: 0, files: 0, bytes: 0 };
  const pace = turns.pacer(userId);
  for (const channel of channels) {
    const days = daysInForce(workspace, isOwn ? rule : retentionOf(channel));
    if (days === undefined) continue;
    const exemptIds = new Set(await findExemptIds(db, channel));
    for (let after = 0; after < channel.last_position; after += POSITIONS_PER_STEP) {
      await pace();
      const due = await messagesOf(db, channel)
        .select(['id', 'attachments'])
        .where((message) => message.between('position', after + 1, after + POSITIONS_PER_STEP))
        // `is true` keeps the planner to the index of positions, which bounds the step.
        .where(sql<boolean>`(deleted = 0 and arrived_at < ${cutoffOf(days, now())}) is true`)
        .execute();
      for (const { attachments } of due.filter(({ id }) => !exemptIds.has(id))) {
        const files = (JSON.parse(attachments) as Attachment[]).filter(({ missing }) => !missing);
        total.messages++;
        total.files += files.length;
        total.bytes += files.reduce((sum, { size }) => sum + size, 0);
      }
    }
  }
  return total;
}
