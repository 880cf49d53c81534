import { Link2, LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { useEngine } from '../engine-context';
import { copyText } from '../kit/clipboard';
import { isolate } from '../kit/format';
import { chatPath, navigate } from '../navigation';
import { ConfirmDialog } from '../overlays/confirm-dialog';
import { Menu, MenuItem } from '../overlays/menu';
import { openOverlay } from '../overlays/overlay-host';

function LeaveDialog({ channel }: { channel: ChannelView }): ReactNode {
  const { commands } = useEngine();
  return (
    <ConfirmDialog
      title={`Leave ${isolate(channel.name)}?`}
      description={`Its messages are removed from your devices. ${channel.private ? 'You cannot join it again by yourself.' : 'You can join again at any time.'}`}
      confirmLabel="Leave"
      onConfirm={() => commands.leaveChannel(channel.id).then(() => navigate('/chat'))}
    />
  );
}

export function ChannelMenu({ anchor, channel }: { anchor: DOMRect; channel: ChannelView }): ReactNode {
  return (
    <Menu anchor={anchor} label="Channel options">
      <MenuItem icon={Link2} onSelect={() => copyText(location.origin + chatPath(channel.id))}>
        Copy link
      </MenuItem>
      {!channel.general && (
        <MenuItem icon={LogOut} danger onSelect={() => openOverlay(() => <LeaveDialog channel={channel} />)}>
          Leave channel
        </MenuItem>
      )}
    </Menu>
  );
}
