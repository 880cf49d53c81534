import { Ellipsis, Pencil, Reply, SmilePlus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useIsArchived } from '../engine-context';
import { IconButton } from '../kit/button';
import { t } from '../language/translate';
import { openOverlay } from '../overlays/overlay-host';
import { useConversation } from '../timeline/conversation-context';
import { MessageTime } from './message-time';
import { useReacting } from './use-reacting';

interface MessageToolbarProps {
  message: MessageView;
  showsTime: boolean;
  onMore: (anchor: DOMRect) => void;
}

export function MessageToolbar({ message, showsTime, onMore }: MessageToolbarProps): ReactNode {
  const conversation = useConversation();
  const { pick } = useReacting(message);
  const isArchived = useIsArchived(message.channelId);
  return (
    <div
      role="group"
      aria-label={t('message.actions')}
      className="absolute end-11 -top-4 z-10 flex items-center rounded-[0.625rem] border bg-raised p-0.5 shadow-sm"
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
          <IconButton icon={Reply} label={t('action.reply')} onClick={() => conversation.replyTo(message)} />
        </>
      )}
      {message.status && !isArchived && (
        <>
          <IconButton
            icon={Pencil}
            label={t('action.edit')}
            data-testid="edit-button"
            onClick={() => conversation.edit(message.id)}
          />
          <IconButton
            icon={Trash2}
            label={t('action.delete')}
            onClick={() => openOverlay(({ DeleteMessageDialog }) => <DeleteMessageDialog message={message} />)}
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
