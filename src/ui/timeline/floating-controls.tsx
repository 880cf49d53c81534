import { ArrowDown, AtSign } from 'lucide-react';
import type { ReactNode } from 'react';
import { clipSpans, countPositions } from '@/engine/base/spans';
import { formatUnread } from '../channels/unread-badge';
import { Button } from '../kit/button';
import { formatNumber } from '../kit/format';
import { t } from '../language/translate';
import { useConversation } from './conversation-context';
import { startingAt, toMention, type Destination } from './destination';
import type { Reading } from './reading';
import type { ScrollState } from './use-timeline-scroll';

const FLOATING = 'pointer-events-auto rounded-full! border bg-raised! shadow-float';

interface JumpProps {
  reading: Reading;
  inView: ScrollState['inView'];
  onGoTo: (destination: Destination) => void;
}

/** Leads to the next unread message while read ones lie before it, and otherwise to the end. */
export function JumpDown({ reading, inView, onGoTo }: JumpProps): ReactNode {
  const { restFocus } = useConversation();
  const below = clipSpans(reading.unread, (inView?.first ?? Infinity) + 1);
  const [next = 0] = below[0] ?? [];
  const count = countPositions(below);
  const isFurtherDown = next > (inView?.last ?? Infinity) + 1;
  const jump = (): void => {
    onGoTo(isFurtherDown ? startingAt(next) : { focus: 'end' });
    restFocus();
  };
  return (
    <Button small className={`${FLOATING} shrink!`} onClick={jump}>
      <ArrowDown className="size-3.5" />
      {isFurtherDown ? t('timeline.newBelow', { count, shown: formatUnread(count) }) : t('timeline.jump')}
      {!isFurtherDown && count > 0 && (
        <span className="text-accent-ink">{t('sidebar.unread', { shown: formatUnread(count) })}</span>
      )}
    </Button>
  );
}

/** Leads to the next unread mention below the screen. The bar over the list leads to those above. */
export function JumpToMention({ reading, inView, onGoTo }: JumpProps): ReactNode {
  const { restFocus } = useConversation();
  const below = reading.unreadMentionPositions.filter((place) => place > (inView?.last ?? Infinity));
  const [next] = below;
  if (next === undefined) return null;
  const jump = (): void => {
    onGoTo(toMention(next));
    if (below.length === 1) restFocus();
  };
  const label = t('timeline.nextMention');
  return (
    <Button small aria-label={label} title={label} className={`${FLOATING} gap-1! text-accent-ink`} onClick={jump}>
      <AtSign className="size-4" />
      {formatNumber(below.length)}
    </Button>
  );
}
