import { Gauge } from 'lucide-react';
import type { ReactNode } from 'react';
import { bytesOfSpeech } from '@/browser/voice/microphone';
import { voiceDraftOf } from '@/browser/voice/voice-draft';
import { MINUTE } from '@/domain/primitives/time';
import { composerOfUpload, type ComposerKey } from '@/engine/files/composer-key';
import { MEGABYTE, spentOfBudget } from '@/engine/meter/budget';
import { useEngine, useIsMetered, useView } from '../engine-context';
import { formatBytes } from '../kit/format';
import { useNow, useObservable } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { useUsage } from '../meter/use-usage';
import { costOfUploading } from './upload-cost';
import { useAreFilesStopped } from './use-files-stopped';

export function useIsHolding(composerKey: ComposerKey): boolean {
  return useView(({ options }) => options.metered && (options.holdingComposers?.includes(composerKey) ?? false));
}

/** Infinite without a budget, and until the meter has been read. */
function useBudgetLeft(): number {
  const [budget, usage, now] = [useView(({ options }) => options.budget), useUsage(), useNow(MINUTE)];
  return budget && usage ? Math.max(0, budget.megabytes * MEGABYTE - spentOfBudget(usage, now)) : Infinity;
}

/** On a metered device, what sending a composer's files costs, and the choice to keep them for a better link. */
export function SendingCost({ composerKey, bytes }: { composerKey: ComposerKey; bytes: number }): ReactNode {
  const { commands } = useEngine();
  const [isHolding, isStopped] = [useIsHolding(composerKey), useAreFilesStopped()];
  const left = useBudgetLeft();
  if (!useIsMetered()) return null;
  const size = formatBytes(bytes);
  const isOver = bytes > left;
  const cost = isStopped
    ? t('upload.costOverBudget', { size })
    : sentences(t('upload.cost', { size }), isOver && t('budget.left', { size: formatBytes(left) }));
  return (
    <div data-testid="sending-cost" className="flex flex-wrap items-center justify-between gap-x-4 text-[0.8125rem]">
      <p
        className={`flex gap-2.5 py-1 tabular-nums ${(isStopped || isOver) && !isHolding ? 'text-warning' : 'text-ink-soft'}`}
      >
        <Gauge className="mt-0.5 size-4 shrink-0" />
        {isHolding ? t('upload.costHeld') : cost}
      </p>
      <label className="touch-target flex cursor-pointer items-center gap-2.5 py-1 select-none">
        <input
          type="checkbox"
          checked={isHolding}
          onChange={({ target }) => attempt(commands.setComposerHolding(composerKey, target.checked))}
          className="size-4 shrink-0 accent-accent"
        />
        {t('upload.onBetterLink')}
      </label>
    </div>
  );
}

/** It counts the previews, and a voice note from its first second, since Send takes one that is still being spoken. */
export function ComposerCost({ composerKey }: { composerKey: ComposerKey }): ReactNode {
  const voice = useObservable(voiceDraftOf(useEngine(), composerKey).state);
  const files = [...useView((view) => view.uploads).values()].filter(
    (upload) => composerOfUpload(upload) === composerKey && !upload.messageId,
  );
  const sizes = files.map(({ size }) => size);
  if (voice.phase === 'recorded') sizes.push(voice.recording.audio.size);
  if (voice.phase === 'recording') sizes.push(bytesOfSpeech(voice.seconds));
  return (
    sizes.length > 0 && (
      <div className="px-3 pt-1 empty:hidden">
        <SendingCost composerKey={composerKey} bytes={costOfUploading(sizes)} />
      </div>
    )
  );
}
