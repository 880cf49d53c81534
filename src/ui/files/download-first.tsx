import { Download } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { receivedBytes } from '@/browser/files/received-bytes';
import { useEngine, useIsMetered } from '../engine-context';
import { Button } from '../kit/button';
import { formatBytes, formatProgress } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { openBudgetDialog } from '../meter/budget-dialog';
import { useInventory } from '../offline/use-keeper';
import type { Playback } from './playback';
import { activeSaves, fetchToPlay } from './saving';
import { useAreFilesStopped } from './use-files-stopped';

/** A metered device plays only what it has. A player would fetch in many short ranges, and some of them twice. */
export function useNeedsDownload(playback: Playback): boolean {
  const isMetered = useIsMetered();
  const isLocal = useObservable(playback.isLocal);
  const isServed = useIsHeld(playback) && Boolean(navigator.serviceWorker?.controller);
  const needsDownload = isMetered && !isLocal && !isServed;
  useEffect(() => void (needsDownload && playback.unload()), [needsDownload, playback]);
  return needsDownload;
}

function useIsHeld({ attachment }: Playback): boolean {
  return useInventory(({ wholeIds }) => wholeIds.has(attachment.id)) ?? false;
}

/** Stands in for a player until the person has agreed to what its recording costs, and that has come. */
export function DownloadFirst({ playback }: { playback: Playback }): ReactNode {
  const engine = useEngine();
  const { id, size } = playback.attachment;
  const [isHeld, isStopped] = [useIsHeld(playback), useAreFilesStopped()];
  const running = useObservable(activeSaves).get(id);
  const received = useObservable(receivedBytes).get(id) ?? 0;
  const fetchIt = (): void => void fetchToPlay(engine, playback);

  let [label, act] = [t('file.loadRecording', { size: formatBytes(size) }), fetchIt];
  if (running) {
    label = `${t('action.cancel')} ${t('format.separator')} ${formatProgress(received, size)}`;
    act = (): void => running.abort();
  } else if (isHeld) label = t('file.play');
  else if (isStopped) [label, act] = [t('file.budgetUsed'), openBudgetDialog];
  return (
    <Button small className="min-w-0 shrink! bg-raised text-ink tabular-nums hover:bg-raised" onClick={act}>
      {!running && !isHeld && <Download className="size-4 shrink-0" />}
      {label}
    </Button>
  );
}
