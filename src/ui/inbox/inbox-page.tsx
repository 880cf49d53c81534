import { ArrowUp, CheckCheck, Layers } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import type { InboxItem } from '@/engine/view/inbox';
import { useEngine, useView } from '../engine-context';
import { Button } from '../kit/button';
import { useIsNarrow } from '../kit/hooks';
import { sentences, t } from '../language/translate';
import { PageHeader } from '../layout/page-header';
import { navigate, useRoute } from '../navigation';
import { ConfirmDialog } from '../overlays/confirm-dialog';
import { openOverlay } from '../overlays/overlay-host';
import { CardList } from './card-list';
import { stopsOf } from './catch-up-stops';
import { FilterBar } from './filter-bar';
import { filterOf, filters, type Filter } from './filters';
import { NothingLeft, useFreshness } from './freshness';
import { InboxRow } from './inbox-row';
import { OrderRow } from './order-row';
import { ReadThreads, readThreadsOf } from './read-threads';
import { useLingering } from './use-lingering';
import { useSortedInbox } from './use-sorted-inbox';
import { useSteadyList } from './use-steady-list';

function CatchUpButton(): ReactNode {
  const hasStops = useView((view) => stopsOf(view).length > 0);
  return (
    <Button small look={hasStops ? 'primary' : 'plain'} onClick={() => navigate('/inbox/catch-up')}>
      <Layers className="size-4 shrink-0" />
      {t('catchUp.title')}
    </Button>
  );
}

/** For a narrow window, whose header has no room for the button. */
function CatchUpRow({ count }: { count: number }): ReactNode {
  const orderCount = useView(({ inbox }) => inbox.filter(({ kind }) => kind === 'order').length);
  return (
    <div className="flex shrink-0 items-center justify-between gap-3 ps-4 pe-2 pt-2 text-sm text-ink-soft">
      {count === 0 && orderCount > 0
        ? t('catchUp.ordersLeft', { count: orderCount })
        : t('inbox.unreadConversations', { count })}
      <CatchUpButton />
    </div>
  );
}

interface ItemsProps {
  current: InboxItem[];
  filter: Filter;
  /** For an urgent message that has been seen. */
  onLetGo: (key: string) => void;
}

function Items({ current, filter, onLetGo }: ItemsProps): ReactNode {
  const [answeredKey, setAnsweredKey] = useState<string>();
  const { items, newCount, showNew, release, scrollerProps } = useSteadyList(current, answeredKey);
  const { state, asOf } = useFreshness();
  const stopCount = useView((view) => stopsOf(view).filter(({ order }) => !order).length);
  const isNarrow = useIsNarrow();
  const scroller = useRef<HTMLDivElement>(null);

  const follows = useView((view) => view.follows);
  const readThreads = filter === 'threads' ? readThreadsOf(follows) : [];
  const isEmpty = items.length + readThreads.length === 0;

  const letGo = (key: string): void => {
    release(key);
    onLetGo(key);
  };
  const goToNew = (): void => {
    showNew();
    scroller.current?.scrollTo({ top: 0 });
  };
  const hasOtherUnread = filter === 'all' && stopCount > 0;
  return (
    <div className="relative flex min-h-0 flex-1 flex-col">
      <div ref={scroller} {...scrollerProps} className="flex min-h-0 flex-1 flex-col overflow-y-auto">
        {isNarrow && items.length + stopCount > 0 && <CatchUpRow count={stopCount} />}
        {isEmpty && (
          <NothingLeft
            title={t(hasOtherUnread ? 'inbox.empty' : filters[filter].empty)}
            hint={hasOtherUnread ? t('inbox.channelsUnread') : t('inbox.emptyHint')}
          />
        )}
        {items.length > 0 && (
          <CardList label={t('inbox.title')} items={items}>
            {(item) =>
              item.kind === 'order' ? (
                <OrderRow key={item.key} item={item} onDone={letGo} />
              ) : (
                <InboxRow
                  key={item.key}
                  item={item}
                  isAnswering={item.key === answeredKey}
                  onAnswering={setAnsweredKey}
                  onDone={release}
                />
              )
            }
          </CardList>
        )}
        {readThreads.length > 0 && <ReadThreads follows={readThreads} />}
        {!isEmpty && state === 'offline' && (
          <p className="px-4 pb-4 text-center text-[0.8125rem] text-ink-soft">{asOf}</p>
        )}
      </div>
      <div role="status" className="pointer-events-none absolute inset-x-0 top-2 flex justify-center">
        {newCount > 0 && (
          <Button look="primary" small className="pointer-events-auto rounded-full! shadow-float" onClick={goToNew}>
            <ArrowUp className="size-4" />
            {t('inbox.showNew', { count: newCount })}
          </Button>
        )}
      </div>
    </div>
  );
}

function MarkAllRead(): ReactNode {
  const { commands } = useEngine();
  const hasUnread = useView(
    ({ inbox, channels }) =>
      inbox.some(({ kind }) => kind !== 'order') || channels.some((each) => each.unreadCount > 0),
  );
  const hasOrders = useView(({ inbox }) => inbox.some(({ kind }) => kind === 'order'));
  const ask = (): void =>
    openOverlay(() => (
      <ConfirmDialog
        title={t('inbox.markAllTitle')}
        description={sentences(t('inbox.markAllHint'), hasOrders && t('inbox.ordersStay'))}
        confirmLabel={t('inbox.markAll')}
        onConfirm={() => commands.markAllRead()}
      />
    ));
  return (
    <Button small look="quiet" title={t('inbox.markAll')} disabled={!hasUnread} onClick={ask}>
      <CheckCheck className="size-4.5" />
      <span className="max-lg:sr-only">{t('inbox.markAll')}</span>
    </Button>
  );
}

export function InboxPage(): ReactNode {
  // Renders again whenever the address changes.
  useRoute();
  const filter = filterOf(location.search);
  const channels = useView((view) => view.channels);
  const [inbox, letGo] = useLingering();
  const sorted = useSortedInbox(inbox);
  const isNarrow = useIsNarrow();
  return (
    <>
      <PageHeader title={isNarrow ? t('layout.inboxTab') : t('inbox.title')}>
        <MarkAllRead />
        {!isNarrow && <CatchUpButton />}
      </PageHeader>
      <div className="shrink-0 border-b">
        <FilterBar chosen={filter} />
      </div>
      {sorted ? (
        <Items
          key={filter}
          filter={filter}
          current={sorted.filter((item) => filters[filter].matches(item, channels))}
          onLetGo={letGo}
        />
      ) : (
        <div className="flex-1" />
      )}
    </>
  );
}
