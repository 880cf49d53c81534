import { useEffect, useMemo, useState } from 'react';
import { openFile } from '@/browser/files/shared-downloads';
import { filesOf, type Attachment, type MessageFile } from '@/domain/messages/files';
import type { Engine } from '@/engine/engine';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine, useMayBeOnline, useView } from '../engine-context';
import { useAreFilesStopped } from '../files/use-files-stopped';

// A file passes through the tab's memory on its way.
const LARGEST_FORWARDED = 250_000_000;

export type Obstacle = 'missing' | 'coming' | 'tooLarge' | 'offline' | 'costly' | 'failed';

export interface ForwardedFile extends Pick<Attachment, 'voice'> {
  bytes: File;
}

export interface ForwardedFiles {
  /** False until the device has looked which files it holds. */
  isKnown: boolean;
  going: Attachment[];
  /** What has to be downloaded first. */
  fetchedBytes: number;
  staying: { file: Attachment; obstacle: Obstacle }[];
  /** The bytes of those that are going. Null if one could not be had, which is then among those that stay. */
  read: (signal: AbortSignal) => Promise<ForwardedFile[] | null>;
}

/** A file that its sender cancelled is no part of the message, so nobody is told that it was left out. */
export function filesToForward(message: MessageView): MessageFile[] {
  return filesOf(message).filter(({ state, missing }) => state !== 'cancelled' || missing);
}

async function isOnDevice(engine: Engine, message: MessageView, { id, state }: MessageFile): Promise<boolean> {
  if (engine.view.get().uploads.get(id)?.messageId === message.id) return true;
  // The id of a file that is still to come is only its sender's claim.
  const isVouchedFor = state === 'ready' || message.authorId === engine.store.environment.accountId;
  return isVouchedFor && engine.files.holds(id).catch(() => false);
}

async function readFile(engine: Engine, channelId: string, file: Attachment, signal: AbortSignal): Promise<File> {
  const { id, name, type } = file;
  const isUnsent = engine.view.get().uploads.has(id);
  const bytes = await (isUnsent ? engine.files.readUpload(id) : openFile(engine.store, { id, channelId }, signal));
  return new File([bytes], name, { type });
}

/** Which of a message's files can go along. A file belongs to one message, so each is uploaded anew. */
export function useForwardedFiles(message: MessageView, waitsForBetterLink: boolean): ForwardedFiles {
  const attachments = useMemo(() => filesToForward(message), [message]);
  const engine = useEngine();
  const mayBeOnline = useMayBeOnline();
  const mayFetch = !useAreFilesStopped() && !waitsForBetterLink;
  const largest = useView((view) => Math.min(view.maxFileBytes, LARGEST_FORWARDED));
  const [held, setHeld] = useState<boolean[]>();
  const [failedIds, setFailedIds] = useState<string[]>([]);
  useEffect(
    () => void Promise.all(attachments.map((file) => isOnDevice(engine, message, file))).then(setHeld),
    [engine, message, attachments, mayBeOnline],
  );

  const obstacleOf = ({ id, missing, size, state }: MessageFile, index: number): Obstacle | undefined => {
    if (missing) return 'missing';
    if (state === 'coming' && held?.[index] === false) return 'coming';
    if (size > largest) return 'tooLarge';
    if (!mayBeOnline && held?.[index] === false) return 'offline';
    if (!mayFetch && held?.[index] === false) return 'costly';
    return failedIds.includes(id) ? 'failed' : undefined;
  };
  const going = attachments.filter((file, index) => !obstacleOf(file, index));
  const staying = attachments.flatMap((file, index) => {
    const obstacle = obstacleOf(file, index);
    return obstacle ? [{ file, obstacle }] : [];
  });

  const read = async (signal: AbortSignal): Promise<ForwardedFile[] | null> => {
    const files: ForwardedFile[] = [];
    for (const file of going) {
      await readFile(engine, message.channelId, file, signal).then(
        (bytes) => files.push({ bytes, voice: file.voice }),
        () => setFailedIds((ids) => [...ids, file.id]),
      );
      if (signal.aborted) return null;
    }
    return files.length === going.length ? files : null;
  };
  const fetched = attachments.filter((file, index) => going.includes(file) && held?.[index] === false);
  const fetchedBytes = fetched.reduce((sum, { size }) => sum + size, 0);
  return { isKnown: held !== undefined, going, fetchedBytes, staying, read };
}
