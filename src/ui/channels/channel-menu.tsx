import {
  Archive,
  ArchiveRestore,
  CalendarDays,
  CheckCheck,
  Link2,
  LogOut,
  Paperclip,
  Pencil,
  Pin,
  Search,
  ShieldCheck,
  Star,
  StarOff,
  Text,
  Users,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { hasFixedMembers } from '@/domain/workspace/conversations';
import { isDelivery, isEntryOf } from '@/engine/outbox/entry';
import type { ChannelView } from '@/engine/view/channel-view';
import { unreadWithout } from '@/engine/view/unread-view';
import { useEngine, useView } from '../engine-context';
import { copyText } from '../kit/clipboard';
import { formatNumber } from '../kit/format';
import { attempt } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { LeftMenuItem } from '../metered/left-menu-item';
import { chatPath, navigate, panelPath, searchInPath } from '../navigation';
import { KeepChannelItem } from '../offline/menu-items';
import { ConfirmDialog } from '../overlays/confirm-dialog';
import { Menu, MenuItem, MenuSeparator } from '../overlays/menu';
import { openOverlay } from '../overlays/overlay-host';
import { PromptDialog } from '../overlays/prompt-dialog';
import { useIsGuest, useMayManage } from '../people/roles';
import { GoToDateDialog } from '../search/go-to-date-dialog';
import { existsOnServer } from './conversations';
import { requireFreeName } from './free-name';
import { LevelDialog, levelLooks } from './level-dialog';
import { markChannelRead } from './mark-channel-read';
import { RulesDialog } from './rules-dialog';

export function ChannelMenu({ anchor, channel }: { anchor: DOMRect; channel: ChannelView }): ReactNode {
  const engine = useEngine();
  const { commands, view } = engine;
  const hasUnsent = useView(({ outbox }) =>
    outbox.items.some(
      ({ entry }) =>
        entry.state === 'waiting' &&
        (isEntryOf(entry, 'sendMessage') || isDelivery(entry)) &&
        entry.action.channelId === channel.id,
    ),
  );
  const mayManage = useMayManage(channel);
  const isGuest = useIsGuest();
  const { id: channelId, name, ownName, topic, level, favourite, pins, archived, latest } = channel;
  const isNamed = !channel.participants;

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
        t(isGuest ? 'guest.leave' : channel.private ? 'channel.leavePrivate' : 'channel.leavePublic'),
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
      {unreadWithout(channel, channel.waiting).unreadCount > 0 && (
        <MenuItem icon={CheckCheck} onSelect={() => attempt(markChannelRead(engine, channel))}>
          {t('action.markRead')}
        </MenuItem>
      )}
      {existsOnServer(channel) && (
        <>
          <MenuItem
            icon={favourite ? StarOff : Star}
            onSelect={() => attempt(commands.perform({ kind: 'setFavourite', channelId, favourite: !favourite }))}
          >
            {favourite ? t('channel.removeFavourite') : t('channel.addFavourite')}
          </MenuItem>
          <MenuItem
            icon={levelLooks[level].icon}
            note={t(levelLooks[level].label)}
            onSelect={() => openOverlay(() => <LevelDialog channel={channel} />)}
          >
            {t('settings.notifications')}
          </MenuItem>
          <KeepChannelItem channelId={channelId} />
          <LeftMenuItem channel={channel} />
          <MenuSeparator />
        </>
      )}
      <MenuItem
        icon={Pin}
        note={pins.length > 0 ? formatNumber(pins.length) : undefined}
        onSelect={() => navigate(panelPath(channelId, 'pins'))}
      >
        {t('channel.pins')}
      </MenuItem>
      <MenuItem icon={Paperclip} onSelect={() => navigate(panelPath(channelId, 'files'))}>
        {t('channel.files')}
      </MenuItem>
      <MenuItem icon={Users} onSelect={() => navigate(panelPath(channelId, 'members'))}>
        {t('channel.members')}
      </MenuItem>
      <MenuItem icon={Search} onSelect={() => navigate(searchInPath(channelId))}>
        {t('channel.searchHere')}
      </MenuItem>
      {latest && (
        <MenuItem icon={CalendarDays} onSelect={() => openOverlay(() => <GoToDateDialog channelId={channelId} />)}>
          {t('goToDate.title')}
        </MenuItem>
      )}
      <MenuItem icon={Link2} onSelect={() => copyText(location.origin + chatPath(channelId))}>
        {t('action.copyLink')}
      </MenuItem>
      {isNamed && <MenuSeparator />}
      {isNamed && !archived && !isGuest && (
        <MenuItem icon={Text} onSelect={() => openOverlay(() => setTopic)}>
          {t('channel.setTopic')}
        </MenuItem>
      )}
      {isNamed && (
        <MenuItem icon={ShieldCheck} onSelect={() => openOverlay(() => <RulesDialog channelId={channelId} />)}>
          {t('rules.open')}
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
      {(isGuest ? isNamed : !hasFixedMembers(channel)) && (
        <MenuItem icon={LogOut} danger onSelect={() => openOverlay(() => leave)}>
          {t('channel.leave')}
        </MenuItem>
      )}
    </Menu>
  );
}
