import { CloudOff, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SearchRun } from '@/engine/search/search-run';
import type { View } from '@/engine/view/view';
import { useView } from '../engine-context';
import { Button } from '../kit/button';
import { EmptyState } from '../kit/empty-state';
import { sentences, t } from '../language/translate';
import { AskAgain, FoundList } from './found-list';
import { SearchResult } from './search-result';
import { useSearch, type Found } from './use-search';

const unansweredNotes = {
  unasked: 'search.serverUnasked',
  asking: 'search.serverAsking',
  offline: 'search.serverOffline',
  failed: 'search.serverFailed',
} as const;

function channelsAsked({ channels }: View, channelId: string | null | undefined): View['channels'] {
  return channelId ? channels.filter(({ id }) => id === channelId) : channels;
}

/** Names the chats of which the device has nothing to search. */
function describeUnsearched(channels: View['channels']): string {
  const undownloaded = channels.filter(({ joined, hasHistory }) => joined && !hasHistory).length;
  const unjoined = channels.filter((channel) => !channel.joined && !channel.private).length;
  return sentences(
    undownloaded > 0 && t('search.undownloaded', { count: undownloaded }),
    unjoined > 0 && t('search.unjoined', { count: unjoined }),
  );
}

function describeCoverage({ device, server }: Found, isInOneChannel: boolean, unsearched: string): string {
  if (server === 'done') return t(isInOneChannel ? 'search.allHere' : 'search.allEverywhere');
  if (device === 'searching') return t('search.searching');
  return sentences(
    device === 'failed' ? t('search.deviceFailed') : t('search.device', device),
    t(unansweredNotes[server]),
    server !== 'asking' && unsearched,
  );
}

interface SearchResultsProps {
  run: SearchRun;
  /** Unset while there are none. */
  onClearFilters: (() => void) | undefined;
}

export function SearchResults({ run, onClearFilters }: SearchResultsProps): ReactNode {
  const found = useSearch(run);
  const { results, hasMore, server, isBusy } = found;
  const { terms, channelId } = run.criteria;
  const unsearched = useView((view) => describeUnsearched(channelsAsked(view, channelId)));
  const count = { count: results.length };
  const isWhole = server === 'done';
  const retry = (server === 'failed' || server === 'unasked') && <AskAgain run={run} />;

  return (
    <>
      <p role="status" data-testid="search-coverage" className="min-h-4 px-2 text-xs text-ink-soft">
        {results.length > 0 && !isBusy && (
          <span className="font-semibold">{hasMore ? t('search.overCount', count) : t('search.count', count)} </span>
        )}
        {describeCoverage(found, Boolean(channelId), unsearched)} {retry}
      </p>
      <FoundList
        run={run}
        found={found}
        itemsOf={(message) => <SearchResult key={message.id} message={message} terms={terms} />}
        ending={
          <>
            {isWhole ? t('search.end') : t(unansweredNotes[server])} {retry}
          </>
        }
      />
      {results.length === 0 && !isBusy && !hasMore && (
        <EmptyState
          icon={isWhole ? SearchX : CloudOff}
          title={isWhole ? t('search.noMatch') : t('search.noMatchOnDevice')}
          action={onClearFilters && <Button onClick={onClearFilters}>{t('search.clearFilters')}</Button>}
        >
          {server !== 'unasked' && t(server === 'offline' ? 'search.resumesOnline' : 'search.noMatchHint')}
        </EmptyState>
      )}
    </>
  );
}
