import { Square, Trash2, X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { LONGEST_MINUTES, voiceDraftOf, type VoiceNotice } from '@/browser/voice/voice-draft';
import { encodeWaveform, latestBars } from '@/browser/voice/waveform';
import type { Engine } from '@/engine/engine';
import type { ComposerKey } from '@/engine/files/composer-key';
import type { Recording } from '@/engine/recordings/recordings';
import { useEngine } from '../engine-context';
import { formatSeconds } from '../files/format-seconds';
import { nowPlaying } from '../files/playback';
import { IconButton } from '../kit/button';
import { listen } from '../kit/events';
import { useObservable } from '../kit/hooks';
import { attempt, toast } from '../kit/toast';
import { t } from '../language/translate';
import { ConfirmDialog } from '../overlays/confirm-dialog';
import { openOverlay } from '../overlays/overlay-host';
import { VoiceControls } from './voice-controls';
import { Waveform } from './waveform';

// A longer one is too much to lose to a slip of the thumb.
const DISCARDED_UNASKED_SECONDS = 10;

const notices: Record<VoiceNotice, () => string> = {
  insecure: () => t('voice.insecure'),
  unsupported: () => t('voice.unsupported'),
  refused: () => t('voice.refused'),
  missing: () => t('voice.missing'),
  busy: () => t('voice.busy'),
  unplugged: () => t('voice.unplugged'),
  limit: () => t('voice.limit', { count: LONGEST_MINUTES }),
  unsaved: () => t('voice.unsaved'),
  empty: () => t('voice.empty'),
  recovered: () => t('voice.recovered'),
};

/** Older apps and downloads show this. */
function fileNameOf({ startedAt, type }: Recording): string {
  const local = new Date(startedAt - new Date(startedAt).getTimezoneOffset() * 60_000).toISOString();
  const time = local.slice(0, 19).replace('T', ' ').replaceAll(':', '.');
  return `${t('voice.title')} ${time}.${type.startsWith('audio/mp4') ? 'm4a' : 'webm'}`;
}

export function startRecording(engine: Engine, composerKey: ComposerKey): void {
  nowPlaying.get()?.stop();
  voiceDraftOf(engine, composerKey).start();
}

/** Ends a composer's recording, if it has one, and adds it to the composer's files. */
export function attachRecording(engine: Engine, composerKey: ComposerKey): Promise<void> {
  return voiceDraftOf(engine, composerKey).attach(fileNameOf);
}

/** Plays a recording that is not sent yet, in turn with all others. Returns a function that ends that. */
function preview(element: HTMLAudioElement, audio: Blob): () => void {
  const address = URL.createObjectURL(audio);
  element.src = address;
  const stopListening = listen(element, ['play'], () => nowPlaying.get()?.stop());
  const unsubscribe = nowPlaying.subscribe(() => nowPlaying.get() && element.pause());
  return () => {
    stopListening();
    unsubscribe();
    element.pause();
    URL.revokeObjectURL(address);
  };
}

function Preview({ recording: { audio, seconds, levels } }: { recording: Recording }): ReactNode {
  const [element] = useState(() => new Audio());
  useEffect(() => preview(element, audio), [element, audio]);
  return <VoiceControls element={element} seconds={seconds} waveform={encodeWaveform(levels)} />;
}

interface RecorderProps {
  composerKey: ComposerKey;
  /** Tells whether there is a recording for Send to take. */
  onHasRecording: (hasRecording: boolean) => void;
}

/** The composer's voice note, while it is spoken and until it is sent. */
export function Recorder({ composerKey, onHasRecording }: RecorderProps): ReactNode {
  const draft = voiceDraftOf(useEngine(), composerKey);
  const state = useObservable(draft.state);
  const hasRecording = state.phase === 'recording' || state.phase === 'recorded';
  useEffect(() => onHasRecording(hasRecording), [onHasRecording, hasRecording]);
  useEffect(() => {
    draft.refresh();
    return () => {
      if (draft.state.get().phase === 'recording') toast(t('voice.kept'));
      void draft.stop();
    };
  }, [draft]);

  const notice =
    state.phase === 'asking' ? t('voice.asking') : 'notice' in state && state.notice && notices[state.notice]();
  const discard = (): void => {
    const seconds = state.phase === 'recorded' ? state.recording.seconds : 'seconds' in state ? state.seconds : 0;
    if (seconds < DISCARDED_UNASKED_SECONDS) return attempt(draft.discard());
    void draft.stop();
    openOverlay(() => (
      <ConfirmDialog
        title={t('voice.discardTitle')}
        description={t('voice.discardHint')}
        confirmLabel={t('action.discard')}
        onConfirm={() => draft.discard()}
      />
    ));
  };

  if (!hasRecording && !notice) return null;
  return (
    <div role="group" aria-label={t('voice.title')} data-testid="recorder" className="border-b">
      {notice && (
        <div className={`flex items-center gap-2 ps-3 pe-1.5 text-[0.8125rem] ${hasRecording ? 'pt-2' : 'py-1'}`}>
          <p
            role="alert"
            className={`flex-1 ${'notice' in state && state.notice !== 'recovered' ? 'text-warning' : 'text-ink-soft'}`}
          >
            {notice}
          </p>
          {!hasRecording && <IconButton icon={X} label={t('action.dismiss')} onClick={discard} />}
        </div>
      )}
      {hasRecording && (
        <div className="flex max-w-md items-center gap-2.5 p-1.5 pointer-coarse:pe-0.5">
          {state.phase === 'recorded' ? (
            <Preview recording={state.recording} />
          ) : (
            <>
              <IconButton
                icon={Square}
                label={t('voice.stop')}
                look="danger"
                className="size-9 rounded-full! [&>svg]:size-3.5 [&>svg]:fill-current"
                onClick={() => void draft.stop()}
              />
              <span role="status" className="sr-only">
                {t('voice.recording')}
              </span>
              <div className="flex h-11 min-w-0 flex-1 items-center">
                <Waveform bars={latestBars(state.levels)} played={1} />
              </div>
              <span role="timer" dir="ltr" className="shrink-0 text-[0.8125rem] text-ink-soft tabular-nums">
                <span className="font-medium text-ink">{formatSeconds(state.seconds)}</span>
                {` / ${formatSeconds(LONGEST_MINUTES * 60)}`}
              </span>
            </>
          )}
          <IconButton icon={Trash2} label={t('voice.discard')} onClick={discard} />
        </div>
      )}
    </div>
  );
}
