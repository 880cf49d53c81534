import { useCallback, useState, type ReactNode } from 'react';
import type { Attachment } from '@/domain/messages/files';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine, useMayBeOnline } from '../engine-context';
import { Button } from '../kit/button';
import { nowPlaying, Playback } from './playback';
import { usePlaybackFailure } from './use-playback-failure';

/** Fills its box. If its recording is still playing from an earlier row, it takes that back. */
export function Player({ attachment, message }: { attachment: Attachment; message: MessageView }): ReactNode {
  const engine = useEngine();
  const [playback] = useState(() => {
    const playing = nowPlaying.get();
    return playing?.attachment.id === attachment.id ? playing : new Playback(engine, attachment, message);
  });
  const { failure, retry } = usePlaybackFailure(playback);
  // Offline it revives by itself when the link returns.
  const isOnline = useMayBeOnline();
  const show = useCallback((box: HTMLDivElement) => playback.showIn(box), [playback]);

  return (
    <>
      <div ref={show} className={`absolute inset-0 ${failure ? 'invisible' : ''}`} />
      {failure && (
        <p
          role="alert"
          className="absolute inset-0 flex items-center justify-center gap-2 bg-raised px-1 text-xs text-warning"
        >
          {failure}
          {isOnline && (
            <Button small className="text-ink" onClick={retry}>
              Try again
            </Button>
          )}
        </p>
      )}
    </>
  );
}
