import { Pause, Play, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { SECOND } from '@/domain/primitives/time';
import { remainingWait } from '@/engine/base/wait';
import { isOnDevice, sentBytes } from '@/engine/files/upload';
import type { Upload } from '@/engine/store/schema';
import { useEngine, useLink, useMayBeOnline } from '../engine-context';
import { IconButton } from '../kit/button';
import { formatBytes, formatDuration, formatProgress } from '../kit/format';
import { useNow } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { ChooseAgain, savedPercent } from './copy-state';
import { useIsSourceLost } from './use-lost-source';
import { useSpeed } from './use-speed';

const serverTroubles = {
  server: 'upload.serverProblem',
  'disk-full': 'upload.diskFull',
  'too-many': 'upload.tooMany',
} as const;

interface Conditions {
  isOnline: boolean;
  isServerBusy: boolean;
  speed: number | null;
  now: number;
}

function describeState(upload: Upload, { isOnline, isServerBusy, speed, now }: Conditions): string {
  const left = upload.size - sentBytes(upload);
  if (upload.state === 'done') return t('upload.done');
  if (upload.state === 'paused') return t('upload.paused');
  if (upload.state === 'held') return t('upload.held');
  if (!isOnline) return isServerBusy ? t('upload.waitingForServer') : t('upload.waitingForConnection');
  if (upload.trouble && upload.trouble !== 'network')
    return t(serverTroubles[upload.trouble], { duration: formatDuration(remainingWait(upload, now)) });
  if (left === 0) return t('upload.checking');
  if (!speed) return t('upload.active');
  // A narrow card may break the line between these, but not within one.
  const parts = [
    t('upload.speed', { size: formatBytes(speed) }),
    t('upload.left', { duration: formatDuration((SECOND * left) / speed) }),
  ];
  return parts.map((part) => part.replaceAll(' ', '\u00A0')).join(` ${t('format.separator')} `);
}

function describeCopy(upload: Upload): string | null {
  if (isOnDevice(upload) || upload.state === 'done') return null;
  if (!upload.isCopied) return t('upload.noRoom');
  return t('upload.saving', { percent: savedPercent(upload) });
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
            aria-label={t('upload.label', { name })}
            aria-valuenow={percent}
            className="h-1 overflow-hidden rounded-full bg-ink/12"
          >
            <div
              className={`h-full transition-[width] duration-500 ${state === 'active' ? 'bg-accent' : 'bg-ink-soft'}`}
              // Animating the width would lay out and paint the page in every frame of an upload.
              style={{ width: `${percent}%` }}
            />
          </div>
          <p className="tabular-nums">
            {formatProgress(sent, size)}
            {!isSourceLost &&
              ` ${t('format.separator')} ${describeState(upload, { isOnline, isServerBusy, speed, now })}`}
          </p>
        </div>
        {state !== 'done' && (
          <>
            <IconButton
              icon={state === 'active' ? Pause : Play}
              label={state === 'active' ? t('upload.pause') : t('upload.resume')}
              onClick={() => attempt(commands.setUploadPaused(id, state === 'active'))}
            />
            <IconButton icon={X} label={t('upload.cancel')} onClick={() => attempt(commands.cancelUpload(id))} />
          </>
        )}
      </div>
      {isSourceLost ? (
        <p className="flex items-center gap-2 text-warning">
          <span className="flex-1">{t('upload.sourceLost')}</span>
          <ChooseAgain upload={upload} />
        </p>
      ) : (
        <p className="empty:hidden">{describeCopy(upload)}</p>
      )}
    </div>
  );
}
