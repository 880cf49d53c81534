import { ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { countPositions, type Span } from '@/engine/base/spans';
import type { ChannelView } from '@/engine/view/channel-view';
import { formatUnread } from '../channels/unread-badge';
import { useEngine } from '../engine-context';
import { TextButton } from '../kit/button';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { useConversation } from './conversation-context';
import { startingAt, type Destination } from './destination';

interface SkippedBarProps {
  channel: ChannelView;
  /** The unread messages above the screen. */
  skipped: Span[];
  onGoTo: (destination: Destination) => void;
}

/** Leads back to skipped unread messages. The bar is above the list and not over it, so that it covers no words. */
export function SkippedBar({ channel, skipped, onGoTo }: SkippedBarProps): ReactNode {
  const { commands } = useEngine();
  const { focusComposer } = useConversation();
  const [first, count, { latest }] = [skipped[0]?.[0], countPositions(skipped), channel];
  if (first === undefined || !latest) return null;
  const markRead = (): void => {
    attempt(commands.markRead(latest));
    focusComposer();
  };
  return (
    <div className="flex shrink-0 items-center justify-between gap-3 border-b bg-accent/10 px-3 text-[0.8125rem] text-accent-ink md:px-5">
      <TextButton
        className="flex min-w-0 items-center gap-1.5 py-1.5 text-start"
        onClick={() => onGoTo(startingAt(first))}
      >
        <ArrowUp className="size-3.5 shrink-0" />
        {t('timeline.newAbove', { count, shown: formatUnread(count) })}
      </TextButton>
      <TextButton className="shrink-0 py-1.5" onClick={markRead}>
        {t('action.markRead')}
      </TextButton>
    </div>
  );
}
