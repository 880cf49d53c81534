import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import { clipSpans, countPositions, type Span } from '@/engine/base/spans';
import type { ChannelView } from '@/engine/view/channel-view';
import { useEngine, useMayBeOnline, useView } from '../engine-context';
import { Button } from '../kit/button';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { formatCost } from './cost';
import { countLeft } from './left';

interface MeteredGapProps {
  channel: ChannelView;
  places: Span;
  count: number;
}

/** Says what the messages that are missing at these places wait for: a better link, or the next sync. */
export function MeteredGap({ channel, places, count }: MeteredGapProps): ReactNode {
  const { sync } = useEngine();
  const mayBeOnline = useMayBeOnline();
  const allLeft = useView((view) => countLeft(view, channel));
  const isAsked = useObservable(sync.fetchingLeft).includes(channel.id);
  const waiting = countPositions(clipSpans(channel.waiting, ...places));
  const staysLeft = allLeft > 0 && !isAsked;
  const note = staysLeft ? 'left.waiting' : mayBeOnline ? 'timeline.gapOnline' : 'timeline.gapOffline';
  const size = formatCost(allLeft);
  return (
    <div
      data-testid="left-gap"
      className="mx-3 mt-2 flex min-h-12 flex-wrap items-center justify-center gap-x-4 gap-y-1.5 rounded-lg border border-dashed px-3 py-2 text-[0.8125rem] text-ink-soft md:mx-5"
    >
      <p className="flex items-center gap-2">
        <Hourglass className="size-4 shrink-0" />
        <span className="grid">
          {waiting > 0 && <span>{t(note, { count: waiting })}</span>}
          {count > waiting && <span>{t('metered.gap', { count: count - waiting })}</span>}
        </span>
      </p>
      {staysLeft && waiting > 0 && (
        <Button small className="text-ink" onClick={() => sync.fetchLeft(channel.id)}>
          {waiting < allLeft ? t('left.fetchAll', { count: allLeft, size }) : t('left.fetch', { size })}
        </Button>
      )}
    </div>
  );
}
