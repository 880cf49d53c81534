import type { ActionOf } from '@/domain/actions/action';
import { messageSubject } from '@/domain/actions/subjects';
import type { Upload } from '../store/schema';
import type { Transaction } from '../store/transaction';
import { isDelivery, isEntryOf, uploadIdOf, type Delivery, type EntryOf } from './entry';
import { discardUploads, restartUpload } from './message-files';
import { appendEntry, openEntriesAbout, readEntries, reissueEntry, removeEntry, saveEntry } from './table';

// Each file and preview of a message has an entry that delivers it, and waits for its upload (G13).

type Send = EntryOf<'sendMessage'>;

export async function deliveryOf(transaction: Transaction, { id, messageId }: Upload): Promise<Delivery | undefined> {
  const entries = messageId ? await openEntriesAbout(transaction, messageSubject(messageId)) : [];
  return entries.filter(isDelivery).find((entry) => uploadIdOf(entry) === id);
}

/** A picture's preview is delivered before the picture. */
export async function appendDeliveries(transaction: Transaction, send: Pick<Send, 'id' | 'action'>): Promise<void> {
  const { channelId, messageId, attachments, urgent } = send.action;
  const append = async (action: ActionOf<'deliverFile' | 'deliverPreview'>, dependsOn: string[]): Promise<string> => {
    const upload = await transaction.get('uploads', uploadIdOf({ action }));
    const id = transaction.environment.newId();
    await appendEntry(transaction, action, { id, dependsOn, awaitsFiles: upload && upload.state !== 'done' });
    return id;
  };
  for (const { id: fileId, image } of attachments) {
    const target = { channelId, messageId, fileId, ...(urgent && { urgent }) };
    const previewId = image?.thumbnailId;
    const preview = previewId ? [await append({ kind: 'deliverPreview', ...target, previewId }, [send.id])] : [];
    await append({ kind: 'deliverFile', ...target }, [send.id, ...preview]);
  }
}

export async function dropDelivery(transaction: Transaction, delivery: Delivery): Promise<void> {
  removeEntry(transaction, delivery);
  await discardUploads(transaction, [uploadIdOf(delivery)]);
}

/** For an upload that the server does not have. If its bytes are not here either, readers are told that it is missing. */
export async function deliverAgain(transaction: Transaction, delivery: Delivery): Promise<void> {
  const { action } = delivery;
  if (await restartUpload(transaction, uploadIdOf(delivery), action.messageId, action.kind === 'deliverPreview'))
    return reissueEntry(transaction, { ...delivery, awaitsFiles: true });
  if (action.kind === 'deliverPreview') return removeEntry(transaction, delivery);
  await reissueEntry(
    transaction,
    { ...delivery, awaitsFiles: false },
    { ...action, kind: 'cancelFile', missing: true },
  );
}

/** Gives a send of an earlier release, which took its files with it, the present form. The server must not have applied it. */
export async function letFilesFollow(transaction: Transaction, send: Send): Promise<Send> {
  const changed = { ...send, awaitsFiles: undefined, action: { ...send.action, filesFollow: true } };
  saveEntry(transaction, changed);
  await appendDeliveries(transaction, changed);
  return changed;
}

/** An earlier release kept a message back until its files were uploaded. */
export async function freeWaitingWords(transaction: Transaction): Promise<void> {
  for (const entry of await readEntries(transaction))
    if (entry.awaitsFiles && isEntryOf(entry, 'sendMessage')) await letFilesFollow(transaction, entry);
}
