import { Pause, Play, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { SECOND } from '@/domain/primitives/time';
import { remainingWait } from '@/engine/base/wait';
import { isOnDevice, sentBytes } from '@/engine/files/upload';
import type { Upload } from '@/engine/store/schema';
import { useEngine, useLink, useMayBeOnline } from '../engine-context';
import { IconButton } from '../kit/button';
import { formatBytes, formatDuration } from '../kit/format';
import { useNow } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { ChooseAgain, savedPercent } from './copy-state';
import { useIsSourceLost } from './use-lost-source';
import { useSpeed } from './use-speed';

const serverTroubles = {
  server: 'The server had a problem',
  'disk-full': 'The server’s disk is full',
  'too-many': 'You have too many unfinished uploads. Finish or cancel some',
};

interface Conditions {
  isOnline: boolean;
  isServerBusy: boolean;
  speed: number | null;
  now: number;
}

function describeState(upload: Upload, { isOnline, isServerBusy, speed, now }: Conditions): string {
  const left = upload.size - sentBytes(upload);
  if (upload.state === 'done') return 'Uploaded';
  if (upload.state === 'paused') return 'Paused';
  if (upload.state === 'held') return 'Held by data saver';
  if (!isOnline) return isServerBusy ? 'Waiting for the server' : 'Waiting for a connection';
  if (upload.trouble && upload.trouble !== 'network')
    return `${serverTroubles[upload.trouble]}. Next try in ${formatDuration(remainingWait(upload, now))}`;
  if (left === 0) return 'Checking';
  if (!speed) return 'Uploading';
  // A narrow card may break the line between these, but not within one.
  const parts = [`${formatBytes(speed)}/s`, `${formatDuration((SECOND * left) / speed)} left`];
  return parts.map((part) => part.replaceAll(' ', '\u00A0')).join(' · ');
}

function describeCopy(upload: Upload): string | null {
  if (isOnDevice(upload) || upload.state === 'done') return null;
  if (!upload.isCopied) return 'There is no room for it on this device, so keep this tab open until it is sent.';
  return `Saving on this device, ${savedPercent(upload)}%. Keep this tab open.`;
}

export function UploadProgress({ upload }: { upload: Upload }): ReactNode {
  const { commands } = useEngine();
  const isOnline = useMayBeOnline();
  const isServerBusy = useLink(({ status }) => status === 'server-busy');
  const now = useNow(SECOND);
  const { id, name, size, state } = upload;
  const sent = state === 'done' ? size : sentBytes(upload);
  const speed = useSpeed(sent, now, isOnline && state === 'active');
  const percent = size === 0 ? Number(state === 'done') * 100 : Math.floor((100 * sent) / size);
  const isSourceLost = useIsSourceLost(upload, now);

  return (
    <div className="grid gap-1 px-2.5 pb-2 text-xs text-ink-soft">
      <div className="flex items-center gap-0.5">
        <div className="me-2 grid flex-1 gap-1.5">
          <div
            role="progressbar"
            aria-label={`Upload of ${name}`}
            aria-valuenow={percent}
            className="h-1 overflow-hidden rounded-full bg-ink/12"
          >
            <div
              className={`h-full origin-left transition-transform duration-500 ${state === 'active' ? 'bg-accent' : 'bg-ink-soft'}`}
              // Animating the width would lay out and paint the page in every frame of an upload.
              style={{ transform: `scaleX(${percent / 100})` }}
            />
          </div>
          <p className="tabular-nums">
            {formatBytes(sent)} of {formatBytes(size)}
            {!isSourceLost && ` · ${describeState(upload, { isOnline, isServerBusy, speed, now })}`}
          </p>
        </div>
        {state !== 'done' && (
          <>
            <IconButton
              icon={state === 'active' ? Pause : Play}
              label={state === 'active' ? 'Pause upload' : 'Resume upload'}
              onClick={() => attempt(commands.setUploadPaused(id, state === 'active'))}
            />
            <IconButton icon={X} label="Cancel upload" onClick={() => attempt(commands.cancelUpload(id))} />
          </>
        )}
      </div>
      {isSourceLost ? (
        <p className="flex items-center gap-2 text-warning">
          <span className="flex-1">This device no longer has all of this file. Choose it again to go on.</span>
          <ChooseAgain upload={upload} />
        </p>
      ) : (
        <p className="empty:hidden">{describeCopy(upload)}</p>
      )}
    </div>
  );
}
