import { inlineKindOf, type AnnouncedFile, type Attachment } from '@/domain/messages/files';
import { isBlank } from '@/domain/text/clean';
import { CodedError } from '@/domain/validation/errors';
import type { MessageRecord } from '../db/tables';
import { hasAnnounced } from '../files/announcing';
import { claimFile, discardUploads, releaseFiles } from '../files/attaching';
import { UNUSED_FILE_LIFE } from '../files/queries';
import { usedByMessage } from '../files/used-by';
import type { Commit } from '../sync/commits/commit';
import type { Handler, OperationContext } from '../sync/commits/handler';
import { announcedOf, attachmentsOf } from '../sync/feed/message-row';
import { deleteMessage } from './handlers';
import { findMessage, requireMessageIn } from './queries';
import { reviewDocument } from './revisions';
import { updateMessage } from './store-message';

// What becomes of the files that a message has announced (G13).

type FileColumns = Partial<Pick<MessageRecord, 'attachments' | 'announced'>>;

/** A file that was given up for lost may still come, from a device that was away for weeks. */
function findExpected(message: MessageRecord, context: OperationContext, fileId: string): AnnouncedFile | undefined {
  if (message.author_id !== context.viewer.userId) throw new CodedError('FORBIDDEN', 'refusal.notAuthor', 'messageId');
  return announcedOf(message)?.find(({ id, state, missing }) => id === fileId && (state === 'coming' || missing));
}

/** With null, the file is no longer among the announced ones. */
function withAnnounced(message: MessageRecord, fileId: string, file: AnnouncedFile | null): FileColumns {
  const files = (announcedOf(message) ?? []).flatMap((other) => (other.id === fileId ? (file ?? []) : other));
  return { announced: files.length > 0 ? JSON.stringify(files) : null };
}

export const deliverPreview: Handler<'deliverPreview'> = async (context, action) => {
  const { fileId, previewId } = action;
  const message = await requireMessageIn(context.commit.db, context.viewer, action);
  const file = findExpected(message, context, fileId);
  if (!file?.image || file.image.thumbnailId)
    return discardUploads(context, { kind: 'discardUploads', ids: [previewId] });
  const preview = await claimFile(context, previewId, usedByMessage(message.id));
  if (inlineKindOf(preview.type) !== 'image')
    return releaseFiles(context.commit, [usedByMessage(message.id)], previewId);
  const image = { ...file.image, thumbnailId: previewId };
  await updateMessage(context, message, withAnnounced(message, fileId, { ...file, image }));
};

/** It also holds in a channel that was archived meanwhile, since its message is there. */
export const deliverFile: Handler<'deliverFile'> = async (context, action) => {
  const { fileId: id } = action;
  const message = await requireMessageIn(context.commit.db, context.viewer, action);
  const expected = findExpected(message, context, id);
  if (!expected) return discardUploads(context, { kind: 'discardUploads', ids: [id] });

  const { name, type, size } = await claimFile(context, id, usedByMessage(message.id));
  const { image, voice, index } = expected;
  const isDrawn = Boolean(image?.thumbnailId) || inlineKindOf(type) === 'image';
  const file: Attachment = { id, name, type, size: size ?? 0, image: isDrawn ? image : null, voice, index };
  const attachments = [...attachmentsOf(message), file].sort((one, other) => (one.index ?? 0) - (other.index ?? 0));
  const changes = { ...withAnnounced(message, id, null), attachments: JSON.stringify(attachments) };
  await updateMessage(context, message, changes);
  await reviewDocument(context, { ...message, ...changes });
};

/** It needs no membership, so that someone who was removed meanwhile can say that the file is not coming. */
export const cancelFile: Handler<'cancelFile'> = async (context, { channelId, messageId, fileId, missing }) => {
  const { commit } = context;
  const message = await findMessage(commit.db, commit.workspaceId, messageId);
  // To anyone but its author, a message answers as one that does not exist.
  if (message?.channel_id !== channelId || message.author_id !== context.viewer.userId) return;
  const file = findExpected(message, context, fileId);
  if (!file) return;

  // A preview is all that is left of a lost picture, so that stays.
  const previewId = missing ? null : file.image?.thumbnailId;
  if (previewId) await releaseFiles(commit, [usedByMessage(messageId)], previewId);
  const cancelled = { ...file, state: 'cancelled', missing, image: missing ? file.image : null } as const;
  const changed = { ...message, ...withAnnounced(message, fileId, cancelled) };
  const isEmpty =
    isBlank(message.text) &&
    attachmentsOf(message).length === 0 &&
    announcedOf(changed)?.every((other) => other.state === 'cancelled' && !other.missing);
  if (isEmpty) return deleteMessage(context, { kind: 'deleteMessage', channelId, messageId });
  await updateMessage(context, message, { announced: changed.announced });
  await reviewDocument(context, changed);
};

/** A device may be lost, or signed out with its files unsent. Readers are not told for ever that those are on their way. */
export async function giveUpOverdueFiles(commit: Commit, time: number): Promise<void> {
  const overdue = await commit.db
    .selectFrom('messages')
    .selectAll()
    .where(hasAnnounced)
    .where('arrived_at', '<', time - UNUSED_FILE_LIFE)
    .where('workspace_id', '=', commit.workspaceId)
    .where('announced', 'like', '%"state":"coming"%')
    .execute();
  for (const message of overdue) {
    const files = announcedOf(message)?.map((file) =>
      file.state === 'coming' ? { ...file, state: 'cancelled', missing: true } : file,
    );
    const announced = JSON.stringify(files);
    await updateMessage({ commit }, message, { announced });
    await reviewDocument({ commit }, { ...message, announced });
  }
}
