import { discardUploads, saveWithFileState, sendOf } from '../outbox/message-files';
import type { Transaction } from '../store/transaction';
import { discardEntry } from './discard';

export async function setUploadPaused(transaction: Transaction, id: string, paused: boolean): Promise<void> {
  const upload = await transaction.get('uploads', id);
  if (upload && upload.state !== 'done')
    transaction.put('uploads', id, { ...upload, state: paused ? 'paused' : 'active', wait: undefined });
}

/** Takes a file out of the composer or out of its waiting message. A message with nothing left goes too. */
export async function cancelUpload(transaction: Transaction, id: string): Promise<void> {
  const upload = await transaction.get('uploads', id);
  if (!upload) return;
  const send = await sendOf(transaction, upload);
  if (!send) return upload.messageId ? undefined : discardUploads(transaction, [upload]);
  if (!send.awaitsFiles) return;

  const attachments = send.action.attachments.filter((attachment) => attachment.id !== id);
  if (attachments.length === 0 && send.action.text === '') return discardEntry(transaction, send);
  await discardUploads(
    transaction,
    send.action.attachments.filter((attachment) => attachment.id === id),
  );
  await saveWithFileState(transaction, { ...send, action: { ...send.action, attachments } });
}
