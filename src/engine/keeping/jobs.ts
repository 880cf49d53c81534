import { mayMove } from '../files/holding';
import { isOnDevice } from '../files/upload';
import type { Place } from '../store/keys';
import type { View } from '../view/view';
import type { Inventory, KeptFile } from './inventory';

/** Its id is a file's, or for a page of history the channel's. */
export type Job = { id: string; bytes: number } & ({ file: Place } | { page: number });

function jobsOf(file: KeptFile, dataSaver: boolean): Job[] {
  const { id, size, heldBytes, state, missingPreviewId } = file;
  const wantsPreview = missingPreviewId !== null && (state === 'due' || (state === 'whole' && !dataSaver));
  return [
    ...(wantsPreview ? [{ id: missingPreviewId, bytes: 0, file }] : []),
    ...(state === 'due' ? [{ id, bytes: size - heldBytes, file }] : []),
  ];
}

/** Orders and documents first, then chosen files, then the words of kept channels, and their files last. */
export function dueJobs({ documents, orders, chosenFiles, channels }: Inventory, dataSaver: boolean): Job[] {
  const forFiles = (files: KeptFile[]): Job[] => files.flatMap((file) => jobsOf(file, dataSaver));
  return [
    // On a poor link, one large document must not keep all the small ones out.
    ...forFiles(
      [...orders, ...documents].flatMap(({ files }) => files ?? []).sort((first, second) => first.size - second.size),
    ),
    ...forFiles(chosenFiles),
    ...channels.flatMap(({ channelId, historyState, missingPages: [page] }) =>
      historyState === 'due' && page !== undefined ? [{ id: channelId, bytes: 0, page }] : [],
    ),
    ...forFiles(channels.flatMap(({ files }) => files)),
  ];
}

/** Whether the person's own work needs the link. What is stuck, held or waiting out a failure does not. */
export function isSending({ outbox, uploads, options }: View, now: number): boolean {
  return (
    outbox.items.length > outbox.troubleCount + outbox.heldUpCount ||
    [...uploads.values()].some((upload) => mayMove(upload, options, now) && !upload.wait && isOnDevice(upload))
  );
}
