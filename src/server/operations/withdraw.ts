import { CodedError } from '@/domain/validation/errors';
import { noteEarlyDeletion } from '../messages/early-deletions';
import { deleteMessage } from '../messages/handlers';
import { findMessage } from '../messages/queries';
import type { Handler } from '../sync/commits/handler';
import { recordResults, refusal } from './operation-log';

export const withdraw: Handler<'withdraw'> = async (context, { operationId, messageId }) => {
  const { commit, viewer } = context;
  // Taking the id means that a copy still on its way will change nothing.
  await recordResults(
    commit,
    [{ id: operationId, viewer }],
    refusal(new CodedError('WITHDRAWN', 'refusal.withdrawn'), commit.seq),
  );

  const message = messageId && (await findMessage(commit.db, commit.workspaceId, messageId));
  // The message may have been offered again under another operation's id.
  if (messageId && !message) await noteEarlyDeletion(context, { messageId });
  if (message && message.author_id === viewer.userId) {
    await deleteMessage(context, { kind: 'deleteMessage', channelId: message.channel_id, messageId: message.id });
  }
};
