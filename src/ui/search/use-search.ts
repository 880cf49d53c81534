import { useEffect, useState } from 'react';
import { searchDevice } from '@/browser/web-worker/jobs';
import type { Search } from '@/domain/messages/search';
import type { MessageRow } from '@/domain/rows/row';
import { searchResultsOf } from '@/engine/search/results';
import type { Findings } from '@/engine/search/scan';
import type { MessageView } from '@/engine/view/message-view';
import type { View } from '@/engine/view/view';
import { useEngine, useLink, useView } from '../engine-context';
import { sentences, t } from '../language/translate';

// The device is searched with every keystroke, and the server once the typing pauses.
const SERVER_DELAY = 350;

const unansweredNotes = {
  asking: 'search.serverAsking',
  offline: 'search.serverOffline',
  failed: 'search.serverFailed',
} as const;

/** Null means that it could not be searched. An answer to an earlier search still shows until the new one is in. */
interface Answer<Value> {
  to: Search;
  value: Value | null;
}

function describeCoverage(
  device: Findings | null | undefined,
  server: 'done' | 'asking' | 'failed' | 'offline',
  isInOneChannel: boolean,
): string {
  if (device === undefined || device?.isComplete === false) return t('search.searching');
  if (server === 'done' && !device) return t(isInOneChannel ? 'search.serverHere' : 'search.serverEverywhere');
  const scanned = { count: device?.scannedCount ?? 0 };
  if (server === 'done') return t(isInOneChannel ? 'search.bothHere' : 'search.bothEverywhere', scanned);
  return sentences(device ? t('search.device', scanned) : t('search.deviceFailed'), t(unansweredNotes[server]));
}

function describeUnjoined({ channels }: View): string {
  const count = channels.filter(({ joined }) => !joined).length;
  return count > 0 ? t('search.unjoined', { count }) : '';
}

/** `search` must keep its identity, and is null while there is nothing to look for. */
export function useSearch(search: Search | null): { results: MessageView[]; coverage: string } {
  const engine = useEngine();
  const view = useView((current) => current);
  const isOnline = useLink(({ status }) => status === 'online');
  const [device, setDevice] = useState<Answer<Findings>>();
  const [server, setServer] = useState<Answer<MessageRow[]>>();

  useEffect(
    () => (search ? searchDevice(view.accountId, search, (value) => setDevice({ to: search, value })) : undefined),
    [view.accountId, search],
  );
  useEffect(() => {
    if (!search || !isOnline) return;
    let isCurrent = true;
    const keep = (value: MessageRow[] | null): void => void (isCurrent && setServer({ to: search, value }));
    const timer = setTimeout(
      () => void engine.messages.searchServer(search).then(keep, () => keep(null)),
      SERVER_DELAY,
    );
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [engine, search, isOnline]);

  if (!search) return { results: [], coverage: '' };
  const fromServer = server?.to === search ? (server.value ? 'done' : 'failed') : isOnline ? 'asking' : 'offline';

  const covered = describeCoverage(
    device?.to === search ? device.value : undefined,
    fromServer,
    search.channelId !== '',
  );
  return {
    results: searchResultsOf(view, search, [...(device?.value?.messages ?? []), ...(server?.value ?? [])]),
    coverage: search.channelId ? covered : sentences(covered, describeUnjoined(view)),
  };
}
