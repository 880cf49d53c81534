import { messageSubject } from '@/domain/actions/subjects';
import { fileIdsOf, filesOf } from '@/domain/messages/files';
import { isBlank } from '@/domain/text/clean';
import { dropDelivery } from '../outbox/deliveries';
import { isDelivery, isEntryOf, type Delivery, type Entry } from '../outbox/entry';
import { discardUploads } from '../outbox/message-files';
import { entriesAbout, saveEntry } from '../outbox/table';
import { dropHeldFile } from '../store/cache';
import { updateOptions } from '../store/meta';
import { findHeldMessage } from '../store/pages';
import type { Transaction } from '../store/transaction';
import { queueAction } from './actions';
import type { MessageTarget } from './messages';

export async function setUploadPaused(transaction: Transaction, id: string, paused: boolean): Promise<void> {
  const upload = await transaction.get('uploads', id);
  if (upload && upload.state !== 'done')
    transaction.put('uploads', id, { ...upload, state: paused ? 'paused' : 'active', wait: undefined });
}

/** Lets files go over a metered link now, or holds them for a better one. */
export async function setUploadsAgreed(transaction: Transaction, ids: string[], isAgreed: boolean): Promise<void> {
  for (const upload of await transaction.values('uploads')) {
    if (ids.includes(upload.id) && upload.state !== 'done')
      transaction.put('uploads', upload.id, { ...upload, isAgreed, state: 'active', wait: undefined });
  }
}

/** For a device that has just become metered: what was agreed to before was agreed to at another price. */
export async function forgetAgreements(transaction: Transaction): Promise<void> {
  for (const upload of await transaction.values('uploads'))
    if (upload.isAgreed) transaction.put('uploads', upload.id, { ...upload, isAgreed: false });
  await updateOptions(transaction, { approvedDownloads: [], holdingComposers: [] });
}

export async function resumeUploadsOf(transaction: Transaction, messageId: string): Promise<void> {
  for (const upload of await transaction.values('uploads'))
    if (upload.messageId === messageId) await setUploadPaused(transaction, upload.id, false);
}

function fileIdsIn(entries: Entry[], kind: 'cancelFile' | 'deliverFile'): string[] {
  return entries.flatMap((entry) => (isEntryOf(entry, kind) ? entry.action.fileId : []));
}

/** Gives up those of a message's files that the server has not been seen to take. A message with nothing left goes too. */
export async function cancelFiles(transaction: Transaction, target: MessageTarget, wanted: string[]): Promise<void> {
  const entries = await entriesAbout(transaction, messageSubject(target.messageId));
  const open = entries.filter(({ state }) => state !== 'accepted');
  const send = entries.find((entry) => isEntryOf(entry, 'sendMessage'));
  const row = await findHeldMessage(transaction, target.channelId, target.messageId);
  const files = row
    ? filesOf(row).filter(({ state, missing }) => state !== 'cancelled' || missing)
    : send?.action.attachments;

  const delivered = [...(row?.attachments ?? []).map(({ id }) => id), ...fileIdsIn(entries, 'deliverFile')].filter(
    (id) => !fileIdsIn(open, 'deliverFile').includes(id),
  );
  const ids = wanted.filter((id) => !delivered.includes(id));
  const gone = [...ids, ...fileIdsIn(entries, 'cancelFile')];
  const text = entries.findLast((entry) => isEntryOf(entry, 'sendMessage', 'editMessage'))?.action.text ?? row?.text;
  // As a deletion, which is offered again after a restore (G6).
  if (isBlank(text ?? '') && files?.every(({ id }) => gone.includes(id)))
    return queueAction(transaction, { kind: 'deleteMessage', ...target });

  for (const entry of open.filter(isDelivery))
    if (ids.includes(entry.action.fileId)) await dropDelivery(transaction, entry);
  for (const id of fileIdsOf(files?.filter((file) => ids.includes(file.id)) ?? [])) dropHeldFile(transaction, id);
  const attachments = send?.action.attachments.filter(({ id }) => !ids.includes(id)) ?? [];
  const isUnannounced = send && (!send.handedOver || send.state === 'refused');
  if (isUnannounced && (attachments.length > 0 || !isBlank(send.action.text)))
    return saveEntry(transaction, { ...send, action: { ...send.action, attachments } });
  for (const fileId of ids) await queueAction(transaction, { kind: 'cancelFile', ...target, fileId });
}

/** Takes a file out of the composer, or out of its message. */
export async function cancelUpload(transaction: Transaction, id: string): Promise<void> {
  const upload = await transaction.get('uploads', id);
  if (!upload) return;
  const { channelId, messageId } = upload;
  if (messageId) await cancelFiles(transaction, { channelId, messageId }, [id]);
  else await discardUploads(transaction, fileIdsOf([upload]));
}

/** The outbox shows a message's deliveries as one change. A refusal is discarded without those that are going well. */
export async function discardDeliveries(transaction: Transaction, shown: Delivery): Promise<void> {
  const entries = await entriesAbout(transaction, shown.subject);
  const meant = shown.state === 'refused' ? entries.filter(({ state }) => state === 'refused') : entries;
  const { channelId, messageId } = shown.action;
  await cancelFiles(transaction, { channelId, messageId }, fileIdsIn(meant, 'deliverFile'));
}
