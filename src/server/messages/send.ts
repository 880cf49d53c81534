import type { ActionOf } from '@/domain/actions';
import { CodedError } from '@/domain/errors';
import { openConversation, requireConsent } from '../channels/direct';
import { participantsOf, requireMembership, requireUnarchived } from '../channels/queries';
import type { ChannelRecord, MessageRecord } from '../db/tables';
import { attachFiles } from '../files/attaching';
import { previewAfterwards } from '../previews/add-preview';
import { notifyAfterwards } from '../push/notify';
import type { Handler, OperationContext } from '../sync/handler';
import { findDeletedEarly } from './early-deletions';
import { deleteMessage } from './handlers';
import { findMessages } from './queries';
import { insertMessages } from './store-message';

export interface Send {
  action: ActionOf<'sendMessage'>;
  writtenAt: number;
  operationId: string | undefined;
}

async function requireWritableChannel(context: OperationContext, channelId: string): Promise<ChannelRecord> {
  const { db, workspaceId } = context.commit;
  await requireMembership(db, context.viewer, channelId);
  const channel = await requireUnarchived(db, workspaceId, channelId);
  const participants = participantsOf(channel);
  if (participants?.length === 2) await requireConsent(context, participants);
  return channel;
}

/** Sends all of them or throws, with a few statements however many there are. */
export async function sendMessages(context: OperationContext, sends: Send[]): Promise<void> {
  const { commit, viewer } = context;
  const { db, workspaceId } = commit;
  const named = sends.flatMap(({ action: { messageId, replyToId } }) =>
    replyToId ? [messageId, replyToId] : [messageId],
  );
  const known = await findMessages(db, workspaceId, named);
  const channels = new Map<string, ChannelRecord>();
  const added: (Send & { message: MessageRecord })[] = [];

  for (const send of sends) {
    const { action } = send;
    const existing = known.get(action.messageId);
    if (existing?.author_id === viewer.userId && existing.channel_id === action.channelId) continue;
    if (action.participants) await openConversation(context, action.channelId, action.participants);
    const channel = channels.get(action.channelId) ?? (await requireWritableChannel(context, action.channelId));
    channels.set(channel.id, channel);
    if (existing) throw new CodedError('BAD_USER_INPUT', 'Another message has this id.', 'id');

    const quoted = action.replyToId ? known.get(action.replyToId) : undefined;
    if (action.replyToId && quoted?.channel_id !== action.channelId) {
      throw new CodedError('NOT_FOUND', 'The message this replies to is not in this channel.', 'replyToId');
    }
    const attachments =
      action.attachments.length > 0 ? await attachFiles(context, action.messageId, action.attachments) : [];
    const message: MessageRecord = {
      workspace_id: workspaceId,
      id: action.messageId,
      channel_id: action.channelId,
      position: ++channel.last_position,
      author_id: viewer.userId,
      text: action.text,
      reply_to_id: quoted?.id ?? null,
      reply_to_position: quoted?.position ?? null,
      reactions: '[]',
      attachments: JSON.stringify(attachments),
      version: '{}',
      written_at: send.writtenAt,
      arrived_at: commit.now,
      changed_at: null,
      changed_on: null,
      deleted: 0,
      preview: null,
      search_text: null,
      seq: 0,
    };
    known.set(message.id, message);
    added.push({ action, operationId: send.operationId, writtenAt: send.writtenAt, message });
  }

  await insertMessages(commit, added);
  for (const { id, last_position } of channels.values())
    await db
      .updateTable('channels')
      .set({ last_position })
      .where('workspace_id', '=', workspaceId)
      .where('id', '=', id)
      .execute();

  const messages = added.map(({ message }) => message);
  const deletedEarly = await findDeletedEarly(context, messages);
  for (const { message, action, operationId, writtenAt } of added) {
    commit.operationId = operationId;
    if (deletedEarly.has(message.id))
      await deleteMessage({ ...context, writtenAt }, { ...action, kind: 'deleteMessage' });
    else previewAfterwards(commit, message);
  }
  notifyAfterwards(commit, messages);
}

export const sendMessage: Handler<'sendMessage'> = (context, action) =>
  sendMessages(context, [{ action, writtenAt: context.writtenAt, operationId: context.commit.operationId }]);
