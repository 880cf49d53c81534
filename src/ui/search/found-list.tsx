import { useEffect, useRef, type ReactNode } from 'react';
import { SEARCH_RESULTS } from '@/domain/messages/search-criteria';
import { groupBy } from '@/domain/primitives/group-by';
import { MINUTE } from '@/domain/primitives/time';
import type { SearchRun } from '@/engine/search/search-run';
import type { MessageView } from '@/engine/view/message-view';
import { TextButton } from '../kit/button';
import { formatDay, startOfDay } from '../kit/format';
import { useNow, useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { formatCost } from '../metered/cost';
import { useIsNear } from './use-is-near';
import type { Found } from './use-search';

function MoreOnScroll({ run }: { run: SearchRun }): ReactNode {
  const marker = useRef<HTMLDivElement>(null);
  const isNear = useIsNear(marker);
  useEffect(() => void (isNear && run.showMore()), [isNear, run]);
  return <div ref={marker} />;
}

/** After a failure, or on a metered link for the first time. */
export function AskAgain({ run }: { run: SearchRun }): ReactNode {
  const hasFailed = useObservable(run.state).server === 'failed';
  return (
    <TextButton className="text-accent-ink" onClick={() => run.allowServer(true)}>
      {hasFailed ? t('action.tryAgain') : t('search.askServer', { size: formatCost(SEARCH_RESULTS) })}
    </TextButton>
  );
}

interface FoundListProps {
  run: SearchRun;
  found: Found;
  /** The list items for one message. */
  itemsOf: (message: MessageView) => ReactNode;
  /** What stands below the last of them, once no more are to come. */
  ending: ReactNode;
}

/** Messages under the days that their channels show them in, with more as the end comes near. */
export function FoundList({ run, found, itemsOf, ending }: FoundListProps): ReactNode {
  const { results, hasMore, device, isBusy } = found;
  const now = useNow(MINUTE);
  const days = groupBy(results, ({ arrivedAt }) => startOfDay(arrivedAt ?? now));
  // A slow server holds back nothing that the device has (G7).
  const mayGoOn = hasMore && device !== 'searching';
  return (
    <>
      {Array.from(days, ([day, messages]) => (
        <div key={day}>
          <h2 className="px-2 pt-4 pb-1 text-xs font-semibold text-ink-soft">{formatDay(day, now)}</h2>
          <ul>{messages.map(itemsOf)}</ul>
        </div>
      ))}
      {mayGoOn && <MoreOnScroll key={results.length} run={run} />}
      {results.length > 0 && (
        <p className="px-2 py-6 text-center text-[0.8125rem] text-ink-soft">
          {hasMore || isBusy ? t('search.lookingForMore') : ending}
        </p>
      )}
    </>
  );
}
