import { Hash, KeyRound, Pencil, Power, PowerOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { bots, type Bot } from '@/browser/admin/integrations';
import { attempt } from '../../kit/toast';
import { t } from '../../language/translate';
import { ConfirmDialog } from '../../overlays/confirm-dialog';
import { MenuItem, MenuSeparator } from '../../overlays/menu';
import { openOverlay } from '../../overlays/overlay-host';
import { PromptDialog } from '../../overlays/prompt-dialog';
import { Avatar } from '../../people/avatar';
import { Item } from '../../settings/layout';
import { BotChannelsDialog, NewBotDialog, NewTokenDialog, type BotProps } from './bot-dialogs';
import { useChannelNames } from './channels';
import { ListSection } from './list-section';
import { ManageButton } from './manage-button';
import { RevocableItem } from './revocable-item';
import { useUsage } from './use-usage';

function BotActions(props: BotProps): ReactNode {
  const { id, name, active } = props.bot;
  const setActive = (isActive: boolean): Promise<void> => bots.setActive(id, isActive).then(props.onChange);
  if (!active)
    return (
      <MenuItem icon={Power} onSelect={() => attempt(setActive(true))}>
        {t('admin.reactivate')}
      </MenuItem>
    );
  const rename = (
    <PromptDialog
      title={t('channel.rename')}
      label={t('account.name')}
      initial={name}
      onSubmit={(typed) => bots.rename(id, typed).then(props.onChange)}
    />
  );
  const deactivate = (
    <ConfirmDialog
      title={t('admin.deactivateTitle', { name })}
      description={t('bot.deactivateHint')}
      confirmLabel={t('admin.deactivate')}
      onConfirm={() => setActive(false)}
    />
  );
  return (
    <>
      <MenuItem icon={KeyRound} onSelect={() => openOverlay(() => <NewTokenDialog {...props} />)}>
        {t('token.new')}
      </MenuItem>
      <MenuItem icon={Hash} onSelect={() => openOverlay(() => <BotChannelsDialog {...props} />)}>
        {t('sidebar.channels')}
      </MenuItem>
      <MenuItem icon={Pencil} onSelect={() => openOverlay(() => rename)}>
        {t('channel.rename')}
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={PowerOff} danger onSelect={() => openOverlay(() => deactivate)}>
        {t('admin.deactivate')}
      </MenuItem>
    </>
  );
}

function TokenItem({ bot, onChange, token }: BotProps & { token: Bot['tokens'][number] }): ReactNode {
  return (
    <RevocableItem
      name={token.name}
      note={useUsage(token.usedAt)}
      before={<KeyRound className="size-8 shrink-0 p-2 text-ink-soft" />}
      consequence={t('token.revokeHint')}
      onRevoke={() => bots.revokeToken(bot.id, token.id).then(onChange)}
    />
  );
}

function BotItem(props: BotProps): ReactNode {
  const { id, name, active, channelIds, tokens } = props.bot;
  const notes = [useChannelNames(channelIds), tokens.length === 0 && t('bot.noToken')];
  return (
    <div role="group" aria-label={name}>
      <Item
        title={name}
        note={active ? notes.filter(Boolean).join(' · ') : t('people.deactivated')}
        before={<Avatar userId={id} className="size-8" />}
      >
        <ManageButton name={name}>
          <BotActions {...props} />
        </ManageButton>
      </Item>
      {tokens.map((token) => (
        <TokenItem key={token.id} token={token} {...props} />
      ))}
    </div>
  );
}

export function BotsSection(): ReactNode {
  return (
    <ListSection
      title={t('bot.section')}
      hint={t('bot.hint')}
      load={bots.list}
      renderEntry={(bot, onChange) => <BotItem bot={bot} onChange={onChange} />}
      createLabel={t('bot.new')}
      CreationDialog={NewBotDialog}
    />
  );
}
