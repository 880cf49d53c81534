import { MessagesSquare } from 'lucide-react';
import type { ReactNode } from 'react';
import { messagePath } from '@/domain/protocol/app-paths';
import type { MessageView } from '@/engine/view/message-view';
import { ChannelIcon } from '../channels/channel-icon';
import { partnerIn } from '../channels/conversations';
import { useChannel, useSetting, useView } from '../engine-context';
import { formatMoment } from '../kit/format';
import { t } from '../language/translate';
import { Link } from '../navigation';
import { Avatar } from '../people/avatar';
import { AccountMark } from '../people/account-mark';
import { useAuthorName } from '../people/names';
import { Excerpt } from './excerpt';

export function SearchResult({ message, terms }: { message: MessageView; terms: string[] }): ReactNode {
  const { id, channelId, threadId, authorId, writtenAt, arrivedAt } = message;
  const channel = useChannel(channelId);
  const author = useAuthorName(message);
  const clock = useSetting('chat.timestampFormat');
  const accountId = useView((view) => view.accountId);
  if (!channel) return null;
  const conversation =
    partnerIn(channel, accountId) === authorId ? t('search.toYou') : t('search.with', { names: channel.name });
  return (
    <li>
      <Link
        href={messagePath(channelId, id, threadId)}
        data-testid="search-result"
        data-result-id={id}
        className="flex gap-3 rounded-xl p-2 -outline-offset-2 hover:bg-ink/5"
      >
        <Avatar userId={authorId} className="mt-0.5 size-9" />
        <span className="grid min-w-0 flex-1 grid-cols-1 gap-0.5">
          <span className="flex items-baseline gap-2 text-[0.8125rem] text-ink-soft">
            <bdi className="max-w-1/2 shrink-0 truncate text-sm font-semibold text-ink">{author}</bdi>
            <AccountMark userId={authorId} />
            <span className="flex min-w-0 items-baseline gap-0.5">
              {!channel.participants && <ChannelIcon channel={channel} className="size-3.5! self-center" />}
              <bdi className="truncate">{channel.participants ? conversation : channel.name}</bdi>
            </span>
            <time dateTime={new Date(writtenAt).toISOString()} className="ms-auto shrink-0 text-xs">
              {formatMoment(writtenAt, arrivedAt ?? writtenAt, clock)}
            </time>
          </span>
          <Excerpt message={message} terms={terms} />
          <span className="flex flex-wrap items-center gap-x-3 gap-y-1 text-xs text-ink-soft empty:hidden">
            {!channel.joined && (
              <span className="rounded-md bg-ink/6 px-1.5 py-0.5 font-medium">{t('search.notJoined')}</span>
            )}
            {threadId && (
              <span className="flex items-center gap-1">
                <MessagesSquare className="size-3.5 shrink-0" />
                {t('search.inThread')}
              </span>
            )}
          </span>
        </span>
      </Link>
    </li>
  );
}
