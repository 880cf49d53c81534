import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import { clipSpans, countPositions, subtractSpans, type Span } from '@/engine/base/spans';
import type { ChannelView } from '@/engine/view/channel-view';
import { useEngine, useMayBeOnline, useView } from '../engine-context';
import { Button } from '../kit/button';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { useConversation } from '../timeline/conversation-context';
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
  const { startAt } = useConversation();
  const mayBeOnline = useMayBeOnline();
  const isLeft = useView((view) => countLeft(view, channel) > 0);
  const asked = useObservable(sync.fetchingLeft).filter(({ channelId }) => channelId === channel.id);
  const spans = clipSpans(channel.waiting, ...places);
  const waiting = countPositions(spans);
  const staysLeft = isLeft && asked.reduce((rest, { span }) => subtractSpans(rest, [span]), spans).length > 0;
  const note = staysLeft ? 'left.waiting' : mayBeOnline ? 'timeline.gapOnline' : 'timeline.gapOffline';
  const fetchGap = (): void => {
    // What begins to wait after the press was not in the cost on the button.
    const [first, last] = [spans[0]?.[0] ?? 0, spans.at(-1)?.[1] ?? 0];
    sync.fetchLeft(channel.id, [first, last]);
    startAt(first);
  };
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
      {staysLeft && (
        <Button small className="text-ink" onClick={fetchGap}>
          {t('left.fetch', { size: formatCost(waiting) })}
        </Button>
      )}
    </div>
  );
}
