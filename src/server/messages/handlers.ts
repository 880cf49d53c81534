import type { ActionOf } from '@/domain/actions/action';
import { mergeText } from '@/domain/merging/merge-text';
import { reconcile, type Merge } from '@/domain/merging/reconcile';
import { CodedError } from '@/domain/validation/errors';
import { messageTextSchema } from '@/domain/validation/fields';
import { isAdmin } from '@/domain/workspace/roles';
import { audit } from '../audit/write-entry';
import { requireMembership, requireUnarchived } from '../channels/queries';
import { callsEveryone, requireRights, rightsToAsk } from '../channels/rights';
import type { ChannelRecord, MessageRecord } from '../db/tables';
import { releaseFiles } from '../files/attaching';
import { usedByMessage } from '../files/used-by';
import { readUser } from '../people/people';
import { recordDeletion } from '../record/deletions';
import { keepWording } from '../record/wordings';
import { askAfresh, dropOrder } from '../roll-calls/asking';
import type { Commit } from '../sync/commits/commit';
import type { Handler, OperationContext, ServerSide } from '../sync/commits/handler';
import { contentOf, mentionsOf, NO_EXTRAS, versionOf } from '../sync/feed/message-row';
import { hasLeftSince, noteEarlyDeletion } from './early-deletions';
import { messageEvents } from './events';
import { updateFollowers } from './followers';
import { unpin } from './kept-messages';
import { mentionedIds, MentionResolver } from './mentions';
import { previewableLink } from './previewable-link';
import { findMessage, messageNotFound, requireMessageIn } from './queries';
import { reviewDocument } from './revisions';
import { forgetReactions } from './reactions';
import { updateMessage } from './store-message';
import { refreshSummary, rootOf } from './thread-summary';
import { keepTicks } from './ticks';

/** Two valid edits can merge into a text that is empty or too long, and then the person decides. */
const mergeIntoValidText: Merge<string> = (base, local, remote) => {
  const merged = messageTextSchema.safeParse(mergeText(base, local, remote));
  return merged.success ? { value: merged.data } : null;
};

/** Whoever an edit in a thread mentions for the first time follows it. */
async function followMentions(commit: Commit, before: MessageRecord, mentions: string | null): Promise<void> {
  if (mentions === before.mentions || (before.thread_id === null && before.thread === null)) return;
  const earlier = new Set(mentionedIds(await new MentionResolver(commit.db, commit.workspaceId).of(before)));
  const added = mentionedIds(mentionsOf({ mentions })).filter((userId) => !earlier.has(userId));
  await updateFollowers(commit, await rootOf(commit, before), before, added);
}

/** Someone who may no longer post can still correct what they wrote, as long as that calls nobody anew. */
async function requireRightsToEdit(
  { commit: { db, workspaceId } }: OperationContext,
  channel: ChannelRecord,
  before: MessageRecord,
  mentions: string | null,
): Promise<void> {
  const rights = rightsToAsk(before);
  const didCall = callsEveryone(before, await new MentionResolver(db, workspaceId).of(before));
  if (!didCall && callsEveryone(before, mentionsOf({ mentions }))) rights.push('everyone');
  requireRights(await readUser(db, before.author_id), channel, rights);
}

export const editMessage: Handler<'editMessage'> = async (context, action) => {
  const { commit, viewer } = context;
  const message = await requireMessageIn(commit.db, viewer, action);
  if (message.author_id !== viewer.userId) throw new CodedError('FORBIDDEN', 'refusal.notAuthor', 'messageId');
  const channel = await requireUnarchived(commit.db, commit.workspaceId, action.channelId);
  if (message.deleted) throw new CodedError('CONFLICT', 'refusal.messageDeleted');

  const current = { value: message.text, version: versionOf(message) };
  const next = reconcile(current, { ...action, value: action.text }, mergeIntoValidText);
  if (next.kind === 'conflict') throw new CodedError('CONFLICT', 'refusal.editConflict');
  if (next.kind === 'unchanged') return;
  const hasSameLink = previewableLink(next.value) === previewableLink(message.text);
  if (!hasSameLink) commit.emit(messageEvents, { type: 'linked', message: { ...message, text: next.value } });
  // The stored mentions count as picked, so that each keeps its person through a rename or a new namesake.
  const picks = [...(action.mentions ?? []), ...(mentionsOf(message) ?? [])];
  const resolver = new MentionResolver(commit.db, commit.workspaceId);
  const mentions = await resolver.columnFor(next.value, contentOf(message), picks, message.author_id);
  if (channel.rules) await requireRightsToEdit(context, channel, message, mentions);
  const wording = message.wording !== null && next.value !== message.text ? message.wording + 1 : null;
  const changes = {
    ...(wording && { wording, reminded_at: null }),
    ticks: await keepTicks(commit, message, next.value),
    mentions,
    preview: hasSameLink ? message.preview : null,
    text: next.value,
    version: JSON.stringify(next.version),
    changed_at: context.writtenAt,
    changed_on: context.deviceName,
  };
  await keepWording(context, message, changes.version);
  await updateMessage(context, message, changes);
  await followMentions(commit, message, mentions);
  if (!wording) return;
  await askAfresh(commit, { ...message, ...changes }, message.text);
  commit.emit(messageEvents, { type: 'asked', message });
};

export async function serverSideOfMessage(
  { commit, viewer }: OperationContext,
  action: ActionOf<'editMessage'>,
): Promise<ServerSide | null> {
  const message = await findMessage(commit.db, commit.workspaceId, action.messageId);
  if (message?.author_id !== viewer.userId) return null;
  return {
    value: message.text,
    version: versionOf(message),
    deleted: message.deleted === 1,
    deviceName: message.changed_on,
    changedAt: message.changed_at ?? message.written_at,
  };
}

/** Deletes a standing message for someone whose right to has been checked. */
export async function deleteAs(context: OperationContext, message: MessageRecord, deleterId: string): Promise<void> {
  const { commit } = context;
  const { id: messageId, author_id: personId, channel_id: channelId } = message;
  const isOwn = personId === deleterId;
  if (!isOwn) await audit(commit, { kind: 'messageDeleted', actorId: deleterId, personId, channelId, messageId });
  await recordDeletion(context, message, deleterId);
  await releaseFiles(commit, [usedByMessage(message.id)]);
  const { thread_id, reply_number, also_in_channel, thread, document_id, revision_number } = message;
  await updateMessage(context, message, {
    ...NO_EXTRAS,
    thread_id,
    reply_number,
    also_in_channel,
    thread,
    document_id,
    revision_number,
    ticks: await keepTicks(commit, message, ''),
    deleted: 1,
    text: '',
    version: message.version,
    changed_at: context.writtenAt,
    changed_on: isOwn ? context.deviceName : null,
  });
  const outstandingIds = message.wording === null ? undefined : await dropOrder(commit, message);
  commit.emit(messageEvents, { type: 'deleted', message, outstandingIds });
  await unpin({ commit }, message);
  await reviewDocument({ commit }, { ...message, deleted: 1 });
  if (message.reactions !== NO_EXTRAS.reactions) await forgetReactions(commit, message);
  if (thread_id === null) return;
  const root = await rootOf(commit, message);
  await refreshSummary(commit, root);
  await updateFollowers(commit, root, message);
}

export const deleteMessage: Handler<'deleteMessage'> = async (context, action) => {
  const { commit, viewer } = context;
  const message = await findMessage(commit.db, commit.workspaceId, action.messageId);
  if (!message) return noteEarlyDeletion(context, action);
  if (!(await hasLeftSince(commit, viewer.userId, action.channelId, message.written_at)))
    await requireMembership(commit.db, viewer, action.channelId);
  if (message.channel_id !== action.channelId) throw messageNotFound();
  if (message.author_id !== viewer.userId && !isAdmin((await readUser(commit.db, viewer.userId)).role)) {
    throw new CodedError('FORBIDDEN', 'refusal.cannotDelete', 'messageId');
  }
  if (!message.deleted) await deleteAs(context, message, viewer.userId);
};
