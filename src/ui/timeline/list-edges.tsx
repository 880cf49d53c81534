import type { ReactNode } from 'react';
import { pageOf } from '@/domain/rows/pages';
import { clipSpans, countPositions, type Span } from '@/engine/base/spans';
import type { TimelineState } from '@/engine/view/timeline';
import { useIsMetered, useMayBeOnline, useView } from '../engine-context';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { deferred } from '../overlays/load-deferred';
import { countLeftOutIn } from '../parcels/left-out';
import { Gap } from './dividers';
import type { Reading } from './reading';

const edgeNotes = {
  older: ['timeline.olderOnline', 'timeline.olderOffline'],
  newer: ['timeline.newerOnline', 'timeline.newerOffline'],
  // These need not be newer than the person's waiting replies, under which the note stands.
  replies: ['thread.missingOnline', 'thread.missingOffline'],
} as const;

interface EdgeProps {
  reading: Reading;
  state: TimelineState;
}

/** Whether the pages beside a list come only on request. Opening a thread asks for its replies. */
export function useAsksForPages({ threadId, channel }: Reading, { span }: TimelineState): boolean {
  return useIsMetered() && !threadId && channel.hasHistory && span[0] <= span[1];
}

/** Says that the list ends here only because the device holds no more. */
export function MissingEdge({ reading, state, side }: EdgeProps & { side: keyof typeof edgeNotes }): ReactNode {
  const [mayBeOnline, asks, parts] = [useMayBeOnline(), useAsksForPages(reading, state), useObservable(deferred)];
  const [online, offline] = edgeNotes[side];
  const note = (
    <p role="status" className="px-3 text-center text-[0.8125rem] leading-tight text-ink-soft">
      {t(mayBeOnline ? online : offline)}
    </p>
  );
  if (!asks) return state.messages.length > 0 && note;
  const page = pageOf(side === 'older' ? state.span[0] - 1 : state.span[1] + 1);
  return (
    parts && (
      <parts.FetchPage key={page} channelId={reading.channel.id} page={page} isOlder={side === 'older'}>
        {note}
      </parts.FetchPage>
    )
  );
}

/** What a catch-up that has stopped short means for this chat. An answer to a parcel says which chats it concerns. */
function useShortfall({ channel, threadId }: Reading): string | false {
  const mayBeOnline = useMayBeOnline();
  return useView((view) => {
    if (mayBeOnline || !view.isMidCatchUp) return false;
    if (!view.leftOut) return t('timeline.cutOff');
    const count = countLeftOutIn(view, channel.id);
    // The gaps may have said it all already.
    return count > (threadId ? 0 : countPositions(channel.waiting)) && t('timeline.leftOut', { count });
  });
}

/** Says why the list may end before the conversation does. */
export function ListEnd({ reading, state }: EdgeProps): ReactNode {
  const shortfall = useShortfall(reading);
  const { channel, threadId } = reading;
  if (state.newer === 'missing') {
    return (
      <div className="flex justify-center px-3 pt-3 pb-16">
        <MissingEdge reading={reading} state={state} side={threadId ? 'replies' : 'newer'} />
      </div>
    );
  }
  const beyond: Span = [(state.messages.findLast(({ place }) => place)?.place ?? 0) + 1, Infinity];
  const waiting = threadId || state.newer === 'held' ? 0 : countPositions(clipSpans(channel.waiting, ...beyond));
  return (
    <>
      {waiting > 0 && <Gap channel={channel} places={beyond} count={waiting} />}
      {shortfall && (
        <p role="status" className="px-3 pt-3 pb-1 text-center text-[0.8125rem] text-ink-soft">
          {shortfall}
        </p>
      )}
    </>
  );
}
