import type { ActionOf } from '@/domain/actions/action';
import { hasSigil } from '@/domain/messages/mentions';
import { isOrder } from '@/domain/messages/orders';
import { CodedError } from '@/domain/validation/errors';
import { isConversationId } from '@/domain/workspace/conversations';
import { openConversation } from '../channels/direct';
import type { MessageRecord } from '../db/tables';
import { announceFiles } from '../files/announcing';
import { attachFiles } from '../files/attaching';
import { askMembers } from '../roll-calls/asking';
import type { Commit } from '../sync/commits/commit';
import type { BulkItem, Handler } from '../sync/commits/handler';
import { NO_EXTRAS } from '../sync/feed/message-row';
import { findDeletedEarly } from './early-deletions';
import { messageEvents } from './events';
import { GrowingThreads } from './growing-threads';
import { deleteAs } from './handlers';
import { MentionResolver } from './mentions';
import { previewableLink } from './previewable-link';
import { findMessage, findPositions } from './queries';
import { joinDocument, reviewDocument } from './revisions';
import { insertMessages } from './store-message';
import { WritableChannels } from './writable-channels';

type SendAction = ActionOf<'sendMessage'>;

/** The fields of the action that `sendMessages` uses. */
type StoredField =
  | 'kind'
  | 'channelId'
  | 'messageId'
  | 'text'
  | 'content'
  | 'replyToId'
  | 'threadId'
  | 'alsoInChannel'
  | 'mentions'
  | 'needsAcknowledgement'
  | 'urgent'
  | 'revisionOf'
  | 'participants'
  | 'filesFollow'
  | 'attachments';

/** No action fits this once its schema has another field, optional or not, so a new one cannot be dropped unnoticed. */
type Stored<Of> = Of & Record<Exclude<keyof Of, StoredField>, never>;

/** Roughly, where a short text in a channel is 1. Files, threads, conversations and their people take statements of their own. */
export function costOfSend(action: SendAction): number {
  // An order writes rows for each of its channel's members, and a revision has to see those before it. Both go one by one.
  if (isOrder(action) || action.revisionOf) return Infinity;
  const { text, content, attachments, channelId, threadId, participants = [] } = action;
  const extras =
    attachments.length + participants.length + Number(isConversationId(channelId)) + Number(threadId !== undefined);
  // Text beyond ASCII is also folded for search, and stored again in that form.
  const size = 3 * Buffer.byteLength(text) - 2 * text.length + (content ? JSON.stringify(content).length : 0);
  // To find its mentions, a text's markup has to be read.
  const parsing = hasSigil(text, '@') ? Math.ceil(text.length / 50) : 0;
  return 1 + Math.floor(size / 200) + parsing + 9 * extras;
}

/**
 * Sends all of them as new messages or throws, with a few statements however many there are. An admin has placed a
 * webhook, so its channel's rules do not bind it, and nothing that it names is fetched.
 */
export async function sendMessages(
  commit: Commit,
  sends: BulkItem<SendAction>[],
  { isWebhook = false } = {},
): Promise<void> {
  const { db, workspaceId } = commit;
  const quotedIds = sends.map(({ action }) => action.replyToId).filter((id) => id !== null);
  const known = await findPositions(db, workspaceId, quotedIds);
  const channels = new WritableChannels(commit);
  await channels.preload(
    sends.map(({ context, action }) => ({ userId: context.viewer.userId, channelId: action.channelId })),
  );
  const threadIds = sends.flatMap(({ action }) => action.threadId ?? []);
  const threads = new GrowingThreads(commit);
  await threads.preload(threadIds);
  const resolver = new MentionResolver(db, workspaceId);
  const added: (BulkItem<SendAction> & { message: MessageRecord })[] = [];

  for (const { context, action } of sends) {
    const { viewer } = context;
    const { channelId, messageId, text, content, replyToId, participants, attachments }: Stored<SendAction> = action;
    if (participants) await openConversation(context, channelId, participants);
    const position =
      channels.takePosition({ userId: viewer.userId, channelId }) ??
      (await channels.askForPosition(context, channelId));

    const quoted = replyToId ? known.get(replyToId) : undefined;
    if (replyToId && quoted?.channel_id !== channelId) {
      throw new CodedError('NOT_FOUND', 'refusal.quoteElsewhere', 'replyToId');
    }
    const message: MessageRecord = {
      workspace_id: workspaceId,
      id: messageId,
      channel_id: channelId,
      position,
      author_id: viewer.userId,
      text,
      written_at: context.writtenAt,
      arrived_at: commit.now,
      changed_on: null,
      search_text: null,
      seq: 0,
      operation_id: context.operationId ?? null,
      ...NO_EXTRAS,
      content: content ? JSON.stringify(content) : null,
      reply_to_id: quoted?.id ?? null,
      reply_to_position: quoted?.position ?? null,
      needs_acknowledgement: Number(action.needsAcknowledgement === true),
      urgent: Number(action.urgent === true),
      wording: isOrder(action) ? 1 : null,
    };
    if (content || hasSigil(text, '@'))
      message.mentions = await resolver.columnFor(text, content, action.mentions ?? [], viewer.userId);
    if (action.threadId) threads.join(message, action.threadId, action.alsoInChannel === true);
    if (attachments.length > 0 && action.filesFollow) message.announced = JSON.stringify(announceFiles(attachments));
    else if (attachments.length > 0)
      message.attachments = JSON.stringify(await attachFiles(context, messageId, attachments));
    if (action.revisionOf) await joinDocument(commit, message, action.revisionOf);
    if (!isWebhook && channels.hasRules(channelId)) await channels.checkRules(message);
    if (quotedIds.length > 0) known.set(message.id, message);
    if (threadIds.length > 0) threads.add(message);
    added.push({ context, action, message });
  }

  const messages = added.map(({ message }) => message);
  await insertMessages(commit, messages);
  await channels.savePositions();
  await threads.save(resolver);

  const deletedEarly = await findDeletedEarly(commit, messages);
  for (const { context, message } of added) {
    commit.emit(messageEvents, { type: message.wording ? 'asked' : 'sent', message });
    const deleterId = deletedEarly.get(message.id);
    if (deleterId) {
      await deleteAs(context, message, deleterId);
      continue;
    }
    if (message.wording) await askMembers(commit, message);
    if (message.document_id) await reviewDocument(context, message);
    if (!isWebhook && previewableLink(message.text)) commit.emit(messageEvents, { type: 'linked', message });
  }
}

export const sendMessage: Handler<'sendMessage'> = async (context, action) => {
  const { commit, viewer } = context;
  const existing = await findMessage(commit.db, commit.workspaceId, action.messageId);
  if (existing?.author_id === viewer.userId && existing.channel_id === action.channelId) return;
  await sendMessages(commit, [{ context, action }]);
};
