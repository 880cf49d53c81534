import { Bookmark, Ellipsis, MessageSquareText, Pencil, Reply, SmilePlus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useHasRight } from '../channels/rights';
import { useEngine, useIsArchived, useView } from '../engine-context';
import { IconButton } from '../kit/button';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { openOverlay } from '../overlays/overlay-host';
import { replyInThread } from '../threads/open-thread';
import { useConversation } from '../timeline/conversation-context';
import { mayEdit } from './may-edit';
import { MessageTime } from './message-time';
import { useReacting } from './use-reacting';

interface MessageToolbarProps {
  message: MessageView;
  showsTime: boolean;
  onMore: (anchor: DOMRect) => void;
}

export function MessageToolbar({ message, showsTime, onMore }: MessageToolbarProps): ReactNode {
  const conversation = useConversation();
  const { commands } = useEngine();
  const { pick } = useReacting(message);
  const isArchived = useIsArchived(message.channelId);
  const isEditable = useView((view) => mayEdit(view, message));
  const mayQuote = useHasRight(message.channelId, 'posting') || conversation.threadId !== undefined;
  return (
    <div
      role="group"
      aria-label={t('message.actions')}
      className="absolute end-(--row-inset) -top-4 z-10 flex items-center rounded-[0.625rem] border bg-raised p-0.5 shadow-sm"
    >
      {showsTime && (
        <span className="flex whitespace-nowrap *:px-2 max-md:hidden">
          <MessageTime message={message} />
        </span>
      )}
      {!isArchived && (
        <>
          <IconButton
            icon={SmilePlus}
            label={t('message.addReaction')}
            onClick={({ currentTarget }) => pick(currentTarget.getBoundingClientRect())}
          />
          {!conversation.threadId && (
            <IconButton icon={MessageSquareText} label={t('thread.reply')} onClick={() => replyInThread(message)} />
          )}
          {mayQuote && (
            <IconButton icon={Reply} label={t('action.reply')} onClick={() => conversation.replyTo(message)} />
          )}
        </>
      )}
      <IconButton
        icon={Bookmark}
        label={message.isSaved ? t('message.unsave') : t('message.save')}
        className={message.isSaved ? '*:fill-current *:text-accent-ink' : ''}
        onClick={() => attempt(commands.save(message, !message.isSaved))}
      />
      {message.status && !isArchived && (
        <>
          {isEditable && (
            <IconButton
              icon={Pencil}
              label={t('action.edit')}
              data-testid="edit-button"
              onClick={() => conversation.edit(message.id)}
            />
          )}
          <IconButton
            icon={Trash2}
            label={t('action.delete')}
            onClick={() =>
              openOverlay(({ DeleteMessageDialog }) => (
                <DeleteMessageDialog message={message} onConfirmed={conversation.restFocus} />
              ))
            }
          />
        </>
      )}
      <IconButton
        icon={Ellipsis}
        label={t('message.moreActions')}
        aria-haspopup="menu"
        onClick={({ currentTarget }) => onMore(currentTarget.getBoundingClientRect())}
      />
    </div>
  );
}
