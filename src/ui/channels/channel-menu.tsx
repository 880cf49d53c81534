import {
  Archive,
  ArchiveRestore,
  Bell,
  BellOff,
  CheckCheck,
  Link2,
  LogOut,
  Pencil,
  Search,
  Text,
  Users,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { hasFixedMembers } from '@/domain/workspace/conversations';
import type { ChannelView } from '@/engine/view/channel-view';
import { useEngine, useView } from '../engine-context';
import { copyText } from '../kit/clipboard';
import { attempt } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { chatPath, navigate } from '../navigation';
import { ConfirmDialog } from '../overlays/confirm-dialog';
import { Menu, MenuItem, MenuSeparator } from '../overlays/menu';
import { openOverlay } from '../overlays/overlay-host';
import { PromptDialog } from '../overlays/prompt-dialog';
import { useMayManage } from '../people/roles';
import { SearchDialog } from '../search/search-dialog';
import { requireFreeName } from './free-name';
import { MembersDialog } from './members-dialog';

export function ChannelMenu({ anchor, channel }: { anchor: DOMRect; channel: ChannelView }): ReactNode {
  const { commands, view } = useEngine();
  const hasUnsent = useView(({ overlay }) => overlay.sends.get(channel.id)?.some(({ state }) => state === 'waiting'));
  const mayManage = useMayManage(channel);
  const { id: channelId, name, ownName, topic, muted, archived, latest } = channel;
  const isNamed = !channel.participants;
  // A conversation with no message yet does not exist on the server.
  const mayMute = isNamed || latest !== null;

  const setTopic = (
    <PromptDialog
      title={t('channel.topicTitle')}
      label={t('channel.topic')}
      initial={topic}
      onSubmit={(value) => commands.perform({ kind: 'setTopic', channelId, value, base: topic })}
    />
  );
  const rename = (
    <PromptDialog
      title={t('channel.renameTitle')}
      label={t('account.name')}
      initial={ownName}
      onSubmit={(typed) =>
        commands.perform({
          kind: 'renameChannel',
          channelId,
          value: requireFreeName(view.get(), typed, channelId),
          base: ownName,
        })
      }
    />
  );
  const leave = (
    <ConfirmDialog
      title={t('channel.leaveTitle', { channel: name })}
      description={sentences(
        hasUnsent && t('channel.leaveWaiting'),
        t(channel.private ? 'channel.leavePrivate' : 'channel.leavePublic'),
      )}
      confirmLabel={t('channel.leaveConfirm')}
      onConfirm={() => {
        navigate(chatPath(view.get().channels.find(({ general }) => general)?.id ?? ''));
        return commands.perform({ kind: 'leaveChannel', channelId });
      }}
    />
  );

  return (
    <Menu anchor={anchor} label={t('channel.options')}>
      <MenuItem icon={Search} onSelect={() => openOverlay(() => <SearchDialog channelId={channelId} />)}>
        {t('channel.searchHere')}
      </MenuItem>
      <MenuItem icon={Users} onSelect={() => openOverlay(() => <MembersDialog channelId={channelId} />)}>
        {t('channel.members')}
      </MenuItem>
      {latest && channel.unreadCount > 0 && (
        <MenuItem icon={CheckCheck} onSelect={() => attempt(commands.markRead(latest))}>
          {t('action.markRead')}
        </MenuItem>
      )}
      {mayMute && (
        <MenuItem
          icon={muted ? Bell : BellOff}
          onSelect={() => attempt(commands.perform({ kind: 'muteChannel', channelId, muted: !muted }))}
        >
          {muted ? t('channel.unmute') : t('channel.mute')}
        </MenuItem>
      )}
      <MenuItem icon={Link2} onSelect={() => copyText(location.origin + chatPath(channelId))}>
        {t('action.copyLink')}
      </MenuItem>
      {isNamed && <MenuSeparator />}
      {isNamed && !archived && (
        <MenuItem icon={Text} onSelect={() => openOverlay(() => setTopic)}>
          {t('channel.setTopic')}
        </MenuItem>
      )}
      {mayManage && (
        <MenuItem icon={Pencil} onSelect={() => openOverlay(() => rename)}>
          {t('channel.rename')}
        </MenuItem>
      )}
      {mayManage && !channel.general && (
        <MenuItem
          icon={archived ? ArchiveRestore : Archive}
          onSelect={() => attempt(commands.perform({ kind: 'archiveChannel', channelId, archived: !archived }))}
        >
          {archived ? t('channel.unarchive') : t('channel.archive')}
        </MenuItem>
      )}
      {!hasFixedMembers(channel) && (
        <MenuItem icon={LogOut} danger onSelect={() => openOverlay(() => leave)}>
          {t('channel.leave')}
        </MenuItem>
      )}
    </Menu>
  );
}
