import { messageSubject } from '@/domain/actions/subjects';
import type { Attachment } from '@/domain/messages/files';
import { composerOfUpload, type ComposerKey } from '../files/composer-key';
import { isOnDevice, LARGE_TRANSFER_BYTES, notBegun, partsOf } from '../files/upload';
import { readOptions, updateOptions } from '../store/meta';
import { deletePieces } from '../store/pieces';
import type { Upload } from '../store/schema';
import type { Transaction } from '../store/transaction';
import { appendEntry, entriesAbout } from './table';

// The uploads and bytes of a message's files, from its composer to the cache.

async function uploadsOf(transaction: Transaction, ids: string[]): Promise<Upload[]> {
  const uploads = await Promise.all(ids.map((id) => transaction.get('uploads', id)));
  return uploads.filter((upload) => upload !== undefined);
}

/** Whether the files of a composer's next message are to wait for a better link. */
export async function setComposerHolding(transaction: Transaction, key: ComposerKey, holds: boolean): Promise<void> {
  const others = (await readOptions(transaction)).holdingComposers?.filter((other) => other !== key) ?? [];
  await updateOptions(transaction, { holdingComposers: holds ? [...others, key] : others });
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
  const { dataSaver, metered, holdingComposers = [] } = await readOptions(transaction);
  const isHeld = holdingComposers.includes(composerKey);
  if (isHeld) await setComposerHolding(transaction, composerKey, false);
  for (const upload of uploads.filter((each) => !each.messageId)) {
    // A metered composer has named the cost already, and a thumbnail has no button to resume it.
    const waitsForTap = dataSaver && !metered && !upload.isThumbnail && upload.size > LARGE_TRANSFER_BYTES;
    const state = waitsForTap ? 'held' : 'active';
    transaction.put('uploads', upload.id, { ...upload, messageId, state, isAgreed: metered && !isHeld });
  }
  return uploads
    .filter(({ isThumbnail }) => !isThumbnail)
    .map(({ id, name, type, size, image, voice }) => ({ id, name, type, size, image, ...(voice && { voice }) }));
}

/** Drops the bytes here, and has the server free whatever it has of them. */
export async function discardUploads(transaction: Transaction, uploadIds: string[]): Promise<void> {
  const uploads = await uploadsOf(transaction, uploadIds);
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
export async function keepSentFiles(transaction: Transaction, ids: string[]): Promise<void> {
  for (const upload of await uploadsOf(transaction, ids)) {
    const { id, channelId, name, type, size, sha256 } = upload;
    transaction.delete('uploads', id);
    const held = { id, channelId, name, type, size, sha256, isWhole: true, usedAt: transaction.environment.now() };
    if (isOnDevice(upload)) transaction.put('heldFiles', id, held);
    else deletePieces(transaction, id);
  }
}

/** Begins an upload anew, from the cache if it had been sent. Returns false if its bytes are gone. */
export async function restartUpload(
  transaction: Transaction,
  id: string,
  messageId: string,
  isThumbnail: boolean,
): Promise<boolean> {
  const held = await transaction.get('heldFiles', id);
  const upload =
    (await transaction.get('uploads', id)) ??
    (held?.sha256 && { ...held, image: null, isThumbnail, isCopied: true, readBytes: held.size, sourceSeenAt: 0 });
  if (!upload) return false;
  transaction.delete('heldFiles', id);
  const fresh = { messageId, offsets: notBegun(upload), attempts: 0, mismatches: 0, isAgreed: false };
  transaction.put('uploads', id, { ...upload, ...fresh, state: 'active' });
  return true;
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
