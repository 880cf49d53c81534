import type { RetentionRule } from '@/domain/workspace/retention';
import { publishChoices } from '../accounts/workspace-row';
import { audit } from '../audit/write-entry';
import { requireChannel } from '../channels/queries';
import type { ChannelRecord, Database } from '../db/tables';
import { changeRetention, retentionOf } from '../messages/emptied-pages';
import type { Commit } from '../sync/commits/commit';
import { readWorkspaceRow } from '../sync/feed/feed';

/** A rule for one channel, or without one for the workspace. */
export interface RuleChange {
  channelId?: string;
  rule: RetentionRule;
}

export async function readWorkspaceRule(db: Database, workspaceId: string): Promise<RetentionRule> {
  return (await readWorkspaceRow(db, workspaceId))?.retention ?? {};
}

/** The channels that have days or a hold of their own. */
export async function listRuledChannels(db: Database, workspaceId: string): Promise<ChannelRecord[]> {
  const channels = await db
    .selectFrom('channels')
    .selectAll()
    .where('workspace_id', '=', workspaceId)
    .where('retention', 'is not', null)
    .orderBy('name_key')
    .execute();
  return channels.filter((channel) => retentionOf(channel).days !== undefined || retentionOf(channel).hold);
}

export async function findHolds(
  db: Database,
  workspaceId: string,
): Promise<{ workspace: boolean; channelIds: string[] }> {
  const held = (await listRuledChannels(db, workspaceId)).filter((channel) => retentionOf(channel).hold);
  return { workspace: (await readWorkspaceRule(db, workspaceId)).hold === true, channelIds: held.map(({ id }) => id) };
}

export async function setRule(commit: Commit, actorId: string, { channelId, rule }: RuleChange): Promise<void> {
  const { db, workspaceId } = commit;
  const { days, hold } = rule;
  const channel = channelId === undefined ? undefined : await requireChannel(db, workspaceId, channelId);
  const before = channel ? retentionOf(channel) : await readWorkspaceRule(db, workspaceId);
  if (channel) await changeRetention(commit, channel, { days, hold });
  else await publishChoices(commit, { retention: days !== undefined || hold ? rule : undefined });
  if (days !== before.days) await audit(commit, { kind: 'retentionChanged', actorId, channelId, days: days ?? null });
  if (hold !== before.hold) await audit(commit, { kind: 'holdChanged', actorId, channelId, on: hold === true });
}
