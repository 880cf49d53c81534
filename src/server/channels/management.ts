import { CodedError } from '@/domain/validation/errors';
import { nameKeyOf } from '@/domain/workspace/names';
import { mayManageChannel } from '@/domain/workspace/roles';
import type { ChannelRecord } from '../db/tables';
import { refuseGuest } from '../guests/sight';
import { readUser, requirePerson } from '../people/people';
import type { Handler, OperationContext } from '../sync/commits/handler';
import { admit, dismiss } from './memberships';
import { freeName } from './names';
import { requireChannel, requireMembership } from './queries';
import { publishChannel, updateChannel } from './store-channel';

async function requireNamedChannel({ commit, viewer }: OperationContext, channelId: string): Promise<ChannelRecord> {
  await requireMembership(commit.db, viewer, channelId);
  await refuseGuest(commit.db, viewer);
  const channel = await requireChannel(commit.db, commit.workspaceId, channelId);
  if (channel.participants) throw new CodedError('FORBIDDEN', 'refusal.directFixed');
  return channel;
}

async function requireManagedChannel(context: OperationContext, channelId: string): Promise<ChannelRecord> {
  const channel = await requireNamedChannel(context, channelId);
  if (mayManageChannel(await readUser(context.commit.db, context.viewer.userId), channel.created_by)) return channel;
  throw new CodedError('FORBIDDEN', 'refusal.notChannelManager');
}

async function changeChannel(
  context: OperationContext,
  channel: ChannelRecord,
  changes: Partial<ChannelRecord>,
): Promise<void> {
  await updateChannel(context.commit, channel.id, changes);
  await publishChannel(context, { ...channel, ...changes });
}

/** Nothing is overwritten unseen (G6). A null base means that the person has seen this refusal and insists. */
function requireUnchanged(current: string, change: { value: string; base: string | null }): void {
  if (change.base === null || current === change.base || current === change.value) return;
  throw new CodedError('BAD_USER_INPUT', 'refusal.changedMeanwhile', 'base');
}

export const renameChannel: Handler<'renameChannel'> = async (context, action) => {
  const channel = await requireManagedChannel(context, action.channelId);
  requireUnchanged(channel.name, action);
  const name = await freeName(context.commit.db, context.viewer, channel.id, action.value);
  await changeChannel(context, channel, { name, name_key: nameKeyOf(name) });
};

export const setTopic: Handler<'setTopic'> = async (context, action) => {
  const channel = await requireNamedChannel(context, action.channelId);
  requireUnchanged(channel.topic, action);
  await changeChannel(context, channel, { topic: action.value });
};

export const archiveChannel: Handler<'archiveChannel'> = async (context, { channelId, archived }) => {
  const channel = await requireManagedChannel(context, channelId);
  if (channel.general) throw new CodedError('FORBIDDEN', 'refusal.generalNotArchived');
  await changeChannel(context, channel, { archived: Number(archived) });
};

export const setChannelRules: Handler<'setChannelRules'> = async (context, { channelId, rules }) => {
  const channel = await requireManagedChannel(context, channelId);
  await changeChannel(context, channel, { rules: JSON.stringify(rules) });
};

export const setMember: Handler<'setMember'> = async (context, { channelId, userId, member }) => {
  const channel = await (member ? requireNamedChannel : requireManagedChannel)(context, channelId);
  await requirePerson(context.commit.db, context.viewer, userId);
  await (member ? admit : dismiss)(context, userId, channel);
};
