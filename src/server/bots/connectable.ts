import { CodedError } from '@/domain/validation/errors';
import { requireChannel, requireMembership } from '../channels/queries';
import type { ChannelRecord, Database } from '../db/tables';
import type { Viewer } from '../sync/feed/viewer';

/** An admin can connect a program to a public channel or a private one that they are in, and never to a conversation. */
export async function requireConnectable(db: Database, admin: Viewer, channelId: string): Promise<ChannelRecord> {
  const channel = await requireChannel(db, admin.workspaceId, channelId);
  if (channel.private) await requireMembership(db, admin, channelId);
  if (channel.participants) throw new CodedError('FORBIDDEN', 'refusal.directFixed', 'channelId');
  return channel;
}
