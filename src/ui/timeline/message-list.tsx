import { ArrowDown, ArrowUp, CloudDownload } from 'lucide-react';
import {
  Fragment,
  useEffect,
  useEffectEvent,
  useMemo,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Virtualizer } from 'virtua';
import { stopWaitingForFirstScreen } from '@/browser/first-screen';
import { MINUTE } from '@/domain/time';
import type { ChannelView } from '@/engine/view/channel-view';
import type { Timeline, TimelineState } from '@/engine/view/timeline';
import { formatUnread } from '../channels/unread-badge';
import { useMayBeOnline, useSetting } from '../engine-context';
import { Button } from '../kit/button';
import { EmptyState } from '../kit/empty-state';
import { focusComposer } from '../kit/focus';
import { startOfDay } from '../kit/format';
import { useHasPainted } from '../kit/frames';
import { useNow, useObservable } from '../kit/hooks';
import { MessageRow } from '../messages/message-row';
import { ChannelStart, DayDivider, NewMessagesLine } from './dividers';
import { continuesGroup, isMessage, itemsOf, type Item } from './items';
import { rowsToFillWindow, TYPICAL_ROW } from './row-guesses';
import { useTabMemory } from './tab-memory';
import { useLineOutOfSight } from './use-line-out-of-sight';
import { useOneEndAtATime } from './use-one-end-at-a-time';
import { useReading } from './use-reading';
import { useRowsToKeep } from './use-rows-to-keep';
import { useTimelineScroll, type Destination } from './use-timeline-scroll';

const FLOATING = 'pointer-events-auto rounded-full! border bg-raised! shadow-float';
// The list turns the pointer off whenever it scrolls, so each new message would swallow clicks and restyle every row.
const KEEPS_POINTER = '*:pointer-events-auto!';
// It also hides rows until they are measured. The first ones are before any paint, so that only styles them twice.
const SHOWS_UNMEASURED = '*:*:visible!';
// About as many short messages as fit on a screen.
const SCREENFUL = 12;

const BUFFER_AT_END = 300;

interface MessageListProps {
  channel: ChannelView;
  timeline: Timeline;
  state: TimelineState;
  destination: Destination;
  /** A link's message is still being looked for, so what shows meanwhile does not count as read. */
  isPassingThrough: boolean;
  onGoTo: (destination: Destination) => void;
  onReachEnd: () => void;
}

/** Messages are no tab stops: the arrow keys move through them. */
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
  isPassingThrough,
  onGoTo,
  onReachEnd,
}: MessageListProps): ReactNode {
  const mayBeOnline = useMayBeOnline();
  const rendersAll = useSetting('accessibility.screenReaderMode');
  const today = startOfDay(useNow(MINUTE));

  const [seenUpTo, setSeenUpTo] = useState(destination.focus === 'end' ? Infinity : 0);
  const firstNew = useReading(channel, state.messages, isPassingThrough ? 0 : seenUpTo);
  const { items, shift } = useOneEndAtATime(useMemo(() => itemsOf(state, today), [state, today]));
  const { scroller, list, isAtEnd, inView, onScroll, onMeasured } = useTimelineScroll({
    timeline,
    items,
    reachesEnd: state.newer === 'none',
    destination,
  });
  const nowSeenUpTo = isAtEnd ? Infinity : (inView?.last ?? 0);
  if (nowSeenUpTo !== seenUpTo) setSeenUpTo(nowSeenUpTo);
  const reachEnd = useEffectEvent(() => isPassingThrough || onReachEnd());
  useEffect(() => void (isAtEnd && reachEnd()), [isAtEnd]);

  const hasPainted = useHasPainted();
  useEffect(() => void (hasPainted && stopWaitingForFirstScreen()), [hasPainted]);

  const memory = useTabMemory();
  const editingIds = useObservable(memory.edits.shownIds);
  // Rows above the screen come after the first frame.
  const bufferAtEnd = hasPainted ? BUFFER_AT_END : 0;
  const rowsAtEnd = !isAtEnd ? 0 : hasPainted ? (innerHeight + bufferAtEnd) / TYPICAL_ROW : rowsToFillWindow(items);
  const rowsToKeep = useRowsToKeep(items, { rendersAll, editingIds, rowsAtEnd, isOpening: !hasPainted });
  const place = isAtEnd ? null : inView?.first;
  useEffect(() => {
    if (place === null) memory.places.delete(channel.id);
    else if (Number.isFinite(place)) memory.places.set(channel.id, place as number);
  }, [memory, channel.id, place]);

  const isLineOutOfSight = useLineOutOfSight({
    scroller,
    line: firstNew,
    isFarUp: (channel.latest?.position ?? 0) - (firstNew ?? 0) > SCREENFUL,
    firstInView: place ?? null,
  });
  const { unreadCount } = channel;
  const isAtMissingEdge =
    state.older === 'missing' &&
    (state.messages.length < SCREENFUL || (!isAtEnd && inView?.first === state.messages[0]?.position));

  const renderItem = (item: Item, index: number): ReactElement => {
    if (!isMessage(item)) {
      if (item.day === undefined) return <ChannelStart key={item.id} channel={channel} />;
      return <DayDivider key={item.id} time={item.day} today={today} />;
    }
    const isFirstNew = firstNew !== null && item.position === firstNew;
    return (
      <Fragment key={item.id}>
        {isFirstNew && <NewMessagesLine />}
        <MessageRow
          message={item}
          startsGroup={isFirstNew || !continuesGroup(items[index - 1], item)}
          isEditing={editingIds.has(item.id)}
          isHighlighted={item.id === destination.messageId}
        />
      </Fragment>
    );
  };

  return (
    <div className="relative flex min-h-0 flex-1 flex-col">
      <div
        ref={scroller}
        data-testid="message-list"
        role="region"
        aria-label={`Messages in ${channel.name}`}
        tabIndex={0}
        onKeyDown={(event) => {
          if (event.key !== 'End' || event.target instanceof HTMLTextAreaElement) return moveFocus(event);
          event.preventDefault();
          onGoTo({ focus: 'end' });
        }}
        // With a ground of its own, the browser scrolls it without painting its rows again.
        className={`flex min-h-0 flex-1 flex-col overflow-x-hidden overflow-y-auto overscroll-contain bg-ground -outline-offset-2 [overflow-anchor:none] ${isAtEnd ? KEEPS_POINTER : ''} ${hasPainted ? '' : SHOWS_UNMEASURED}`}
      >
        <div className="flex grow">
          {items.length === 0 && (
            <EmptyState
              icon={CloudDownload}
              title={mayBeOnline ? 'Getting the messages…' : 'These messages are not on this device yet'}
            >
              {!mayBeOnline && 'They load once you are online. You can write in the meantime.'}
            </EmptyState>
          )}
        </div>
        <Virtualizer
          ref={list}
          data={items}
          shift={shift}
          // Rows must be measured before a quick scroll brings them into view, or they would push the others.
          bufferSize={isAtEnd ? bufferAtEnd : 900}
          itemSize={TYPICAL_ROW}
          onScroll={onScroll}
          onResize={onMeasured}
          keepMounted={rowsToKeep}
        >
          {renderItem}
        </Virtualizer>
      </div>

      <div className="pointer-events-none absolute inset-x-3 top-2 flex justify-center">
        {isAtMissingEdge && items.length > 0 ? (
          <p role="status" className={`${FLOATING} px-3 py-1 text-center text-[0.8125rem] text-ink-soft`}>
            {mayBeOnline ? 'Getting older messages…' : 'Older messages load once you are online.'}
          </p>
        ) : (
          firstNew !== null &&
          isLineOutOfSight && (
            <Button small className={FLOATING} onClick={() => onGoTo({ focus: firstNew })}>
              <ArrowUp className="size-3.5" /> First new message
            </Button>
          )
        )}
      </div>
      {!isAtEnd && (
        <div className="pointer-events-none absolute inset-x-3 bottom-2 flex justify-center">
          <Button
            small
            className={FLOATING}
            onClick={() => {
              onGoTo({ focus: 'end' });
              focusComposer();
            }}
          >
            <ArrowDown className="size-3.5" />{' '}
            {unreadCount > 0
              ? `${formatUnread(unreadCount)} new message${unreadCount > 1 ? 's' : ''}`
              : 'Jump to latest'}
          </Button>
        </div>
      )}
    </div>
  );
}
