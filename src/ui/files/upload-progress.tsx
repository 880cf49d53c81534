import { Pause, Play, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { messageSubject } from '@/domain/actions/subjects';
import { fileIdsOf, type Attachment } from '@/domain/messages/files';
import { SECOND } from '@/domain/primitives/time';
import { remainingWait } from '@/engine/base/wait';
import { holdOf, mayMove } from '@/engine/files/holding';
import { isOnDevice, sentBytes } from '@/engine/files/upload';
import { isEntryOf } from '@/engine/outbox/entry';
import type { Upload } from '@/engine/store/schema';
import type { OutboxView } from '@/engine/view/outbox-view';
import { useEngine, useLink, useMayBeOnline, useView } from '../engine-context';
import { IconButton } from '../kit/button';
import { formatBytes, formatDuration, formatProgress } from '../kit/format';
import { useNow } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { CancelWarning } from './cancel-warning';
import { ChooseAgain, savedPercent } from './copy-state';
import { FileName } from './file-name';
import { UploadHold } from './upload-hold';
import { useIsSourceLost } from './use-lost-source';
import { useSpeed } from './use-speed';

const serverTroubles = {
  server: 'upload.serverProblem',
  'disk-full': 'upload.diskFull',
  'too-many': 'upload.tooMany',
} as const;

const holds = { betterLink: 'upload.waitsForBetterLink', budget: 'file.budgetUsed' } as const;

interface Conditions {
  hold: keyof typeof holds | undefined;
  isOnline: boolean;
  isServerBusy: boolean;
  speed: number | null;
  now: number;
  /** The bytes that are still to go. */
  left: number;
  sendsPreviews: boolean;
}

function describeState(
  upload: Upload,
  { hold, isOnline, isServerBusy, speed, now, left, sendsPreviews }: Conditions,
): string {
  if (hold && upload.state !== 'paused' && upload.state !== 'held') return t(holds[hold]);
  if (upload.state === 'done') return t('upload.done');
  if (upload.state === 'paused') return t('upload.paused');
  if (upload.state === 'held') return t('upload.held');
  if (!isOnline) return isServerBusy ? t('upload.waitingForServer') : t('upload.waitingForConnection');
  if (upload.trouble && upload.trouble !== 'network')
    return t(serverTroubles[upload.trouble], { duration: formatDuration(remainingWait(upload, now)) });
  if (left === 0) return t('upload.checking');
  if (sendsPreviews) return t('upload.previews');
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

/** The upload whose state the bar shows: one in trouble, else one that is moving, else one that is stopped. */
function findLeading(uploads: Upload[]): Upload | undefined {
  const active = uploads.filter(({ state }) => state === 'active');
  return (
    active.find(({ trouble }) => trouble) ?? active[0] ?? uploads.find(({ state }) => state !== 'done') ?? uploads[0]
  );
}

function totalOf(numbers: number[]): number {
  return numbers.reduce((sum, each) => sum + each, 0);
}

function CopyNote({ upload, now, isNamed }: { upload: Upload; now: number; isNamed: boolean }): ReactNode {
  const isSourceLost = useIsSourceLost(upload, now);
  const note = isSourceLost ? t('upload.sourceLost') : describeCopy(upload);
  if (!note) return null;
  return (
    <p className={`flex items-center gap-2 ${isSourceLost ? 'text-warning' : ''}`}>
      <span className="min-w-0 flex-1">
        {isNamed && <FileName name={upload.name} />}
        {note}
      </span>
      {isSourceLost && <ChooseAgain upload={upload} />}
    </p>
  );
}

interface BarProps {
  files: Pick<Attachment, 'id' | 'name' | 'size'>[];
  /** Those that have not been delivered. The others count as sent, so that the bar never runs back. */
  uploads: Upload[];
  leading: Upload;
}

function Bar({ files, uploads, leading }: BarProps): ReactNode {
  const { commands } = useEngine();
  const isOnline = useMayBeOnline();
  const isServerBusy = useLink(({ status }) => status === 'server-busy');
  const [all, options] = [useView((view) => view.uploads), useView((view) => view.options)];
  const now = useNow(SECOND);
  const sendsPreviews = [...all.values()].some((upload) => upload.isThumbnail && mayMove(upload, options, now));
  const withPreviews = fileIdsOf(uploads).flatMap((id) => all.get(id) ?? []);
  const toGo = withPreviews.filter((upload) => upload.state !== 'done');
  // The outbox lists files one by one, so some of a grid may be going while others are held.
  const kept = options.metered ? toGo.filter((upload) => !mayMove(upload, options, now)) : [];
  const isAtRest = kept.length > 0 && kept.length === toGo.length;
  const hold = (isAtRest && kept.map((upload) => holdOf(upload, options, now)).find(Boolean)) || undefined;
  const { state, channelId, messageId } = leading;
  const unfinished = uploads.filter((upload) => upload.state !== 'done');
  const size = totalOf(files.map((file) => file.size));
  const left = totalOf(unfinished.map((upload) => upload.size - sentBytes(upload)));
  const sent = size - left;
  const speed = useSpeed(sent, now, isOnline && state === 'active' && !isAtRest);
  const percent = size === 0 ? Number(state === 'done') * 100 : Math.floor((100 * sent) / size);
  const isSourceLost = useIsSourceLost(leading, now);
  const isSingle = files.length === 1;
  const [asker, setAsker] = useState<HTMLElement | null>(null);
  const keep = (): void => {
    asker?.focus();
    setAsker(null);
  };

  const togglePause = async (): Promise<void> => {
    if (options.metered) return commands.setUploadsAgreed(fileIdsOf(unfinished), false);
    await Promise.all(unfinished.map(({ id }) => commands.setUploadPaused(id, state === 'active')));
  };
  const cancel = (): Promise<void> =>
    commands.cancelFiles(
      { channelId, id: messageId ?? '' },
      unfinished.map(({ id }) => id),
    );

  return (
    <div className="grid gap-1 px-2.5 pb-2 text-xs text-ink-soft">
      <div className="flex items-center gap-0.5">
        <div className="me-2 grid flex-1 gap-1.5">
          <div
            role="progressbar"
            aria-label={isSingle ? t('upload.label', { name: leading.name }) : t('upload.labelOfMany')}
            aria-valuenow={percent}
            className="h-1 overflow-hidden rounded-full bg-ink/12"
          >
            <div
              // eslint-disable-next-line no-restricted-syntax -- CSS has no logical origin for a transform.
              className={`h-full origin-left transition-transform duration-500 rtl:origin-right ${state === 'active' && !isAtRest ? 'bg-accent' : 'bg-ink-soft'}`}
              // Animating the width would lay out and paint the page in every frame of an upload.
              style={{ transform: `scaleX(${percent / 100})` }}
            />
          </div>
          <p className="tabular-nums">
            {formatProgress(sent, size)}
            {!isSourceLost &&
              ` ${t('format.separator')} ${describeState(leading, { hold, isOnline, isServerBusy, speed, now, left, sendsPreviews })}`}
          </p>
        </div>
        {state !== 'done' && (
          <>
            {!isAtRest && (
              <IconButton
                icon={state === 'active' ? Pause : Play}
                label={t(
                  options.metered ? 'upload.onBetterLink' : state === 'active' ? 'upload.pause' : 'upload.resume',
                )}
                onClick={() => attempt(togglePause())}
              />
            )}
            <IconButton icon={X} label={t('upload.cancel')} onClick={({ currentTarget }) => setAsker(currentTarget)} />
          </>
        )}
      </div>
      {asker && state !== 'done' && (
        <CancelWarning uploads={unfinished} onConfirm={() => attempt(cancel())} onKeep={keep} />
      )}
      {kept.length > 0 && !asker && <UploadHold uploads={kept} />}
      {unfinished.map((upload) => (
        <CopyNote key={upload.id} upload={upload} now={now} isNamed={!isSingle} />
      ))}
    </div>
  );
}

function isRefused({ id, messageId, state }: Upload, outbox: OutboxView): boolean {
  if (!messageId || state !== 'paused') return false;
  return (outbox.bySubject.get(messageSubject(messageId)) ?? []).some(
    ({ entry }) => entry.state === 'refused' && isEntryOf(entry, 'deliverFile') && entry.action.fileId === id,
  );
}

/** One bar for files of one message. Nothing, unless this device is sending one of them. */
export function UploadProgress({ files }: Pick<BarProps, 'files'>): ReactNode {
  const all = useView((view) => view.uploads);
  const uploads = files.flatMap(({ id }) => all.get(id) ?? []);
  const parcelled = useView(({ outbox }) => outbox.parcelledUploads);
  const isOnline = useMayBeOnline();
  // With a link they are uploaded all the same, since the parcel may never arrive.
  const carried = isOnline ? [] : uploads.filter(({ id }) => parcelled.has(id));
  const staying = uploads.filter((upload) => !carried.includes(upload));
  const leading = findLeading(staying);
  const unfinished = uploads.filter(({ state }) => state !== 'done');
  const areRefused = useView(
    ({ outbox }) => unfinished.length > 0 && unfinished.every((upload) => isRefused(upload, outbox)),
  );
  // The refusal beside it has the reason, Retry and Discard.
  if (areRefused) return <p className="px-2.5 pb-2 text-xs text-danger">{t('upload.notSent')}</p>;
  const others = files.filter(({ id }) => !carried.some((upload) => upload.id === id));
  const size = formatBytes(totalOf(carried.map((upload) => upload.size)));
  return (
    <>
      {carried.length > 0 && <p className="px-2.5 pb-2 text-xs text-ink-soft">{t('upload.inParcel', { size })}</p>}
      {leading && <Bar files={others} uploads={staying} leading={leading} />}
    </>
  );
}
