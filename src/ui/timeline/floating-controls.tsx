import { ArrowDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { clipSpans, countPositions, coversPosition } from '@/engine/reading/spans';
import type { ChannelView } from '@/engine/view/channel-view';
import { formatUnread } from '../channels/unread-badge';
import { useMayBeOnline } from '../engine-context';
import { Button } from '../kit/button';
import { focusComposer } from '../kit/focus';
import { startingAt, type Destination } from './destination';
import type { Whereabouts } from './use-timeline-scroll';

const FLOATING = 'pointer-events-auto rounded-full! border bg-raised! shadow-float';

/** Says that the list ends here only because the device holds no more. */
export function MissingEdge({ side }: { side: 'older' | 'newer' }): ReactNode {
  const offline = `${side === 'older' ? 'Older' : 'Newer'} messages load once you are online.`;
  return (
    <p role="status" className={`${FLOATING} px-3 py-1 text-center text-[0.8125rem] text-ink-soft`}>
      {useMayBeOnline() ? `Getting ${side} messages…` : offline}
    </p>
  );
}

interface JumpDownProps {
  channel: ChannelView;
  /** The position under the "new" line. */
  line: number | null;
  inView: Whereabouts['inView'];
  onGoTo: (destination: Destination) => void;
}

/** Leads to the first new message while that is further down, and otherwise to the end. */
export function JumpDown({ channel, line, inView, onGoTo }: JumpDownProps): ReactNode {
  const below = clipSpans(channel.unread, inView?.first ?? Infinity);
  const count = countPositions(below);
  const isLineBelow = line !== null && line > (inView?.last ?? Infinity) && coversPosition(below, line);
  const jump = (): void => {
    onGoTo(isLineBelow ? startingAt(line) : { focus: 'end' });
    focusComposer();
  };
  return (
    <Button small className={FLOATING} onClick={jump}>
      <ArrowDown className="size-3.5" />
      {isLineBelow ? `${formatUnread(count)} new message${count > 1 ? 's' : ''}` : 'Jump to latest'}
      {!isLineBelow && count > 0 && <span className="text-accent-ink">{formatUnread(count)} unread</span>}
    </Button>
  );
}
