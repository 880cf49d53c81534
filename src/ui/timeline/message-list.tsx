import { CloudDownload } from 'lucide-react';
import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { Virtualizer } from 'virtua';
import { stopWaitingForFirstScreen } from '@/browser/startup/first-screen';
import { MINUTE } from '@/domain/primitives/time';
import type { Timeline, TimelineState } from '@/engine/view/timeline';
import { useMayBeOnline, useSetting } from '../engine-context';
import { EmptyState } from '../kit/empty-state';
import { startOfDay } from '../kit/format';
import { useHasPainted } from '../kit/frames';
import { useNow, useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { deferred } from '../overlays/load-deferred';
import { useTabMemory } from '../tab-memory';
import { useConversation } from './conversation-context';
import type { Destination } from './destination';
import { channelItemsOf, threadItemsOf } from './items';
import { ListEnd, MissingEdge, useAsksForPages } from './list-edges';
import type { Reading } from './reading';
import { useBookmark } from './use-bookmark';
import { useItemRenderer } from './use-item-renderer';
import { useMarkingSeen } from './use-marking-seen';
import { useMentionShortcut } from './use-mention-shortcut';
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
/** Above the first row, for saying that older messages are missing. It is there in any case, so that no row moves. */
const ROOM_FOR_NOTE = 48;
const ROOM_FOR_TOOLBAR = 6;

interface MessageListProps {
  scroller: RefObject<HTMLDivElement | null>;
  reading: Reading;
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
  scroller,
  reading,
  timeline,
  state,
  destination,
  isLocatingLink,
  onGoTo,
  onMoveOn,
}: MessageListProps): ReactNode {
  const { channel, threadId } = reading;
  const { keepsUnread } = useConversation();
  const mayBeOnline = useMayBeOnline();
  const asksForPages = useAsksForPages(reading, state);
  const parts = useObservable(deferred);
  const rendersAll = useSetting('accessibility.screenReaderMode');
  const today = startOfDay(useNow(MINUTE));
  const hasRemoved = channel.removed !== undefined;

  const { items, shift } = useOneEndAtATime(
    useMemo(
      () => (threadId ? threadItemsOf(state, threadId) : channelItemsOf(state, today, hasRemoved)),
      [state, threadId, today, hasRemoved],
    ),
  );
  // Unlike a channel's, a thread's newest messages may not be on the device. It then ends with those that are.
  const endsEarly = threadId !== undefined && state.newer === 'missing' && destination.focus === 'end';
  const reachesEnd = state.newer === 'none' || endsEarly;
  const scroll = useTimelineScroll({
    scroller,
    reading,
    timeline,
    items,
    span: state.span,
    reachesEnd,
    destination,
    onGoTo,
  });
  const { list, isAtEnd, inView, isSettled, onScroll, onScrollEnd, onMeasured } = scroll;

  const firstNew = useNewMessagesLine(reading, destination, isAtEnd);
  const cover = useRef<HTMLDivElement>(null);
  const skipped = useMarkingSeen({
    reading,
    scroller,
    cover,
    destination,
    isAtEnd,
    isSettled: isSettled && !isLocatingLink,
  });
  useBookmark(reading, isLocatingLink || threadId || keepsUnread ? null : scroll, skipped);
  useMentionShortcut(reading, onGoTo);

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

  // A list that opens at its beginning never lacks older messages.
  const [firstOlder, setFirstOlder] = useState<TimelineState['older']>();
  if (!firstOlder && items.length > 0) setFirstOlder(state.older);
  const startMargin = firstOlder === 'none' ? ROOM_FOR_TOOLBAR : ROOM_FOR_NOTE;

  const renderItem = useItemRenderer({ reading, state, items, destination, today, firstNew });

  return (
    <>
      {parts && <parts.SkippedBar reading={reading} skipped={skipped} onGoTo={onGoTo} />}
      <div className="relative flex min-h-0 flex-1 flex-col">
        <div
          ref={scroller}
          data-testid="message-list"
          role="region"
          aria-label={t(threadId ? 'thread.label' : 'timeline.label', { channel: channel.name })}
          tabIndex={0}
          onKeyDown={(event) => {
            if (event.key !== 'End' || event.target instanceof HTMLTextAreaElement) return moveFocus(event);
            event.preventDefault();
            onGoTo({ focus: 'end' });
          }}
          // With an opaque background, the browser scrolls the list without painting its rows again.
          className={`flex min-h-0 flex-1 flex-col overflow-x-hidden overflow-y-auto overscroll-contain bg-ground -outline-offset-2 [overflow-anchor:none] ${isAtEnd ? KEEPS_POINTER : ''}`}
        >
          {/* A short channel rests on its composer, and a short thread hangs from its root. */}
          <div className={threadId && items.length > 0 ? 'flex' : 'flex grow'}>
            {items.length === 0 && (
              <EmptyState
                icon={CloudDownload}
                title={t(mayBeOnline && !asksForPages ? 'timeline.loading' : 'timeline.notOnDevice')}
              >
                {!mayBeOnline && t('timeline.notOnDeviceHint')}
              </EmptyState>
            )}
          </div>
          <div className="grid shrink-0 items-center" style={{ height: startMargin }}>
            {state.older === 'missing' && <MissingEdge reading={reading} state={state} side="older" />}
          </div>
          <Virtualizer
            ref={list}
            startMargin={startMargin}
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
          <div className="shrink-0">
            {(items.length > 0 || asksForPages) && <ListEnd reading={reading} state={state} />}
          </div>
        </div>

        {!isAtEnd && (
          <div ref={cover} className="pointer-events-none absolute inset-x-3 bottom-2 flex justify-center gap-2">
            {parts && <parts.JumpDown reading={reading} inView={inView} onGoTo={onGoTo} />}
            {parts && <parts.JumpToMention reading={reading} inView={inView} onGoTo={onGoTo} />}
          </div>
        )}
      </div>
    </>
  );
}
