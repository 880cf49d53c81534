import { Copy, Link2, Pencil, Reply, SmilePlus, Trash2 } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { messagePath } from '@/domain/protocol/app-paths';
import type { MessageView } from '@/engine/view/message-view';
import { useIsArchived, useView } from '../engine-context';
import { copyText } from '../kit/clipboard';
import { t } from '../language/translate';
import { Menu, MenuItem, MenuSeparator, MenuTile } from '../overlays/menu';
import { openOverlay } from '../overlays/overlay-host';
import { useIsAdmin } from '../people/roles';
import type { ConversationActions } from '../timeline/conversation-context';
import { DeleteMessageDialog } from './delete-dialog';
import { describeStatus } from './status-mark';
import { QUICK_REACTIONS, useReacting } from './use-reacting';

interface MessageMenuProps {
  anchor: DOMRect;
  message: MessageView;
  conversation: ConversationActions;
  onShown: (isShown: boolean) => void;
}

export function MessageMenu({ anchor, message, conversation, onShown }: MessageMenuProps): ReactNode {
  useEffect(() => {
    onShown(true);
    return () => onShown(false);
  }, [onShown]);

  const { toggle, pick } = useReacting(message);
  const isArchived = useIsArchived(message.channelId);
  const mayDelete = useIsAdmin() || message.status !== null;
  const status = useView((view) => describeStatus(view, message));
  return (
    <Menu anchor={anchor} label={t('message.actions')}>
      {!isArchived && (
        <>
          <div className="flex">
            {QUICK_REACTIONS.map((emoji) => (
              <MenuTile key={emoji} label={t('message.reactWith', { emoji })} onSelect={() => toggle(emoji)}>
                {emoji}
              </MenuTile>
            ))}
            <MenuTile label={t('message.addReaction')} onSelect={() => pick(anchor)}>
              <SmilePlus className="size-5 text-ink-soft" />
            </MenuTile>
          </div>
          <MenuSeparator />
          <MenuItem icon={Reply} onSelect={() => conversation.replyTo(message)}>
            {t('action.reply')}
          </MenuItem>
        </>
      )}
      <MenuItem icon={Copy} onSelect={() => copyText(message.text)}>
        {t('action.copyText')}
      </MenuItem>
      <MenuItem icon={Link2} onSelect={() => copyText(location.origin + messagePath(message.channelId, message.id))}>
        {t('action.copyLink')}
      </MenuItem>
      {message.status && !isArchived && (
        <MenuItem icon={Pencil} onSelect={() => conversation.edit(message.id)}>
          {t('action.edit')}
        </MenuItem>
      )}
      {mayDelete && (
        <MenuItem icon={Trash2} danger onSelect={() => openOverlay(() => <DeleteMessageDialog message={message} />)}>
          {t('action.delete')}
        </MenuItem>
      )}
      {message.status && (
        <>
          <MenuSeparator />
          {/* A finger cannot reach the tooltip. */}
          <p className="max-w-64 px-2.5 py-1 text-xs text-ink-soft">{status}</p>
        </>
      )}
    </Menu>
  );
}
