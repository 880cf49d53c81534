import { CodedError } from '@/domain/validation/errors';
import type { ChannelRules } from '@/domain/workspace/channel-rules';
import type { ChannelRecord, Database, MembershipRecord } from '../db/tables';
import { viewsAsGuest, type Viewer } from '../sync/feed/viewer';

export interface ChannelListing {
  id: string;
  name: string;
  private: boolean;
  lastPosition: number;
  membership: MembershipRecord | undefined;
}

export function channelNotFound(): CodedError {
  return new CodedError('NOT_FOUND', 'refusal.noSuchChannel', 'channelId');
}

export function participantsOf({ participants }: ChannelRecord): string[] | null {
  return participants ? (JSON.parse(participants) as string[]) : null;
}

export function rulesOf({ rules }: Pick<ChannelRecord, 'rules'>): ChannelRules | undefined {
  return rules ? (JSON.parse(rules) as ChannelRules) : undefined;
}

export function findChannel(db: Database, workspaceId: string, id: string): Promise<ChannelRecord | undefined> {
  return db
    .selectFrom('channels')
    .selectAll()
    .where('workspace_id', '=', workspaceId)
    .where('id', '=', id)
    .executeTakeFirst();
}

export async function requireChannel(db: Database, workspaceId: string, id: string): Promise<ChannelRecord> {
  const channel = await findChannel(db, workspaceId, id);
  if (!channel) throw channelNotFound();
  return channel;
}

export function findMembership(db: Database, userId: string, channelId: string): Promise<MembershipRecord | undefined> {
  return db
    .selectFrom('memberships')
    .selectAll()
    .where('user_id', '=', userId)
    .where('channel_id', '=', channelId)
    .executeTakeFirst();
}

export async function requireMembership(db: Database, viewer: Viewer, channelId: string): Promise<MembershipRecord> {
  const membership = await findMembership(db, viewer.userId, channelId);
  if (membership?.active) return membership;
  if (membership) throw new CodedError('FORBIDDEN', 'refusal.noLongerMember', 'channelId');
  // To an outsider, a private channel looks like no channel. To a guest, any does.
  const channel = await requireChannel(db, viewer.workspaceId, channelId);
  if (channel.private || (await viewsAsGuest(db, viewer.userId))) throw channelNotFound();
  throw new CodedError('FORBIDDEN', 'refusal.joinFirst', 'membership');
}

export function activeMemberships(db: Database, userId: string): Promise<MembershipRecord[]> {
  return db.selectFrom('memberships').selectAll().where('user_id', '=', userId).where('active', '=', 1).execute();
}

function listingOf(
  channel: Pick<ChannelRecord, 'id' | 'name' | 'private' | 'last_position'>,
  membership: MembershipRecord | undefined,
): ChannelListing {
  const { id, name, last_position: lastPosition } = channel;
  return { id, name, private: channel.private === 1, lastPosition, membership };
}

export async function listChannels(db: Database, viewer: Viewer): Promise<ChannelListing[]> {
  const memberships = new Map((await activeMemberships(db, viewer.userId)).map((own) => [own.channel_id, own]));
  const channels = await db
    .selectFrom('channels')
    .select(['id', 'name', 'private', 'general', 'last_position'])
    .where('workspace_id', '=', viewer.workspaceId)
    .where('participants', 'is', null)
    .execute();
  const seesPublic = !(await viewsAsGuest(db, viewer.userId));
  // Sorted here, since each database has its own idea of the alphabet.
  return channels
    .filter((channel) => (seesPublic && !channel.private) || memberships.has(channel.id))
    .map((channel) => ({ channel, bytes: Buffer.from(channel.name).toString('latin1') }))
    .sort((one, other) => other.channel.general - one.channel.general || (one.bytes < other.bytes ? -1 : 1))
    .map(({ channel }) => listingOf(channel, memberships.get(channel.id)));
}

export async function describeChannel(db: Database, viewer: Viewer, id: string): Promise<ChannelListing> {
  const membership = await requireMembership(db, viewer, id);
  return listingOf(await requireChannel(db, viewer.workspaceId, id), membership);
}

export async function requireUnarchived(db: Database, workspaceId: string, id: string): Promise<ChannelRecord> {
  const channel = await requireChannel(db, workspaceId, id);
  if (channel.archived) throw new CodedError('FORBIDDEN', 'refusal.channelArchived', 'channelId');
  return channel;
}
