import { useCallback, useState, type ReactNode } from 'react';
import type { Attachment } from '@/domain/messages/files';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine, useMayBeOnline } from '../engine-context';
import { Button } from '../kit/button';
import { t } from '../language/translate';
import { nowPlaying, Playback } from './playback';
import { usePlaybackFailure } from './use-playback-failure';

/** If the recording is still playing from before its row was unmounted, the player adopts that playback. */
export function Player({ attachment, message }: { attachment: Attachment; message: MessageView }): ReactNode {
  const engine = useEngine();
  const [playback] = useState(() => {
    const playing = nowPlaying.get();
    return playing?.attachment.id === attachment.id ? playing : new Playback(engine, attachment, message);
  });
  const { failure, retry } = usePlaybackFailure(playback);
  // Offline there is no button, since playback recovers by itself when the link returns.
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
              {t('action.tryAgain')}
            </Button>
          )}
        </p>
      )}
    </>
  );
}
