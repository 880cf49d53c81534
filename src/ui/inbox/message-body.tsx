import { Paperclip } from 'lucide-react';
import type { ReactNode } from 'react';
import { filesOf, hasFiles } from '@/domain/messages/files';
import { isOrder } from '@/domain/messages/orders';
import { isolateFileName } from '@/domain/text/direction';
import { HOUR } from '@/domain/primitives/time';
import type { MessageView } from '@/engine/view/message-view';
import { useSetting, useView } from '../engine-context';
import { Attachments } from '../files/attachments';
import { formatMoment, formatSeries } from '../kit/format';
import { useNow } from '../kit/hooks';
import { MessageWords } from '../messages/message-words';
import { RevisionNote } from '../offline/revision-note';
import { OrderFrame } from '../orders/order-frame';
import { Avatar } from '../people/avatar';
import { AccountMark } from '../people/account-mark';
import { distinctionOf } from '../people/directory';
import { useAuthorName } from '../people/names';

export function Moment({ time }: { time: number }): ReactNode {
  const [now, clock] = [useNow(HOUR), useSetting('chat.timestampFormat')];
  return (
    <time dateTime={new Date(time).toISOString()} className="text-xs text-ink-soft">
      {formatMoment(time, now, clock)}
    </time>
  );
}

function FileNames({ message }: { message: MessageView }): ReactNode {
  return (
    <p className="flex items-center gap-1.5 text-sm text-ink-soft">
      <Paperclip className="size-3.5 shrink-0" />
      <bdi className="truncate">{formatSeries(filesOf(message).map(({ name }) => isolateFileName(name)))}</bdi>
    </p>
  );
}

interface MessageBodyProps {
  message: MessageView;
  /** An excerpt has a few lines, and only the names of the files. */
  shown: 'excerpt' | 'whole';
}

/** A message outside its timeline. Showing it marks nothing as read (G12). */
export function MessageBody({ message, shown }: MessageBodyProps): ReactNode {
  const distinction = useView((view) => distinctionOf(view, message.authorId));
  const Files = shown === 'excerpt' ? FileNames : Attachments;
  return (
    <div className="flex gap-2.5">
      <Avatar userId={message.authorId} className="mt-0.5 size-9" />
      <div className="min-w-0 flex-1">
        <div className="flex flex-wrap items-baseline gap-x-2">
          <bdi className="max-w-full truncate font-semibold">{useAuthorName(message)}</bdi>
          <AccountMark userId={message.authorId} />
          {distinction && <bdi className="max-w-full truncate text-[0.8125rem] text-ink-soft">{distinction}</bdi>}
          <Moment time={message.writtenAt} />
        </div>
        <OrderFrame message={message} isExcerpt={shown === 'excerpt'}>
          <div className={shown === 'excerpt' ? 'max-h-[8lh] overflow-clip mask-b-from-[6.5lh] mask-b-to-[8lh]' : ''}>
            <MessageWords isReadOnly={shown === 'excerpt'} message={message} unfolds={isOrder(message)} />
          </div>
          {(message.revision ?? message.replacedBy) && <RevisionNote message={message} />}
          {hasFiles(message) && <Files message={message} />}
        </OrderFrame>
      </div>
    </div>
  );
}
