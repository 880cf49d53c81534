import { CameraOff, Check, SwitchCamera } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { readVideo, showCamera, type Camera, type CameraProblem } from '@/browser/camera/camera';
import type { Bytes } from '@/domain/parcels/bytes';
import type { Sighting } from '@/domain/parcels/frames';
import { SECOND } from '@/domain/primitives/time';
import { Button } from '../../kit/button';
import { EmptyState } from '../../kit/empty-state';
import { formatPercent } from '../../kit/format';
import { t } from '../../language/translate';
import { useAwakeScreen, useIsTabShown } from './use-awake-screen';

/** How long without progress before the scanner gives advice. */
const PATIENCE = 6 * SECOND;
const BUZZ = 100;

const problems = {
  insecure: 'scanner.insecure',
  unsupported: 'scanner.unsupported',
  refused: 'scanner.refused',
  missing: 'scanner.missing',
  busy: 'scanner.busy',
  unloaded: 'scanner.unloaded',
} as const;

const notes = {
  asking: 'scanner.asking',
  aiming: 'scanner.aiming',
  part: 'scanner.reading',
  stalled: 'scanner.stalled',
  foreign: 'scanner.foreign',
  newer: 'refusal.parcelNewer',
  whole: 'scanner.done',
} as const;

interface Progress {
  note: Exclude<keyof typeof notes, 'asking'>;
  share: number;
}

/** The same object for a frame that is read again, so that a screen which has stopped counts as a stall. */
function advance(progress: Progress, sighting: Sighting): Progress {
  if (sighting.kind === 'whole') return { note: 'whole', share: 1 };
  if (sighting.kind !== 'part') return { note: sighting.kind, share: progress.share };
  const share = sighting.found / sighting.needed;
  return share === progress.share ? progress : { note: 'part', share };
}

/** The scan outlives a change of camera, a hidden tab and a camera's failure, so no progress is lost. */
function useScan(
  video: HTMLVideoElement | null,
  isLooking: boolean,
  onScanned: (bytes: Bytes) => void,
  onProblem: (problem: CameraProblem) => void,
): Progress {
  const [progress, setProgress] = useState<Progress>({ note: 'aiming', share: 0 });
  const onSighting = useEffectEvent((sighting: Sighting) => {
    setProgress((before) => advance(before, sighting));
    if (sighting.kind !== 'whole') return;
    // Whoever holds the two phones together may not see this screen.
    if ('vibrate' in navigator) navigator.vibrate(BUZZ);
    onScanned(sighting.bytes);
  });
  useEffect(() => (video ? readVideo(video, onSighting, onProblem) : undefined), [video, onProblem]);
  useEffect(() => {
    if (!isLooking || progress.note === 'stalled' || progress.note === 'whole') return undefined;
    const timer = setTimeout(() => setProgress({ ...progress, note: 'stalled' }), PATIENCE);
    return () => clearTimeout(timer);
  }, [isLooking, progress]);
  return progress;
}

function Problem({ problem, onRetry }: { problem: CameraProblem; onRetry: () => void }): ReactNode {
  const mayPass = problem === 'refused' || problem === 'missing' || problem === 'busy';
  return (
    <div role="alert">
      <EmptyState
        icon={CameraOff}
        title={t('scanner.cannot')}
        action={mayPass && <Button onClick={onRetry}>{t('action.tryAgain')}</Button>}
      >
        {t(problems[problem])} {t('scanner.useFile')}
      </EmptyState>
    </div>
  );
}

/** Reads another device's `FrameLoop`. It calls `onScanned` once, and then lets the camera go. */
export function Scanner({ onScanned }: { onScanned: (bytes: Bytes) => void }): ReactNode {
  const [video, setVideo] = useState<HTMLVideoElement | null>(null);
  const [cameraId, setCameraId] = useState<string>();
  const [camera, setCamera] = useState<Camera>();
  const [problem, setProblem] = useState<CameraProblem>();
  const isShown = useIsTabShown();
  const { note, share } = useScan(video, camera !== undefined, onScanned, setProblem);
  const percent = Math.floor(100 * share);
  const isDone = note === 'whole';
  const needsCamera = isShown && !isDone && !problem;
  useAwakeScreen();
  useEffect(() => {
    if (!video || !needsCamera) return undefined;
    const stop = showCamera(video, cameraId, (state) =>
      typeof state === 'string' ? setProblem(state) : setCamera(state),
    );
    return () => {
      stop();
      setCamera(undefined);
    };
  }, [video, cameraId, needsCamera]);
  const retry = (): void => {
    setCameraId(undefined);
    setProblem(undefined);
  };

  return (
    <div data-testid="scanner">
      {problem && <Problem problem={problem} onRetry={retry} />}
      <div hidden={problem !== undefined} className="grid gap-3 text-sm">
        <div className="relative mx-auto aspect-square w-full max-w-[55dvh] overflow-hidden rounded-lg bg-black text-white">
          <video
            ref={setVideo}
            aria-hidden
            autoPlay
            muted
            playsInline
            className={`absolute size-full object-cover ${camera?.facesPerson ? '-scale-x-100' : ''}`}
          />
          {isDone && <Check className="absolute inset-0 m-auto size-16" />}
          {camera?.nextId && (
            <button
              type="button"
              aria-label={t('scanner.switch')}
              title={t('scanner.switch')}
              className="absolute end-2 bottom-2 grid size-11 place-items-center rounded-full bg-black/60"
              onClick={() => setCameraId(camera.nextId)}
            >
              <SwitchCamera className="size-5" />
            </button>
          )}
        </div>
        <div className="flex items-center gap-3">
          <div
            role="progressbar"
            aria-label={t('scanner.progress')}
            aria-valuenow={percent}
            className="h-2 flex-1 overflow-hidden rounded-full bg-ink/12"
          >
            <div className="h-full bg-accent" style={{ width: `${percent}%` }} />
          </div>
          <span className="min-w-10 text-end font-medium tabular-nums">{formatPercent(percent)}</span>
        </div>
        {/* Room for the longest note, or a sheet would move the viewfinder while someone aims. */}
        <p role="status" className="min-h-[4lh] text-ink-soft">
          {t(notes[camera || isDone ? note : 'asking'])}
        </p>
      </div>
    </div>
  );
}
