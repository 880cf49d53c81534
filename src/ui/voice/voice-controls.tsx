import { Pause, Play } from 'lucide-react';
import { useCallback, useReducer, useSyncExternalStore, type ReactNode } from 'react';
import { decodeWaveform } from '@/browser/voice/waveform';
import { formatSeconds } from '../files/format-seconds';
import { IconButton } from '../kit/button';
import { listen } from '../kit/events';
import { t } from '../language/translate';
import { Waveform } from './waveform';

function moveTo(element: HTMLMediaElement, seconds: number): void {
  element.currentTime = seconds;
}

interface VoiceControlsProps {
  element: HTMLMediaElement;
  /** As measured while recording, since the file that a browser records does not state it. */
  seconds: number;
  waveform: string;
}

export function VoiceControls({ element, seconds, waveform }: VoiceControlsProps): ReactNode {
  const subscribe = useCallback(
    (onChange: () => void) => listen(element, ['play', 'pause', 'timeupdate', 'emptied', 'ended'], onChange),
    [element],
  );
  const isPaused = useSyncExternalStore(subscribe, () => element.paused);
  // Rounded, since the time runs on between two readings.
  const position = useSyncExternalStore(subscribe, () => (element.ended ? 0 : Math.floor(element.currentTime * 5) / 5));
  // An element that has loaded nothing yet takes a position without any event.
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const length = Math.max(1, Math.round(seconds));
  // A failure also arrives as an `error` event.
  const toggle = (): void => (isPaused ? void element.play().catch(() => undefined) : element.pause());

  return (
    <>
      <IconButton
        icon={isPaused ? Play : Pause}
        label={isPaused ? t('file.play') : t('file.pause')}
        look="primary"
        className="size-9 rounded-full! [&>svg]:fill-current"
        onClick={toggle}
      />
      <div className="relative grid h-11 min-w-0 flex-1 grid-cols-1 content-center rounded-md outline-offset-2 outline-accent-ink has-focus-visible:outline-2">
        <Waveform bars={decodeWaveform(waveform)} played={position / seconds} />
        <span className="text-xs text-ink-soft tabular-nums">
          {formatSeconds(isPaused && position === 0 ? length : position)}
        </span>
        <input
          type="range"
          dir="ltr"
          aria-label={t('voice.seek')}
          aria-valuetext={t('format.partOf', { part: formatSeconds(position), whole: formatSeconds(length) })}
          max={length}
          value={Math.floor(position)}
          onChange={({ target }) => {
            moveTo(element, target.valueAsNumber);
            redraw();
          }}
          // Dragging is no long press on the message.
          onPointerDown={(event) => event.stopPropagation()}
          className="absolute inset-0 size-full cursor-pointer touch-pan-y opacity-0"
        />
      </div>
    </>
  );
}
