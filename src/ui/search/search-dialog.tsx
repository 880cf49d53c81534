import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { SEARCH_RESULTS, termsOf } from '@/domain/messages/search';
import { messagePath } from '@/domain/protocol/app-paths';
import type { MessageView } from '@/engine/view/message-view';
import { useChannel, useSetting, useView } from '../engine-context';
import { byName, formatDateAndTime } from '../kit/format';
import { PickList } from '../kit/pick-list';
import { Select } from '../kit/select';
import { sentences, t } from '../language/translate';
import { navigate } from '../navigation';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';
import { Avatar } from '../people/avatar';
import { useName } from '../people/names';
import { useTabMemory } from '../tab-memory';
import { Excerpt } from './excerpt';
import { useSearch } from './use-search';

function Result({ message, terms }: { message: MessageView; terms: string[] }): ReactNode {
  const channel = useChannel(message.channelId);
  return (
    <>
      <Avatar userId={message.authorId} className="mt-0.5 size-8 self-start" />
      <span className="grid min-w-0 flex-1 grid-cols-1">
        <span className="flex items-baseline gap-2 text-[0.8125rem] text-ink-soft">
          <bdi className="truncate font-semibold text-ink">{useName(message.authorId)}</bdi>
          <bdi className="max-w-1/3 shrink-0 truncate">
            {channel?.participants ? t('search.with', { names: channel.name }) : channel?.name}
          </bdi>
          <span className="ms-auto shrink-0 text-xs">
            {formatDateAndTime(message.writtenAt, useSetting('chat.timestampFormat'))}
          </span>
        </span>
        <Excerpt message={message} terms={terms} />
      </span>
    </>
  );
}

export function SearchDialog({ channelId: onlyIn }: { channelId?: string }): ReactNode {
  const { followedSearch } = useTabMemory();
  const channels = useView((view) => view.channels).filter(({ joined }) => joined);
  const people = [...useView((view) => view.people).values()].sort(byName);
  const [resumed] = useState(followedSearch.get());
  useEffect(() => followedSearch.set(null), [followedSearch]);
  const [query, setQuery] = useState(resumed?.query ?? '');
  const [channelId, setChannelId] = useState(onlyIn ?? resumed?.channelId ?? '');
  const [authorId, setAuthorId] = useState(resumed?.authorId ?? '');
  const terms = useMemo(() => termsOf(query), [query]);
  const search = useMemo(
    () => (terms.length > 0 || authorId ? { query, channelId, authorId } : null),
    [terms, query, channelId, authorId],
  );
  const { results, coverage } = useSearch(search);

  const optionsOf = (all: string, items: { id: string; name: string }[]): Record<string, string> => ({
    '': all,
    ...Object.fromEntries(items.map(({ id, name }) => [id, name])),
  });
  const choices = results.map((message) => ({
    key: message.id,
    content: <Result message={message} terms={terms} />,
    pick: () => {
      followedSearch.set({ query, channelId, authorId });
      closeOverlay();
      navigate(messagePath(message.channelId, message.id));
    },
  }));

  return (
    <Dialog title={t('search.title')} frame="wide">
      <PickList
        label={t('search.field')}
        query={query}
        onQuery={setQuery}
        choices={choices}
        whenEmpty={search ? t('search.noMatch') : t('search.prompt')}
      >
        <div className="-mt-2 flex flex-wrap gap-2">
          <Select
            aria-label={t('search.channel')}
            options={optionsOf(t('search.everywhere'), channels)}
            value={channelId}
            onChange={({ target }) => setChannelId(target.value)}
          />
          <Select
            aria-label={t('search.person')}
            options={optionsOf(t('search.anyone'), people)}
            value={authorId}
            onChange={({ target }) => setAuthorId(target.value)}
          />
        </div>
      </PickList>
      <p role="status" className="min-h-4 text-xs text-ink-soft">
        {sentences(coverage, results.length === SEARCH_RESULTS && t('search.newest', { count: SEARCH_RESULTS }))}
      </p>
    </Dialog>
  );
}
