import { Check, Mail, Undo2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { threadPath } from '@/domain/protocol/app-paths';
import type { ChannelView } from '@/engine/view/channel-view';
import { ChannelEmblem } from '../channels/channel-icon';
import { markChannelRead } from '../channels/mark-channel-read';
import { useEngine, useView } from '../engine-context';
import { CannotShow, ErrorBoundary } from '../error-boundary';
import { Button, IconButton, onSingleClick } from '../kit/button';
import { EmptyState } from '../kit/empty-state';
import { useObservable } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { PageHeader } from '../layout/page-header';
import { chatPath, Link, navigate } from '../navigation';
import { Conversation } from '../timeline/conversation';
import { placeOfStop, stopsOf, type Place, type Stop } from './catch-up-stops';
import { NothingLeft } from './freshness';
import { recall, remember } from './history-memory';
import { OrderVisit } from './order-visit';
import { usePlace } from './place';
import { TimeAway } from './time-away';
import { UnreadCount } from './unread-count';

interface VisitProps {
  channel: ChannelView;
  threadId: string | undefined;
  progress: string;
  onNext: () => void;
}

/** Looking marks nothing here, or "Keep unread" would come too late. */
function Visit({ channel, threadId, progress, onNext }: VisitProps): ReactNode {
  const engine = useEngine();
  const follow = useView((view) => (threadId ? view.follows.get(threadId) : undefined));
  const { unread = [], unreadCount = 0 } = (threadId ? follow : channel) ?? {};
  const markRead = async (): Promise<void> => {
    if (threadId) await engine.commands.markSeen(channel.id, unread, threadId);
    else await markChannelRead(engine, channel);
    onNext();
  };
  const { heading } = usePlace(channel, threadId !== undefined);
  return (
    <>
      <div className="flex shrink-0 flex-wrap items-center gap-x-4 gap-y-1 border-b px-3 py-2 md:px-5">
        <div aria-live="polite" className="flex min-w-0 flex-1 basis-64 items-center gap-2">
          <ChannelEmblem channel={channel} />
          <h2 className="flex min-w-0 font-semibold">
            <Link
              href={threadId ? threadPath(channel.id, threadId) : chatPath(channel.id)}
              className="flex min-w-0 hover:underline"
            >
              <bdi className="line-clamp-2 wrap-anywhere">{heading}</bdi>
            </Link>
          </h2>
          {unreadCount > 0 && <UnreadCount count={unreadCount} />}
          <span className="ms-auto shrink-0 text-[0.8125rem] text-ink-soft tabular-nums">{progress}</span>
        </div>
        <div className="grid grid-cols-2 gap-2 max-md:w-full">
          <Button onClick={onSingleClick(onNext)}>
            <Mail className="size-4 shrink-0 max-sm:hidden" />
            {t('catchUp.keep')}
          </Button>
          <Button look="primary" onClick={onSingleClick(() => attempt(markRead()))}>
            <Check className="size-4 shrink-0 max-sm:hidden" />
            {t('action.markRead')}
          </Button>
        </div>
      </div>
      <ErrorBoundary key={threadId ?? channel.id} fallback={<CannotShow />}>
        <Conversation channel={channel} threadId={threadId} keepsUnread />
      </ErrorBoundary>
    </>
  );
}

function Ending({ stops, onRestart }: { stops: Stop[]; onRestart: () => void }): ReactNode {
  const orderCount = stops.filter(({ order }) => order).length;
  const unreadCount = stops.length - orderCount;
  const hasQuietUnread = useView(({ channels }) => channels.some((each) => each.unreadCount > 0 && !each.archived));
  const back = <Button onClick={() => navigate('/inbox')}>{t('catchUp.toInbox')}</Button>;
  if (stops.length === 0) {
    const hint = hasQuietUnread ? t('catchUp.quietLeftOut') : t('catchUp.nothingUnread');
    return <NothingLeft title={t('inbox.caughtUp')} hint={hint} action={back} />;
  }
  const actions = (
    <span className="flex flex-wrap justify-center gap-2">
      <Button onClick={onRestart}>{t('catchUp.again')}</Button>
      {back}
    </span>
  );
  return (
    <EmptyState icon={Mail} title={t('catchUp.end')} action={actions}>
      {sentences(
        orderCount > 0 && t('catchUp.ordersLeft', { count: orderCount }),
        unreadCount > 0 && t('catchUp.stillUnread', { count: unreadCount }),
      )}
    </EmptyState>
  );
}

export function CatchUpPage(): ReactNode {
  const view = useObservable(useEngine().view);
  const [passed, setPassed] = useState(() => recall().passed ?? []);
  useEffect(() => remember({ passed }), [passed]);
  // The stop on screen stays until the person moves on, whatever arrives or is read elsewhere.
  const [current, setCurrent] = useState<Place>();
  const stops = stopsOf(view);
  const ahead = stops.filter(({ key }) => key !== current?.key && !passed.includes(key));
  const channel = view.channels.find(({ id, joined }) => joined && id === current?.channelId);
  if (!channel && current !== ahead[0]) setCurrent(ahead[0]);

  const moveOn = (from: Place): void => {
    setPassed((keys) => [...new Set(keys).add(from.key)]);
    setCurrent((shown) => (shown === from ? undefined : shown));
  };
  const previous = passed.flatMap((key) => placeOfStop(view, key) ?? []).at(-1);
  const goBack = (to: Place): void => {
    setPassed(passed.slice(0, passed.indexOf(to.key)));
    setCurrent(to);
  };
  const total = passed.length + 1 + ahead.length;
  const progress = t('catchUp.progress', { number: passed.length + 1, total });
  return (
    <>
      <PageHeader title={t('catchUp.title')}>
        <IconButton
          icon={Undo2}
          label={t('catchUp.previous')}
          className="rtl:-scale-x-100"
          disabled={!previous}
          onClick={() => previous && goBack(previous)}
        />
      </PageHeader>
      {current && channel ? (
        <>
          <p className="shrink-0 bg-ink/3 px-3 py-1.5 text-[0.8125rem] text-ink-soft md:px-5">
            <TimeAway stops={stops} />
          </p>
          <div
            role="progressbar"
            aria-label={progress}
            aria-valuemax={total}
            aria-valuenow={passed.length}
            className="bg-line"
          >
            <div className="h-0.5 bg-accent" style={{ width: `${(100 * passed.length) / total}%` }} />
          </div>
          {current.order ? (
            <OrderVisit channel={channel} order={current.order} progress={progress} onNext={() => moveOn(current)} />
          ) : (
            <Visit channel={channel} threadId={current.threadId} progress={progress} onNext={() => moveOn(current)} />
          )}
        </>
      ) : (
        <Ending stops={stops} onRestart={() => setPassed([])} />
      )}
    </>
  );
}
