import { useRef, useState } from 'react';
import { describePicture } from '@/browser/files/picture';
import { CodedError } from '@/domain/errors';
import type { Engine } from '@/engine/engine';
import { useEngine } from '../engine-context';
import { explain } from '../kit/explain';
import { formatBytes, isolate } from '../kit/format';

interface Attaching {
  isBusy: boolean;
  attach: (files: Iterable<File>) => void;
  /** Resolves once every file so far is in the composer, so that Enter right after a drop sends it. */
  settled: () => Promise<unknown>;
}

async function attachOrThrow(engine: Engine, channelId: string, file: File): Promise<void> {
  const { maxFileBytes } = engine.view.get();
  if (file.size > maxFileBytes) {
    throw new CodedError(
      'BAD_USER_INPUT',
      `It is ${formatBytes(file.size)}, and the limit is ${formatBytes(maxFileBytes)}.`,
    );
  }
  // A dropped folder looks like a file until it is read.
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => {
      throw new CodedError('BAD_USER_INPUT', 'It cannot be read. A folder has to be zipped first.');
    });
  await engine.attach(channelId, file, await describePicture(file));
}

/** One that fails is reported by name, and does not stop the next. */
export function attachFile(
  engine: Engine,
  channelId: string,
  file: File,
  onError: (reason: string) => void,
): Promise<void> {
  return attachOrThrow(engine, channelId, file).catch((error: unknown) =>
    onError(`${isolate(file.name)} was not attached. ${explain(error)}`),
  );
}

export function useAttaching(channelId: string, onError: (reason: string) => void): Attaching {
  const engine = useEngine();
  const queue = useRef<Promise<unknown>>(Promise.resolve());

  const [busyCount, setBusyCount] = useState(0);

  return {
    isBusy: busyCount > 0,
    attach: (files) => {
      // One at a time, which keeps their order and decodes one picture at once.
      for (const file of files) {
        setBusyCount((count) => count + 1);
        queue.current = queue.current
          .then(() => attachFile(engine, channelId, file, onError))
          .finally(() => setBusyCount((count) => count - 1));
      }
    },
    settled: () => queue.current,
  };
}
