import { Fragment, type ReactElement } from 'react';
import { coversPosition } from '@/engine/base/spans';
import type { TimelineState } from '@/engine/view/timeline';
import { useObservable } from '../kit/hooks';
import { MessageRow } from '../messages/message-row';
import { useTabMemory } from '../tab-memory';
import { useDraftedThreads } from '../threads/use-drafted-threads';
import type { Destination } from './destination';
import { DayDivider, Gap, NewMessagesLine, RemovedLine, RepliesDivider, Welcome } from './dividers';
import { continuesGroup, countMissing, isMessage, placesUpTo, type Item } from './items';
import type { Reading } from './reading';

interface Options {
  reading: Reading;
  state: TimelineState;
  items: Item[];
  destination: Destination;
  today: number;
  /** The place that the "new" line stands above. */
  firstNew: number | null;
}

/** Returns the function that draws each item of a list. */
export function useItemRenderer({
  reading,
  state,
  items,
  destination,
  today,
  firstNew,
}: Options): (item: Item, index: number) => ReactElement {
  const { channel, threadId } = reading;
  const { focus, wanted } = destination;
  const { edits } = useTabMemory();
  const editingIds = useObservable(edits.shownIds);
  const draftedThreads = useDraftedThreads(channel.id);

  return function renderItem(item, index) {
    if (!isMessage(item)) {
      if (item.day !== undefined)
        return <DayDivider key={item.id} channelId={channel.id} time={item.day} today={today} />;
      if (item.id === 'welcome') return <Welcome key={item.id} channel={channel} />;
      if (item.id === 'removed') return <RemovedLine key={item.id} days={channel.removed?.days ?? 0} />;
      return <RepliesDivider key={item.id} count={state.root?.thread?.count ?? 0} />;
    }
    const places = placesUpTo(items, index, state);
    const missing = countMissing(places, state);
    const isFirstNew = firstNew !== null && places !== null && coversPosition([places], firstNew);
    return (
      <Fragment key={item.id}>
        {isFirstNew && <NewMessagesLine />}
        {places && missing > 0 && <Gap channel={channel} places={places} count={missing} />}
        <MessageRow
          message={item}
          startsGroup={isFirstNew || missing > 0 || !continuesGroup(items[index - 1], item)}
          hasDraftReply={draftedThreads.includes(item.id)}
          isEditing={editingIds.has(item.id) && edits.isShownIn(threadId, item)}
          isHighlighted={wanted !== undefined && (wanted.id ? wanted.id === item.id : item.place === focus)}
          isUnreadMention={item.place !== null && reading.unreadMentionPositions.includes(item.place)}
        />
      </Fragment>
    );
  };
}
