import { useEffect, useEffectEvent, useState } from 'react';
import { requestFile } from '@/browser/files/file-request';
import type { Engine } from '@/engine/engine';
import { useEngine, useMayBeOnline } from '../engine-context';
import { t } from '../language/translate';
import { explainFileFailure } from './explain-failure';
import type { Playback } from './playback';

/** Finds out why playback failed: a media element reports a missing file, a lost link and an unknown format alike. */
async function diagnose(
  engine: Engine,
  { element, attachment, message, isLocal }: Playback,
  isOnline: boolean,
): Promise<string> {
  if (isLocal.get()) return t('file.cannotPlay');
  if (navigator.serviceWorker?.controller && (await engine.files.holds(attachment.id))) return t('file.cannotPlay');
  if (!isOnline) return t('file.notOnDevice');
  if (attachment.size > 0)
    (await requestFile({ id: attachment.id, channelId: message.channelId }, { range: '0-0' })).cancel();
  return element.error?.code === MediaError.MEDIA_ERR_NETWORK ? t('file.brokeOff') : t('file.cannotPlay');
}

/** Only `load()` clears a media element's error, and it resets the position. */
function revive({ element }: Playback): void {
  const { currentTime } = element;
  element.load();
  element.currentTime = currentTime;
}

/** Returns why a recording does not play, until it is tried again or the link returns. */
export function usePlaybackFailure(playback: Playback): { failure: string | undefined; retry: () => void } {
  const engine = useEngine();
  const isOnline = useMayBeOnline();
  const [failure, setFailure] = useState<string>();

  const findReason = useEffectEvent(() =>
    diagnose(engine, playback, isOnline).catch((error: unknown) => explainFileFailure(error, isOnline)),
  );
  useEffect(() => {
    const { element } = playback;
    const listening = new AbortController();
    const explainError = (): void => void findReason().then((reason) => element.error && setFailure(reason));
    element.addEventListener('error', explainError, { signal: listening.signal });
    element.addEventListener('emptied', () => setFailure(undefined), { signal: listening.signal });
    if (element.error) explainError();
    return () => listening.abort();
  }, [playback]);
  useEffect(() => void (isOnline && playback.element.error && revive(playback)), [isOnline, playback]);

  const retry = (): void => {
    revive(playback);
    // A failure also arrives as an `error` event.
    playback.element.play().catch(() => undefined);
  };
  return { failure, retry };
}
