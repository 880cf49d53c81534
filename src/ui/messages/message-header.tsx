import { Bookmark, Pin, type LucideIcon } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { deferred } from '../overlays/load-deferred';
import { handedOverAt } from '../parcels/handed-over';
import { Avatar } from '../people/avatar';
import { AccountMark } from '../people/account-mark';
import { useAuthorName } from '../people/names';
import { showPerson } from '../people/show-person';
import { useConversation } from '../timeline/conversation-context';
import { MessageTime } from './message-time';

/** On a phone and in a thread's panel the icon stands alone, which keeps the header on one line. */
function Label({ icon: Icon, children }: { icon?: LucideIcon; children: string }): ReactNode {
  const isInThread = useConversation().threadId !== undefined;
  return (
    <span title={children} className="relative text-xs text-ink-soft">
      {Icon && <Icon className="me-0.5 inline size-3 fill-current align-[-0.1em] text-accent-ink" />}
      <span className={Icon && (isInThread ? 'sr-only' : 'max-sm:sr-only')}>{children}</span>
    </span>
  );
}

function HandedOver({ time }: { time: number }): ReactNode {
  const parts = useObservable(deferred);
  return parts && <parts.HandedOverLabel time={time} />;
}

interface MessageHeaderProps {
  message: MessageView;
  /** The name is a tab stop only while the keyboard is in its row. */
  hasFocus: boolean;
  children: ReactNode;
}

export function MessageHeader({ message, hasFocus, children }: MessageHeaderProps): ReactNode {
  const isInThread = useConversation().threadId !== undefined;
  const handedOver = handedOverAt(message.change);
  const showAuthor = ({ currentTarget }: MouseEvent): void =>
    showPerson(message.authorId, currentTarget.getBoundingClientRect());
  return (
    <>
      <span
        aria-hidden
        onClick={showAuthor}
        className="row-emblem cursor-pointer pointer-coarse:before:absolute pointer-coarse:before:-inset-1"
      >
        <Avatar userId={message.authorId} className="size-(--avatar-size)" />
      </span>
      <div className="flex flex-wrap items-baseline gap-x-2">
        <button
          type="button"
          dir="auto"
          tabIndex={hasFocus ? 0 : -1}
          aria-haspopup="dialog"
          onClick={showAuthor}
          className="max-w-full truncate font-semibold underline-offset-2 select-text hover:underline pointer-coarse:select-none"
        >
          {useAuthorName(message)}
        </button>
        <AccountMark userId={message.authorId} />
        <MessageTime message={message} namesDay={isInThread} />
        {handedOver !== undefined && <HandedOver time={handedOver} />}
        {message.isPinned && <Label icon={Pin}>{t('message.pinned')}</Label>}
        {message.isSaved && <Label icon={Bookmark}>{t('message.saved')}</Label>}
        {isInThread && message.alsoInChannel && <Label>{t('thread.alsoInChannel')}</Label>}
        {children}
      </div>
    </>
  );
}
