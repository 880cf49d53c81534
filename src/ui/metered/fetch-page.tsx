import { useEffect, useState, type ReactNode } from 'react';
import { PAGE_SIZE } from '@/domain/rows/pages';
import { useEngine } from '../engine-context';
import { Button } from '../kit/button';
import { t } from '../language/translate';
import { formatCost } from './cost';

interface FetchPageProps {
  channelId: string;
  page: number;
  isOlder: boolean;
  /** Shown once the page has been asked for. */
  children: ReactNode;
}

/** Offers a page of history with its cost. */
export function FetchPage({ channelId, page, isOlder, children }: FetchPageProps): ReactNode {
  const { messages, sync } = useEngine();
  const [isAsked, setIsAsked] = useState(false);
  useEffect(
    () => (isAsked ? messages.watchPages([{ channelId, page }]) : undefined),
    [messages, channelId, page, isAsked],
  );
  const ask = (): void => {
    setIsAsked(true);
    // After a failure, a metered link may never be tried again by itself.
    if (sync.link.state.get().status === 'offline') sync.link.check();
  };
  if (isAsked) return children;
  return (
    <Button small className="mx-3 justify-self-center" onClick={ask}>
      {t(isOlder ? 'metered.fetchOlder' : 'metered.fetchNewer', { size: formatCost(PAGE_SIZE) })}
    </Button>
  );
}
