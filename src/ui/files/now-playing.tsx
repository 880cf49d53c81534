import { Pause, Play, X } from 'lucide-react';
import { useCallback, useEffect, useSyncExternalStore, type ReactNode } from 'react';
import { messagePath } from '@/domain/protocol/app-paths';
import { isolateFileName } from '@/domain/text/direction';
import { IconButton } from '../kit/button';
import { listen } from '../kit/events';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { Link } from '../navigation';
import { useName } from '../people/names';
import { useNeedsDownload } from './download-first';
import { formatSeconds } from './format-seconds';
import { nowPlaying, type Playback } from './playback';
import { useIsWithdrawn } from './use-is-withdrawn';
import { usePlaybackFailure } from './use-playback-failure';

function describePosition({ element, attachment }: Playback): string {
  const length = attachment.voice ? Math.round(attachment.voice.seconds) : element.duration;
  return [element.currentTime, length].filter(Number.isFinite).map(formatSeconds).join(' / ');
}

function Controls({ playback }: { playback: Playback }): ReactNode {
  const { element, attachment, message } = playback;
  const author = useName(message.authorId);
  const subscribe = useCallback(
    (onChange: () => void) => listen(element, ['play', 'pause', 'timeupdate', 'durationchange'], onChange),
    [element],
  );
  const isPaused = useSyncExternalStore(subscribe, () => element.paused);
  const position = useSyncExternalStore(subscribe, () => describePosition(playback));
  const { failure, retry } = usePlaybackFailure(playback);
  const toggle = (): void => (isPaused ? void element.play().catch(() => undefined) : element.pause());

  return (
    <section
      aria-label={t('file.nowPlaying')}
      className="flex min-h-10 shrink-0 items-center gap-2 border-b bg-raised px-2 text-sm md:justify-center"
    >
      <IconButton
        icon={isPaused || failure ? Play : Pause}
        label={isPaused || failure ? t('file.play') : t('file.pause')}
        onClick={failure ? retry : toggle}
      />
      <Link
        href={messagePath(message.channelId, message.id)}
        className="truncate py-2 font-medium text-ink hover:underline max-md:flex-1"
      >
        <bdi>{attachment.voice ? t('voice.from', { name: author }) : isolateFileName(attachment.name)}</bdi>
      </Link>
      {failure ? (
        <span role="alert" className="text-xs text-warning max-md:flex-2">
          {failure}
        </span>
      ) : (
        <span dir="ltr" className="shrink-0 text-ink-soft tabular-nums">
          {position}
        </span>
      )}
      <IconButton icon={X} label={t('file.stop')} onClick={() => playback.stop()} />
    </section>
  );
}

function Playing({ playback }: { playback: Playback }): ReactNode {
  const isWithdrawn = useIsWithdrawn(playback.message, playback.attachment.id);
  // It stops a recording that is being streamed when the device becomes metered.
  useNeedsDownload(playback);
  useEffect(() => void (isWithdrawn && playback.stop()), [isWithdrawn, playback]);
  return !useObservable(playback.isInSight) && <Controls playback={playback} />;
}

/** A bar for the recording that plays while its row is out of sight. */
export function NowPlaying(): ReactNode {
  const playback = useObservable(nowPlaying);
  // A sign-out unmounts this, and must stop the recording.
  useEffect(() => () => nowPlaying.get()?.stop(), []);
  return playback && <Playing key={playback.attachment.id} playback={playback} />;
}
