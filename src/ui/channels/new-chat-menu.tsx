import { Compass, MessageSquare, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../language/translate';
import { Menu, MenuItem } from '../overlays/menu';
import { openOverlay } from '../overlays/overlay-host';
import { useIsGuest } from '../people/roles';
import { BrowseChannelsDialog } from './browse-dialog';
import { CreateChannelDialog } from './create-dialog';
import { NewMessageDialog } from './new-message-dialog';

export function NewChatMenu({ anchor }: { anchor: DOMRect }): ReactNode {
  const isGuest = useIsGuest();
  return (
    <Menu anchor={anchor} label={t('chats.new')}>
      <MenuItem icon={MessageSquare} onSelect={() => openOverlay(() => <NewMessageDialog />)}>
        {t('sidebar.newMessage')}
      </MenuItem>
      {!isGuest && (
        <>
          <MenuItem icon={Compass} onSelect={() => openOverlay(() => <BrowseChannelsDialog />)}>
            {t('channel.browse')}
          </MenuItem>
          <MenuItem icon={Plus} onSelect={() => openOverlay(() => <CreateChannelDialog />)}>
            {t('channel.create')}
          </MenuItem>
        </>
      )}
    </Menu>
  );
}
