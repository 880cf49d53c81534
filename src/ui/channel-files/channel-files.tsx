import { CloudOff, Paperclip } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { filesOf } from '@/domain/messages/files';
import { useEngine } from '../engine-context';
import { EmptyState } from '../kit/empty-state';
import { t } from '../language/translate';
import { AskAgain, FoundList } from '../search/found-list';
import { createRun, useSearch } from '../search/use-search';
import { FileRow } from './file-row';

const shortfalls = {
  offline: 'channelFiles.offline',
  failed: 'channelFiles.failed',
  unasked: 'search.serverUnasked',
} as const;

/** A channel's files are what a search for "has a file" finds in it. */
export function ChannelFiles({ channelId }: { channelId: string }): ReactNode {
  const engine = useEngine();
  const run = useMemo(() => createRun(engine, { query: '', channelId, hasFile: true }), [engine, channelId]);
  const found = useSearch(run);
  const { results, hasMore, server, isBusy } = found;
  const isEmpty = results.length === 0;
  const mayAsk = server === 'failed' || server === 'unasked';
  const shortfall = mayAsk || server === 'offline' ? t(shortfalls[server]) : undefined;
  const retry = mayAsk && <AskAgain run={run} />;

  return (
    <div data-scroller className="flex min-h-0 flex-1 flex-col overflow-y-auto px-2">
      <div role="status" className="text-[0.8125rem] text-ink-soft">
        {isEmpty && isBusy && <p className="p-6 text-center">{t('channelFiles.looking')}</p>}
        {!isEmpty && shortfall && (
          <p className="mx-2 mt-3 rounded-lg bg-ink/5 px-3 py-2">
            {shortfall} {retry}
          </p>
        )}
      </div>
      <FoundList
        run={run}
        found={found}
        itemsOf={(message) =>
          filesOf(message)
            .filter(({ state, missing }) => state !== 'cancelled' || missing)
            .map((file) => <FileRow key={file.id} attachment={file} message={message} />)
        }
        ending={shortfall}
      />
      {isEmpty && !isBusy && !hasMore && (
        <EmptyState
          icon={shortfall ? CloudOff : Paperclip}
          title={shortfall ? t('channelFiles.noneOnDevice') : t('channelFiles.none')}
          action={retry}
        >
          {shortfall ?? t('channelFiles.noneHint')}
        </EmptyState>
      )}
    </div>
  );
}
