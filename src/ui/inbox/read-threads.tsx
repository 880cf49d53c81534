import { useState, type ReactNode } from 'react';
import { threadPath } from '@/domain/protocol/app-paths';
import type { FollowView } from '@/engine/view/follows';
import type { View } from '@/engine/view/view';
import { useChannel, useMessagesAt } from '../engine-context';
import { Button } from '../kit/button';
import { t } from '../language/translate';
import { ThreadSummary } from '../threads/thread-summary';
import { Card } from './card';
import { CardItem } from './card-list';
import { usePlace } from './place';
import { messageIn, PointedMessage, type Found } from './pointed-message';

const STEP = 20;

/**
 * The followed threads with nothing unread. Only a root knows when it was last answered, so they are read newest root
 * first, which is the order of their ids.
 */
export function readThreadsOf(follows: View['follows']): FollowView[] {
  return [...follows.values()]
    .filter(({ lastUnread }) => !lastUnread)
    .sort((first, second) => (first.id < second.id ? 1 : -1));
}

function lastActivityOf(found: Found): number {
  const root = messageIn(found);
  return root?.thread?.lastReplyAt ?? root?.writtenAt ?? 0;
}

function ReadThread({ follow: { id, channelId }, found }: { follow: FollowView; found: Found }): ReactNode {
  const place = usePlace(useChannel(channelId), true);
  const root = messageIn(found);
  return (
    <CardItem testId="followed-thread">
      <Card href={threadPath(channelId, id)} {...place}>
        <PointedMessage channelId={channelId} found={found} shown="excerpt" />
        <div className="ps-11.5">{root && <ThreadSummary root={root} hasDraft={false} />}</div>
      </Card>
    </CardItem>
  );
}

export function ReadThreads({ follows }: { follows: FollowView[] }): ReactNode {
  const [count, setCount] = useState(STEP);
  const shown = follows.slice(0, count);
  const roots = useMessagesAt(
    shown.map(({ id, channelId, rootPosition }) => ({ channelId, messageId: id, position: rootPosition })),
  );
  const rows = shown
    .map((follow, index) => ({ follow, found: roots[index] }))
    .sort((first, second) => lastActivityOf(second.found) - lastActivityOf(first.found));
  return (
    <section className="mx-auto grid w-full max-w-3xl grid-cols-1 gap-2 p-2 md:p-4">
      <h2 className="px-2 text-[0.8125rem] font-semibold text-ink-soft">{t('inbox.readThreads')}</h2>
      <ul className="grid grid-cols-1 gap-2">
        {rows.map((row) => (
          <ReadThread key={row.follow.id} {...row} />
        ))}
      </ul>
      {follows.length > count && <Button onClick={() => setCount(count + STEP)}>{t('inbox.moreThreads')}</Button>}
    </section>
  );
}
