import { useCallback, useState, type ReactNode } from 'react';
import type { Attachment } from '@/domain/messages/files';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine, useMayBeOnline } from '../engine-context';
import { Button } from '../kit/button';
import { t } from '../language/translate';
import { DownloadFirst, useNeedsDownload } from './download-first';
import { playbackOf, type Playback } from './playback';
import { usePlaybackFailure } from './use-playback-failure';

/** Covers a player while it cannot play. */
export function PlaybackFailure({ playback }: { playback: Playback }): ReactNode {
  const { failure, retry } = usePlaybackFailure(playback);
  // Offline there is no button, since playback recovers by itself when the link returns.
  const isOnline = useMayBeOnline();
  if (!failure) return null;
  return (
    <p
      role="alert"
      className="absolute inset-0 flex items-center justify-center gap-2 bg-raised px-2 text-xs text-warning"
    >
      {failure}
      {isOnline && (
        <Button small className="text-ink" onClick={retry}>
          {t('action.tryAgain')}
        </Button>
      )}
    </p>
  );
}

export function Player({ attachment, message }: { attachment: Attachment; message: MessageView }): ReactNode {
  const engine = useEngine();
  const [playback] = useState(() => playbackOf(engine, attachment, message));
  const show = useCallback((box: HTMLDivElement) => playback.showIn(box), [playback]);
  if (useNeedsDownload(playback)) {
    return (
      <div className="absolute inset-0 flex items-center justify-center">
        <DownloadFirst playback={playback} />
      </div>
    );
  }
  return (
    <>
      <div ref={show} className="absolute inset-0 has-[+[role=alert]]:invisible" />
      <PlaybackFailure playback={playback} />
    </>
  );
}
