import { useEffect, useMemo } from 'react';
import { searchDevice } from '@/browser/web-worker/jobs';
import type { Search } from '@/domain/messages/search-criteria';
import type { Engine } from '@/engine/engine';
import { searchResultsOf } from '@/engine/search/results';
import { SearchRun, type SearchState } from '@/engine/search/search-run';
import type { MessageView } from '@/engine/view/message-view';
import { useIsMetered, useLink, useMayBeOnline, useView } from '../engine-context';
import { useObservable } from '../kit/hooks';

// The device is searched with every keystroke, and the server once the typing pauses.
const SERVER_DELAY = 350;

export interface Found extends Pick<SearchState, 'hasMore' | 'device'> {
  results: MessageView[];
  /** `unasked`: a metered device asks it only on request. */
  server: 'unasked' | 'asking' | 'offline' | 'failed' | 'done';
  /** An answer is still to come, so an empty list means nothing yet. */
  isBusy: boolean;
}

export function createRun({ view, messages, ports }: Engine, search: Search, earlier?: SearchRun | null): SearchRun {
  return new SearchRun(
    {
      view,
      scanDevice: (scan, report) => searchDevice(ports.database, scan, report),
      askServer: (...request) => messages.searchServer(...request),
    },
    search,
    earlier?.state.get().rows,
  );
}

/** Keeps a search going while its component is shown. */
export function useSearch(run: SearchRun): Found {
  const view = useView((current) => current);
  const isOnline = useLink(({ status }) => status === 'online');
  const mayBeOnline = useMayBeOnline();
  const isMetered = useIsMetered();
  const { rows, hasMore, device, server: need } = useObservable(run.state);

  useEffect(() => run.open(), [run]);
  useEffect(() => {
    if (!isOnline || isMetered) return;
    const timer = setTimeout(() => run.allowServer(true), run.search.query ? SERVER_DELAY : 0);
    return () => {
      clearTimeout(timer);
      run.allowServer(false);
    };
  }, [run, isOnline, isMetered]);

  const results = useMemo(() => searchResultsOf(view, run.criteria, rows), [view, run, rows]);
  const unanswered = need !== 'needed' ? need : isMetered ? 'unasked' : 'asking';
  const server = need === 'done' || mayBeOnline ? unanswered : 'offline';
  return { results, hasMore, device, server, isBusy: device === 'searching' || server === 'asking' };
}
