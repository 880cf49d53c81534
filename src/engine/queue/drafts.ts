import { conversationIdOf } from '@/domain/workspace/conversations';
import { channelOfComposer, threadOfComposer, type ComposerKey } from '../files/composer-key';
import { takeFromComposer } from '../outbox/message-files';
import { readDevice, readOptions, updateOptions } from '../store/meta';
import type { Draft } from '../store/schema';
import type { Transaction } from '../store/transaction';
import { queueSend } from './messages';

const RECENT_CONVERSATIONS = 10;

export function storeDraft(transaction: Transaction, composerKey: ComposerKey, draft: Draft): void {
  if (draft.text || draft.replyTo || draft.content || draft.needsAcknowledgement || draft.urgent)
    transaction.put('drafts', composerKey, draft);
  else transaction.delete('drafts', composerKey);
}

/** The draft goes in the same transaction, so a crash leaves the text in exactly one place. */
export async function queueDraft(
  transaction: Transaction,
  composerKey: ComposerKey,
  { text, replyTo, mentions, alsoInChannel, content, needsAcknowledgement, urgent, revisionOf }: Draft,
  { messageId, participants }: { messageId: string; participants?: string[] },
): Promise<void> {
  // The entry is numbered from the device's counter. Asked for now, that costs no trip of its own.
  const [attachments] = await Promise.all([
    takeFromComposer(transaction, composerKey, messageId),
    readDevice(transaction),
  ]);
  const [channelId, replyToId] = [channelOfComposer(composerKey), replyTo?.id ?? null];
  const action = { kind: 'sendMessage', channelId, messageId, text, replyToId, attachments, participants } as const;
  const threadId = threadOfComposer(composerKey);
  const extras = {
    ...(threadId && { threadId }),
    ...(threadId && alsoInChannel && { alsoInChannel }),
    ...(mentions?.length && { mentions }),
    ...(content && { content }),
    ...(needsAcknowledgement && { needsAcknowledgement }),
    ...(urgent && { urgent }),
    ...(revisionOf && { revisionOf }),
    ...(attachments.length > 0 && { filesFollow: true }),
  };
  await queueSend(transaction, { ...action, ...extras }, replyTo?.position);
  transaction.delete('drafts', composerKey);
}

/** The server hears of a conversation only with its first message. Until then the recent and the drafted are kept. */
export async function rememberConversation(transaction: Transaction, participants: string[]): Promise<void> {
  const id = conversationIdOf(participants);
  const { openedConversations } = await readOptions(transaction);
  const drafted = new Set((await transaction.keys('drafts')).map(channelOfComposer));
  const kept = openedConversations.filter(
    (other, index) =>
      conversationIdOf(other) !== id && (index < RECENT_CONVERSATIONS || drafted.has(conversationIdOf(other))),
  );
  await updateOptions(transaction, { openedConversations: [participants, ...kept] });
}
