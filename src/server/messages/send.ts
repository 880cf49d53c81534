import type { ActionOf } from '@/domain/actions/action';
import { CodedError } from '@/domain/validation/errors';
import { openConversation } from '../channels/direct';
import type { MessageRecord } from '../db/tables';
import { attachFiles } from '../files/attaching';
import { previewAfterwards } from '../previews/add-preview';
import { notifyOfNewMessages } from '../push/notify';
import type { Commit } from '../sync/commit';
import type { Handler, OperationContext } from '../sync/handler';
import { findDeletedEarly } from './early-deletions';
import { deleteMessage } from './handlers';
import { findMessage, findPositions } from './queries';
import { insertMessages } from './store-message';
import { WritableChannels } from './writable-channels';

export interface Send {
  context: OperationContext;
  action: ActionOf<'sendMessage'>;
  operationId: string | undefined;
}

/** Sends all of them as new messages or throws, with a few statements however many there are. */
export async function sendMessages(commit: Commit, sends: Send[]): Promise<void> {
  const { db, workspaceId } = commit;
  const quotedIds = sends.map(({ action }) => action.replyToId).filter((id) => id !== null);
  const known = await findPositions(db, workspaceId, quotedIds);
  const channels = new WritableChannels(commit);
  await channels.preload(
    sends.map(({ context, action }) => ({ userId: context.viewer.userId, channelId: action.channelId })),
  );
  const added: (Send & { message: MessageRecord })[] = [];

  for (const { context, action, operationId } of sends) {
    const { viewer } = context;
    // The rows of a new conversation must not carry the id of an earlier operation, which they would settle.
    commit.operationId = operationId;
    if (action.participants) await openConversation(context, action.channelId, action.participants);
    const position =
      channels.takePosition({ userId: viewer.userId, channelId: action.channelId }) ??
      (await channels.askForPosition(context, action.channelId));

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
      position,
      author_id: viewer.userId,
      text: action.text,
      reply_to_id: quoted?.id ?? null,
      reply_to_position: quoted?.position ?? null,
      reactions: '[]',
      attachments: JSON.stringify(attachments),
      version: '{}',
      written_at: context.writtenAt,
      arrived_at: commit.now,
      changed_at: null,
      changed_on: null,
      deleted: 0,
      preview: null,
      search_text: null,
      seq: 0,
      operation_id: operationId ?? null,
    };
    if (quotedIds.length > 0) known.set(message.id, message);
    added.push({ context, action, operationId, message });
  }

  const messages = added.map(({ message }) => message);
  await insertMessages(commit, messages);
  await channels.savePositions();

  const deletedEarly = await findDeletedEarly(commit, messages);
  for (const { context, action, operationId, message } of added) {
    commit.operationId = operationId;
    if (deletedEarly.has(message.id)) await deleteMessage(context, { ...action, kind: 'deleteMessage' });
    else previewAfterwards(commit, message);
  }
  commit.newMessages.push(...messages);
  commit.afterwards.add(notifyOfNewMessages);
}

export const sendMessage: Handler<'sendMessage'> = async (context, action) => {
  const { commit, viewer } = context;
  const existing = await findMessage(commit.db, commit.workspaceId, action.messageId);
  if (existing?.author_id === viewer.userId && existing.channel_id === action.channelId) return;
  await sendMessages(commit, [{ context, action, operationId: commit.operationId }]);
};
