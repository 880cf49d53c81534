import { ArrowUp, AtSign } from 'lucide-react';
import type { ReactNode } from 'react';
import { countPositions, coversPosition, type Span } from '@/engine/base/spans';
import { markChannelRead } from '../channels/mark-channel-read';
import { formatUnread } from '../channels/unread-badge';
import { useEngine } from '../engine-context';
import { TextButton } from '../kit/button';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { useConversation } from './conversation-context';
import { startingAt, toMention, type Destination } from './destination';
import type { Reading } from './reading';

interface SkippedBarProps {
  reading: Reading;
  /** The unread messages above the screen. */
  skipped: Span[];
  onGoTo: (destination: Destination) => void;
}

/** Leads back to skipped unread messages. The bar is above the list and not over it, so that it covers no words. */
export function SkippedBar({ reading, skipped, onGoTo }: SkippedBarProps): ReactNode {
  const engine = useEngine();
  const { restFocus } = useConversation();
  const { channel, threadId, unread } = reading;
  const [first, count] = [skipped[0]?.[0], countPositions(skipped)];
  if (first === undefined) return null;
  const mention = reading.unreadMentionPositions.find((place) => coversPosition(skipped, place));
  const markRead = (): void => {
    attempt(threadId ? engine.commands.markSeen(channel.id, unread, threadId) : markChannelRead(engine, channel));
    restFocus();
  };
  return (
    <div className="@container flex shrink-0 items-center gap-3 border-b bg-accent/10 px-3 text-[0.8125rem] text-accent-ink md:px-5">
      <TextButton
        className="flex min-w-0 items-center gap-1.5 py-1.5 text-start"
        onClick={() => onGoTo(startingAt(first))}
      >
        <ArrowUp className="size-3.5 shrink-0" />
        {t(!threadId && channel.waiting.length > 0 ? 'left.newAbove' : 'timeline.newAbove', {
          count,
          shown: formatUnread(count),
        })}
      </TextButton>
      {mention !== undefined && (
        <TextButton
          aria-label={t('timeline.nextMention')}
          title={t('timeline.nextMention')}
          className="flex shrink-0 items-center justify-center gap-1 py-1.5"
          onClick={() => onGoTo(toMention(mention))}
        >
          <AtSign className="size-4" />
          <span className="@max-lg:hidden">{t('timeline.nextMention')}</span>
        </TextButton>
      )}
      <TextButton className="ms-auto shrink-0 py-1.5" onClick={markRead}>
        {t('action.markRead')}
      </TextButton>
    </div>
  );
}
