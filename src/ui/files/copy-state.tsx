import { useRef, type ReactNode } from 'react';
import { SECOND } from '@/domain/time';
import { isOnDevice, type Upload } from '@/engine/files/upload';
import { useEngine } from '../engine-context';
import { Button } from '../kit/button';
import { useObservable } from '../kit/hooks';
import { attempt } from '../kit/toast';

// A tab that has the original touches the record with every piece or chunk.
const SOURCE_SILENCE = 3 * SECOND;

export function savedPercent({ readBytes, size }: Upload): number {
  return Math.floor((100 * readBytes) / Math.max(1, size));
}

/** Whether the tab that had its original has closed before the device had a copy. */
export function useIsStranded(upload: Upload, now: number): boolean {
  const hasSource = useObservable(useEngine().intake.sources).has(upload.id);
  return upload.state !== 'done' && !hasSource && !isOnDevice(upload) && now - upload.sourceSeenAt > SOURCE_SILENCE;
}

export function ChooseAgain({ upload }: { upload: Upload }): ReactNode {
  const { intake } = useEngine();
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button small className="text-ink" onClick={() => input.current?.click()}>
        Choose file
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) =>
          attempt(Promise.resolve(target.files?.[0]).then((file) => file && intake.resupply(upload, file)))
        }
      />
    </>
  );
}
