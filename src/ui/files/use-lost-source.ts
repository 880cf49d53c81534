import { HOUR, SECOND } from '@/domain/primitives/time';
import { isOnDevice } from '@/engine/files/upload';
import type { Upload } from '@/engine/store/schema';
import { useEngine, useView } from '../engine-context';
import { useNow, useObservable } from '../kit/hooks';

// A tab that has the original touches the record with every piece or chunk.
const SOURCE_SILENCE = 3 * SECOND;

function lacksBytes(upload: Upload, sources: ReadonlyMap<string, unknown>): boolean {
  return upload.state !== 'done' && !sources.has(upload.id) && !isOnDevice(upload);
}

function isSourceSilent({ sourceSeenAt }: Upload, now: number): boolean {
  return now - sourceSeenAt > SOURCE_SILENCE;
}

/** Whether the tab that had the original file closed before the device had a copy, so it has to be chosen again. */
export function useIsSourceLost(upload: Upload, now: number): boolean {
  return lacksBytes(upload, useObservable(useEngine().files.intake.sources)) && isSourceSilent(upload, now);
}

/** The ids of the files of waiting messages that have to be chosen again. */
export function useLostSourceIds(): string[] {
  const sources = useObservable(useEngine().files.intake.sources);
  const lacking = [...useView((view) => view.uploads).values()].filter(
    (upload) => upload.messageId && lacksBytes(upload, sources),
  );
  const now = useNow(lacking.length > 0 ? SECOND : HOUR);
  return lacking.filter((upload) => isSourceSilent(upload, now)).map(({ id }) => id);
}
