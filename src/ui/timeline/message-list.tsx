import { CloudDownload } from 'lucide-react';
import {
  Fragment,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Virtualizer } from 'virtua';
import { stopWaitingForFirstScreen } from '@/browser/startup/first-screen';
import { MINUTE } from '@/domain/primitives/time';
import type { ChannelView } from '@/engine/view/channel-view';
import type { Timeline, TimelineState } from '@/engine/view/timeline';
import { useMayBeOnline, useSetting } from '../engine-context';
import { EmptyState } from '../kit/empty-state';
import { startOfDay } from '../kit/format';
import { useHasPainted } from '../kit/frames';
import { useNow, useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { MessageRow } from '../messages/message-row';
import { useTabMemory } from '../tab-memory';
import { SCREENFUL, type Destination } from './destination';
import { ChannelStart, DayDivider, Gap, NewMessagesLine } from './dividers';
import { JumpDown, ListEnd, MissingEdge } from './floating-controls';
import { continuesGroup, countMissingBefore, isMessage, itemsOf, type Item } from './items';
import { SkippedBar } from './skipped-bar';
import { useBookmark } from './use-bookmark';
import { useMarkingSeen } from './use-marking-seen';
import { useNewMessagesLine } from './use-new-messages-line';
import { useOneEndAtATime } from './use-one-end-at-a-time';
import { useRowsToKeep } from './use-rows-to-keep';
import { useTimelineScroll } from './use-timeline-scroll';

// virtua ignores the pointer while it scrolls, so a click that met a new message would be swallowed.
const KEEPS_POINTER = '*:pointer-events-auto!';

/** The height assumed for a row that has not been measured. */
const TYPICAL_ROW = 40;
const BUFFER_AT_END = 300;
// Rows must be measured before a quick scroll brings them into view, or they would push the others.
const BUFFER_IN_HISTORY = 900;

interface MessageListProps {
  channel: ChannelView;
  timeline: Timeline;
  state: TimelineState;
  destination: Destination;
  /** A link's message is still being looked for, so what shows meanwhile does not count as read. */
  isLocatingLink: boolean;
  onGoTo: (destination: Destination) => void;
  /** The person has scrolled to the end, or away from the message that they went to. */
  onMoveOn: () => void;
}

/** Messages are not tab stops, so the arrow keys move the focus through them. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const rows = [...event.currentTarget.querySelectorAll<HTMLElement>('article')];
  const index = rows.findIndex((row) => row.contains(event.target as Node));
  if (!step || (event.target as Element).matches('textarea, audio, video')) return;
  event.preventDefault();
  (index < 0 ? rows.at(-1) : rows[index + step])?.focus();
}

export function MessageList({
  channel,
  timeline,
  state,
  destination,
  isLocatingLink,
  onGoTo,
  onMoveOn,
}: MessageListProps): ReactNode {
  const mayBeOnline = useMayBeOnline();
  const rendersAll = useSetting('accessibility.screenReaderMode');
  const today = startOfDay(useNow(MINUTE));

  const { items, shift } = useOneEndAtATime(useMemo(() => itemsOf(state, today), [state, today]));
  const reachesEnd = state.newer === 'none';
  const scroll = useTimelineScroll({ channel, timeline, items, reachesEnd, destination, onGoTo });
  const { scroller, list, isAtEnd, inView, isSettled, onScroll, onScrollEnd, onMeasured } = scroll;

  const firstNew = useNewMessagesLine(channel, destination, isAtEnd);
  const cover = useRef<HTMLDivElement>(null);
  const skipped = useMarkingSeen({
    channel,
    scroller,
    cover,
    destination,
    isAtEnd,
    isSettled: isSettled && !isLocatingLink,
  });
  useBookmark(channel, isLocatingLink ? null : scroll, skipped);

  const { focus } = destination;
  const hasMovedOn =
    isAtEnd || (isSettled && inView && focus !== 'end' && (focus < inView.first || focus > inView.last));
  const moveOn = useEffectEvent(() => isLocatingLink || onMoveOn());
  useEffect(() => void (hasMovedOn && moveOn()), [hasMovedOn, isAtEnd]);

  const hasPainted = useHasPainted();
  useEffect(() => void (hasPainted && stopWaitingForFirstScreen()), [hasPainted]);

  const editingIds = useObservable(useTabMemory().edits.shownIds);
  const rowsAtEnd = isAtEnd ? Math.floor((innerHeight + BUFFER_AT_END) / TYPICAL_ROW) : 0;
  const rowsToKeep = useRowsToKeep(items, { rendersAll, editingIds, rowsAtEnd });

  const isShort = state.messages.length < SCREENFUL;
  const lacksOlder =
    state.older === 'missing' && (isShort || (!isAtEnd && inView?.first === state.messages[0]?.position));

  const renderItem = (item: Item, index: number): ReactElement => {
    if (!isMessage(item)) {
      if (item.day === undefined) return <ChannelStart key={item.id} channel={channel} />;
      return <DayDivider key={item.id} time={item.day} today={today} />;
    }
    const missing = countMissingBefore(items, index);
    const { position } = item;
    const isFirstNew = firstNew !== null && position !== null && firstNew <= position && firstNew >= position - missing;
    return (
      <Fragment key={item.id}>
        {isFirstNew && <NewMessagesLine />}
        {missing > 0 && <Gap count={missing} />}
        <MessageRow
          message={item}
          startsGroup={isFirstNew || missing > 0 || !continuesGroup(items[index - 1], item)}
          isEditing={editingIds.has(item.id)}
          isHighlighted={item.id === destination.messageId}
          isUnreadMention={position !== null && channel.unreadMentionPositions.includes(position)}
        />
      </Fragment>
    );
  };

  return (
    <>
      <SkippedBar channel={channel} skipped={skipped} onGoTo={onGoTo} />
      <div className="relative flex min-h-0 flex-1 flex-col">
        <div
          ref={scroller}
          data-testid="message-list"
          role="region"
          aria-label={t('timeline.label', { channel: channel.name })}
          tabIndex={0}
          onKeyDown={(event) => {
            if (event.key !== 'End' || event.target instanceof HTMLTextAreaElement) return moveFocus(event);
            event.preventDefault();
            onGoTo({ focus: 'end' });
          }}
          // With an opaque background, the browser scrolls the list without painting its rows again.
          className={`flex min-h-0 flex-1 flex-col overflow-x-hidden overflow-y-auto overscroll-contain bg-ground -outline-offset-2 [overflow-anchor:none] ${isAtEnd ? KEEPS_POINTER : ''}`}
        >
          <div className="flex grow">
            {items.length === 0 && (
              <EmptyState icon={CloudDownload} title={mayBeOnline ? t('timeline.loading') : t('timeline.notOnDevice')}>
                {!mayBeOnline && t('timeline.notOnDeviceHint')}
              </EmptyState>
            )}
          </div>
          <Virtualizer
            ref={list}
            data={items}
            shift={shift}
            bufferSize={isAtEnd ? BUFFER_AT_END : BUFFER_IN_HISTORY}
            itemSize={TYPICAL_ROW}
            onScroll={onScroll}
            onScrollEnd={onScrollEnd}
            onResize={onMeasured}
            keepMounted={rowsToKeep}
          >
            {renderItem}
          </Virtualizer>
          <div className="shrink-0">{items.length > 0 && <ListEnd lacksNewer={state.newer === 'missing'} />}</div>
        </div>

        {lacksOlder && items.length > 0 && (
          <div className="pointer-events-none absolute inset-x-3 top-2 flex justify-center">
            <MissingEdge side="older" />
          </div>
        )}
        {!isAtEnd && (
          <div ref={cover} className="pointer-events-none absolute inset-x-3 bottom-2 flex justify-center">
            <JumpDown channel={channel} inView={inView} onGoTo={onGoTo} />
          </div>
        )}
      </div>
    </>
  );
}
