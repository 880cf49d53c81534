import { Mic } from 'lucide-react';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { readWhole } from '@/browser/files/download';
import { openFile } from '@/browser/files/shared-downloads';
import type { MessageFile } from '@/domain/messages/files';
import { Observable } from '@/engine/base/observable';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine, useMayBeOnline, useView } from '../engine-context';
import { DownloadFirst, useNeedsDownload } from '../files/download-first';
import { formatSeconds } from '../files/format-seconds';
import { playbackOf, type Playback } from '../files/playback';
import { PlaybackFailure } from '../files/player';
import { formatNumber } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { VoiceControls } from './voice-controls';

// About two minutes of speech.
const FETCHED_UNASKED_BYTES = 250_000;
const SPEEDS = [1, 1.5, 2];

/** One speed for all notes, since people listen to several in a row. */
export const speed = new Observable(1);

interface VoiceNoteProps {
  message: MessageView;
  file: MessageFile;
}

/** Gives the player the note's bytes: from its upload, from the device, or fetched now for when the link has gone. */
function useLocalBytes(playback: Playback, { message: { channelId }, file }: VoiceNoteProps): boolean {
  const { files, store, view } = useEngine();
  const { id, size, state } = file;
  const upload = useView(({ uploads }) => uploads.get(id)?.sha256);
  const isOnline = useMayBeOnline();
  const isLocal = useObservable(playback.isLocal);

  useEffect(() => {
    if (isLocal) return;
    const wanted = new AbortController();
    const read = async (): Promise<BlobPart | null> => {
      if (upload !== undefined) return files.readUpload(id);
      if (state !== 'ready') return null;
      const mayFetch = isOnline && size <= FETCHED_UNASKED_BYTES && !view.get().options.dataSaver;
      return mayFetch ? openFile(store, { id, channelId }, wanted.signal) : readWhole(store, id);
    };
    read().then(
      (bytes) => bytes && playback.playFrom(bytes),
      // Pressing Play asks the server, and says what is wrong.
      () => undefined,
    );
    return () => wanted.abort();
  }, [playback, isLocal, files, store, view, id, channelId, size, state, upload, isOnline]);
  return isLocal;
}

function SpeedButton({ playback }: { playback: Playback }): ReactNode {
  const rate = useObservable(speed);
  useEffect(() => playback.setSpeed(rate), [playback, rate]);
  const shown = `${formatNumber(rate)}×`;
  return (
    <button
      type="button"
      aria-label={t('voice.speed', { speed: shown })}
      onClick={() => speed.set(SPEEDS[SPEEDS.indexOf(rate) + 1] ?? 1)}
      className="touch-target group flex h-8 w-10 shrink-0 items-center justify-center"
    >
      <span dir="ltr" className="w-10 rounded-full bg-ink/8 py-0.5 text-xs font-semibold group-hover:bg-ink/14">
        {shown}
      </span>
    </button>
  );
}

/** Fills the box that it is put in. */
export function VoiceNote(props: VoiceNoteProps): ReactNode {
  const { message, file } = props;
  const engine = useEngine();
  const [playback] = useState(() => playbackOf(engine, file, message));
  const show = useCallback((box: HTMLDivElement) => playback.showIn(box), [playback]);
  const isLocal = useLocalBytes(playback, props);
  const needsDownload = useNeedsDownload(playback);
  const { seconds = 0, waveform = '' } = file.voice ?? {};
  const length = formatSeconds(Math.max(1, Math.round(seconds)));

  return (
    <div
      role="group"
      aria-label={t('voice.title')}
      data-testid="voice-note"
      className="relative flex size-full items-center gap-2 ps-2 has-[>[role=alert]]:*:not-last:invisible"
    >
      <div ref={show} className="pointer-events-none absolute inset-0" />
      {isLocal || (file.state === 'ready' && !needsDownload) ? (
        <>
          <VoiceControls element={playback.element} seconds={seconds} waveform={waveform} />
          <SpeedButton playback={playback} />
          <PlaybackFailure playback={playback} />
        </>
      ) : (
        <>
          <span className="flex size-9 shrink-0 items-center justify-center rounded-full bg-ink/8 text-ink-soft @max-xs:size-5 @max-xs:bg-transparent">
            <Mic className="size-4.5" />
          </span>
          <p className="text-sm text-ink-soft tabular-nums">
            {file.state === 'ready' ? length : t('voice.coming', { length })}
          </p>
          {file.state === 'ready' && <DownloadFirst playback={playback} />}
        </>
      )}
    </div>
  );
}
