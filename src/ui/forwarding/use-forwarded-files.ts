import { useEffect, useState } from 'react';
import { openFile } from '@/browser/files/shared-downloads';
import type { Attachment } from '@/domain/messages/files';
import type { Engine } from '@/engine/engine';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine, useMayBeOnline, useView } from '../engine-context';

// A file passes through the tab's memory on its way.
const LARGEST_FORWARDED = 250_000_000;

export type Obstacle = 'missing' | 'tooLarge' | 'offline' | 'failed';

export interface ForwardedFiles {
  /** False until the device has looked which files it holds. */
  isKnown: boolean;
  going: Attachment[];
  staying: { file: Attachment; obstacle: Obstacle }[];
  /** The bytes of those that are going. Null if one could not be had, which is then among those that stay. */
  read: (signal: AbortSignal) => Promise<File[] | null>;
}

async function isOnDevice(engine: Engine, id: string): Promise<boolean> {
  return engine.view.get().uploads.has(id) || engine.files.holds(id).catch(() => false);
}

async function readFile(engine: Engine, channelId: string, file: Attachment, signal: AbortSignal): Promise<File> {
  const { id, name, type } = file;
  const isUnsent = engine.view.get().uploads.has(id);
  const bytes = await (isUnsent ? engine.files.readUpload(id) : openFile(engine.store, { id, channelId }, signal));
  return new File([bytes], name, { type });
}

/** Which of a message's files can go along. A file belongs to one message, so each is uploaded anew. */
export function useForwardedFiles({ attachments, channelId }: MessageView): ForwardedFiles {
  const engine = useEngine();
  const mayBeOnline = useMayBeOnline();
  const largest = useView((view) => Math.min(view.maxFileBytes, LARGEST_FORWARDED));
  const [held, setHeld] = useState<boolean[]>();
  const [failedIds, setFailedIds] = useState<string[]>([]);
  useEffect(
    () => void Promise.all(attachments.map(({ id }) => isOnDevice(engine, id))).then(setHeld),
    [engine, attachments, mayBeOnline],
  );

  const obstacleOf = ({ id, missing, size }: Attachment, index: number): Obstacle | undefined => {
    if (missing) return 'missing';
    if (size > largest) return 'tooLarge';
    if (!mayBeOnline && held?.[index] === false) return 'offline';
    return failedIds.includes(id) ? 'failed' : undefined;
  };
  const going = attachments.filter((file, index) => !obstacleOf(file, index));
  const staying = attachments.flatMap((file, index) => {
    const obstacle = obstacleOf(file, index);
    return obstacle ? [{ file, obstacle }] : [];
  });

  const read = async (signal: AbortSignal): Promise<File[] | null> => {
    const files: File[] = [];
    for (const file of going) {
      await readFile(engine, channelId, file, signal).then(
        (bytes) => files.push(bytes),
        () => setFailedIds((ids) => [...ids, file.id]),
      );
      if (signal.aborted) return null;
    }
    return files.length === going.length ? files : null;
  };
  return { isKnown: held !== undefined, going, staying, read };
}
