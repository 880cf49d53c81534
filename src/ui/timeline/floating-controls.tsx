import { ArrowDown, AtSign } from 'lucide-react';
import type { ReactNode } from 'react';
import { clipSpans, countPositions } from '@/engine/base/spans';
import { formatUnread } from '../channels/unread-badge';
import { useMayBeOnline, useView } from '../engine-context';
import { Button } from '../kit/button';
import { formatNumber } from '../kit/format';
import { t } from '../language/translate';
import { useConversation } from './conversation-context';
import { startingAt, toMention, type Destination } from './destination';
import type { Reading } from './reading';
import type { ScrollState } from './use-timeline-scroll';

const FLOATING = 'pointer-events-auto rounded-full! border bg-raised! shadow-float';

const edgeNotes = {
  older: ['timeline.olderOnline', 'timeline.olderOffline'],
  newer: ['timeline.newerOnline', 'timeline.newerOffline'],
  // These need not be newer than the person's waiting replies, under which the note stands.
  replies: ['thread.missingOnline', 'thread.missingOffline'],
} as const;

/** Says that the list ends here only because the device holds no more. */
export function MissingEdge({ side }: { side: keyof typeof edgeNotes }): ReactNode {
  const [online, offline] = edgeNotes[side];
  return (
    <p role="status" className="px-3 text-center text-[0.8125rem] leading-tight text-ink-soft">
      {t(useMayBeOnline() ? online : offline)}
    </p>
  );
}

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

/** Says why the list may end before the conversation does. */
export function ListEnd({ lacksNewer }: { lacksNewer: boolean }): ReactNode {
  const [isMidCatchUp, mayBeOnline] = [useView((view) => view.isMidCatchUp), useMayBeOnline()];
  const { threadId } = useConversation();
  if (lacksNewer) {
    return (
      <div className="flex justify-center px-3 pt-3 pb-16">
        <MissingEdge side={threadId ? 'replies' : 'newer'} />
      </div>
    );
  }
  return (
    isMidCatchUp &&
    !mayBeOnline && (
      <p role="status" className="px-3 pt-3 pb-1 text-center text-[0.8125rem] text-ink-soft">
        {t('timeline.cutOff')}
      </p>
    )
  );
}
