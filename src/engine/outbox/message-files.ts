import { messageSubject } from '@/domain/actions/subjects';
import { fileIdsOf, type Attachment } from '@/domain/messages/files';
import { composerOfUpload, type ComposerKey } from '../files/composer-key';
import { isOnDevice, LARGE_TRANSFER_BYTES, notBegun, partsOf } from '../files/upload';
import { readOptions } from '../store/meta';
import { deletePieces } from '../store/pieces';
import type { Upload } from '../store/schema';
import type { Transaction } from '../store/transaction';
import { isEntryOf, type EntryOf } from './entry';
import { appendEntry, entriesAbout, openEntriesAbout, saveEntry } from './table';

// How the uploads of a message follow its entry in the outbox.

type Send = EntryOf<'sendMessage'>;

async function uploadsOf(transaction: Transaction, attachments: Attachment[]): Promise<Upload[]> {
  const uploads = await Promise.all(fileIdsOf(attachments).map((id) => transaction.get('uploads', id)));
  return uploads.filter((upload) => upload !== undefined);
}

export async function sendOf(transaction: Transaction, { messageId }: Upload): Promise<Send | undefined> {
  const entries = messageId ? await openEntriesAbout(transaction, messageSubject(messageId)) : [];
  return entries.find((entry) => isEntryOf(entry, 'sendMessage'));
}

/** Moves the files in a composer to a message, which starts their upload. */
export async function takeFromComposer(
  transaction: Transaction,
  composerKey: ComposerKey,
  messageId: string,
): Promise<Attachment[]> {
  const uploads = (await transaction.values('uploads')).filter(
    (upload) => composerOfUpload(upload) === composerKey && (upload.messageId ?? messageId) === messageId,
  );
  if (uploads.length === 0) return [];
  const { dataSaver } = await readOptions(transaction);
  for (const upload of uploads) {
    // A thumbnail has no button to resume it.
    const state = dataSaver && !upload.isThumbnail && upload.size > LARGE_TRANSFER_BYTES ? 'held' : 'active';
    transaction.put('uploads', upload.id, { ...upload, messageId, state });
  }
  return uploads
    .filter(({ isThumbnail }) => !isThumbnail)
    .map(({ id, name, type, size, image, voice }) => ({ id, name, type, size, image, ...(voice && { voice }) }));
}

/** Lets a message go once none of its files is still on its way. */
export async function saveWithFileState(transaction: Transaction, send: Send): Promise<void> {
  const awaitsFiles = (await uploadsOf(transaction, send.action.attachments)).some(({ state }) => state !== 'done');
  saveEntry(transaction, { ...send, awaitsFiles });
}

/** Drops the bytes here, and has the server free whatever it has of them. */
export async function discardUploads(transaction: Transaction, attachments: Attachment[]): Promise<void> {
  const uploads = await uploadsOf(transaction, attachments);
  for (const { id } of uploads) {
    transaction.delete('uploads', id);
    deletePieces(transaction, id);
  }
  const ids = uploads
    .filter(({ messageId }) => messageId)
    .flatMap((upload) => [upload.id, ...partsOf(upload).map(({ id }) => id)]);
  if (ids.length > 0) await appendEntry(transaction, { kind: 'discardUploads', ids: [...new Set(ids)] });
}

/** The bytes of a sent message's files stay as cache, so that the sender can open them offline. */
export async function keepSentFiles(transaction: Transaction, attachments: Attachment[]): Promise<void> {
  for (const upload of await uploadsOf(transaction, attachments)) {
    const { id, channelId, name, type, size, sha256 } = upload;
    transaction.delete('uploads', id);
    const held = { id, channelId, name, type, size, sha256, isWhole: true, usedAt: transaction.environment.now() };
    if (isOnDevice(upload)) transaction.put('heldFiles', id, held);
    else deletePieces(transaction, id);
  }
}

/** For files that the server no longer has. Those whose bytes are not here either come back marked as missing. */
export async function withFilesRestarted(transaction: Transaction, send: Send): Promise<Send> {
  const { action } = send;
  const available = new Set<string>();
  for (const id of fileIdsOf(action.attachments)) {
    const held = await transaction.get('heldFiles', id);
    const isThumbnail = !action.attachments.some((attachment) => attachment.id === id);
    const upload =
      (await transaction.get('uploads', id)) ??
      (held?.sha256 && { ...held, image: null, isThumbnail, isCopied: true, readBytes: held.size, sourceSeenAt: 0 });
    // A thumbnail is of no use without its picture.
    const ownerId = action.attachments.find(({ image }) => image?.thumbnailId === id)?.id;
    if (!upload || (ownerId && !available.has(ownerId))) continue;
    transaction.delete('heldFiles', id);
    const fresh = { messageId: action.messageId, offsets: notBegun(upload), attempts: 0, mismatches: 0 };
    transaction.put('uploads', id, { ...upload, ...fresh, state: 'active' });
    available.add(id);
  }
  const attachments = action.attachments.map((attachment) => {
    const { id, image } = attachment;
    if (!available.has(id)) return { ...attachment, image: null, missing: true };
    return image?.thumbnailId && !available.has(image.thumbnailId)
      ? { ...attachment, image: { ...image, thumbnailId: null } }
      : attachment;
  });
  return { ...send, awaitsFiles: available.size > 0, action: { ...action, attachments } };
}

/** Frees bytes whose message or record has gone. */
export async function removeOrphanedBytes(transaction: Transaction): Promise<void> {
  const owners = new Set(await transaction.keys('heldFiles'));
  for (const upload of await transaction.values('uploads')) {
    const entries = upload.messageId ? await entriesAbout(transaction, messageSubject(upload.messageId)) : null;
    if (entries?.length === 0) transaction.delete('uploads', upload.id);
    else owners.add(upload.id);
  }
  const withPieces = new Set((await transaction.keys('pieces')).map((key) => key.slice(0, key.indexOf(':'))));
  for (const id of withPieces) if (!owners.has(id)) deletePieces(transaction, id);
}
