import { cleanFileName, cleanMediaType, inlineKindOf, type Attachment } from '@/domain/messages/files';
import { CodedError, misuse } from '@/domain/validation/errors';
import { isOneOf } from '../db/dialects';
import type { FileRecord } from '../db/tables';
import type { Commit, Topic } from '../sync/commits/commit';
import type { Handler, OperationContext } from '../sync/commits/handler';
import { findFile, UNUSED_FILE_LIFE } from './queries';
import { usedByMessage } from './used-by';

/** Raised when files have been put out of reach, so that their bytes can be swept. */
export const filesReleased: Topic<undefined> = Symbol('files released');

export function fileNotFound(): CodedError {
  return new CodedError('NOT_FOUND', 'refusal.fileMissing', 'attachmentIds');
}

/** Ties one of the caller's own finished uploads to its user, for good. */
export async function claimFile(
  { commit, viewer }: Pick<OperationContext, 'commit' | 'viewer'>,
  id: string,
  user: string,
): Promise<FileRecord> {
  const file = await findFile(commit.db, id, commit.now);
  if (file?.owner_id !== viewer.userId || file.sha256 === null) throw fileNotFound();
  if (file.used_by !== null)
    throw new CodedError('BAD_USER_INPUT', misuse('A file can be attached only once.'), 'attachmentIds');
  // Another process may have released it since it was read.
  const { numUpdatedRows } = await commit.db
    .updateTable('files')
    .set({ used_by: user })
    .where('id', '=', id)
    .where('touched_at', '>', commit.now - UNUSED_FILE_LIFE)
    .executeTakeFirstOrThrow();
  if (!numUpdatedRows) throw fileNotFound();
  return file;
}

/** Name, type and size are the server's own. Only how to draw a picture is taken from the sender. */
export async function attachFiles(
  context: OperationContext,
  messageId: string,
  wanted: Attachment[],
): Promise<Attachment[]> {
  const attachments: Attachment[] = [];
  for (const { id, image, missing, name, type, size, voice } of wanted) {
    if (missing && !(await findFile(context.commit.db, id, context.commit.now))?.sha256) {
      attachments.push({ id, name: cleanFileName(name), type: cleanMediaType(type), size, image: null, missing });
      continue;
    }
    const file = await claimFile(context, id, usedByMessage(messageId));
    const drawn = image?.thumbnailId ? await claimFile(context, image.thumbnailId, usedByMessage(messageId)) : file;
    const isImage = inlineKindOf(drawn.type) === 'image';
    attachments.push({
      id,
      name: file.name,
      type: file.type,
      size: file.size ?? 0,
      image: isImage ? image : null,
      voice,
    });
  }
  return attachments;
}

/** The files are out of reach with this commit, and swept right after it. Without `onlyId`, all that these use. */
export async function releaseFiles(commit: Commit, users: string[], onlyId?: string): Promise<void> {
  const { numUpdatedRows } = await commit.db
    .updateTable('files')
    .set({ used_by: null, touched_at: 0 })
    .where(isOneOf(commit.db, 'used_by', users))
    .where('workspace_id', '=', commit.workspaceId)
    .$if(onlyId !== undefined, (query) => query.where('id', '=', onlyId ?? ''))
    .executeTakeFirstOrThrow();
  if (numUpdatedRows > 0) commit.emit(filesReleased, undefined);
}

export const discardUploads: Handler<'discardUploads'> = async ({ commit, viewer }, { ids }) => {
  await commit.db
    .updateTable('files')
    .set({ touched_at: 0 })
    .where('id', 'in', ids)
    .where('owner_id', '=', viewer.userId)
    .where('used_by', 'is', null)
    .execute();
  commit.emit(filesReleased, undefined);
};
