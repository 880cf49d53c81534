import { fileIdsOf, type Attachment } from '@/domain/messages/files';
import { readOptions, updateOptions } from '../store/meta';
import { readHeldMessages } from '../store/pages';
import type { Transaction } from '../store/transaction';
import { copyIntoThreads } from '../sync/storing/store-rows';
import { enforceCacheCap } from '../store/cache';
import type { MessagePlace } from './inventory';

export async function approveDownloads(transaction: Transaction, ids: string[]): Promise<void> {
  const { approvedDownloads } = await readOptions(transaction);
  await updateOptions(transaction, { approvedDownloads: [...new Set([...approvedDownloads, ...ids])] });
}

export async function stopKeepingFile(transaction: Transaction, id: string): Promise<void> {
  const { keptFiles } = await readOptions(transaction);
  await updateOptions(transaction, { keptFiles: keptFiles.filter(({ fileIds }) => fileIds[0] !== id) });
  await enforceCacheCap(transaction);
}

/** Choosing one file, with its size in view, is the person's word for it. */
export async function keepFile(transaction: Transaction, place: MessagePlace, file: Attachment): Promise<void> {
  const others = (await readOptions(transaction)).keptFiles.filter(({ fileIds }) => fileIds[0] !== file.id);
  await updateOptions(transaction, { keptFiles: [{ ...place, fileIds: fileIdsOf([file]) }, ...others] });
  await approveDownloads(transaction, [file.id]);
}

export async function keepChannel(transaction: Transaction, channelId: string, isKept: boolean): Promise<void> {
  const others = (await readOptions(transaction)).keptChannels.filter((id) => id !== channelId);
  await updateOptions(transaction, { keptChannels: isKept ? [channelId, ...others] : others });
  // A thread's pages may have been shed while the channel's, which will not be fetched again, stayed.
  if (isKept) await copyIntoThreads(transaction, channelId, await readHeldMessages(transaction, channelId));
  else await enforceCacheCap(transaction);
}
