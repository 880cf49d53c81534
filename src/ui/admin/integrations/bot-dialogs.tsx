import { useState, type ReactNode } from 'react';
import { v7 as uuidv7 } from 'uuid';
import { bots, type Bot } from '@/browser/admin/integrations';
import { Field, Form } from '../../kit/form';
import { t } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { closeOverlay, openOverlay } from '../../overlays/overlay-host';
import { PromptDialog } from '../../overlays/prompt-dialog';
import { TokenDialog } from '../../overlays/secret-dialog';
import { ChannelChoices } from '../channel-choices';
import { useConnectableChannels } from './channels';
import { CurlExample } from './curl-example';
import type { CreationProps } from './list-section';

export interface BotProps {
  bot: Bot;
  onChange: () => void;
}

function showToken(token: string, [channelId]: string[]): void {
  const query = channelId
    ? `mutation { sendMessage(channelId: "${channelId}", text: "Hello") { id } }`
    : '{ me { name } }';
  openOverlay(() => (
    <TokenDialog
      secret={token}
      footer={<CurlExample url={`${location.origin}/graphql`} token={token} body={{ query }} />}
    />
  ));
}

/** A bot is of no use without a token, so its first comes with it. */
export function NewBotDialog({ id, onChange }: CreationProps): ReactNode {
  const [tokenId] = useState(() => uuidv7());
  const [channelIds, setChannelIds] = useState<string[]>([]);
  const channels = useConnectableChannels();
  async function create(valueOf: (field: string) => string): Promise<void> {
    await bots.create({ id, name: valueOf('name'), channelIds });
    const token = await bots.createToken({ id: tokenId, botId: id, name: t('bot.firstToken') });
    onChange();
    showToken(token, channelIds);
  }
  return (
    <Dialog title={t('bot.new')} description={t('bot.channelsHint')}>
      <Form onSubmit={create} submitLabel={t('action.create')}>
        <Field label={t('account.name')} name="name" autoComplete="off" data-autofocus />
        <ChannelChoices
          label={t('sidebar.channels')}
          channels={channels}
          chosen={channelIds}
          onChange={setChannelIds}
        />
      </Form>
    </Dialog>
  );
}

export function NewTokenDialog({ bot, onChange }: BotProps): ReactNode {
  const [id] = useState(() => uuidv7());
  async function create(name: string): Promise<() => void> {
    const token = await bots.createToken({ id, botId: bot.id, name });
    onChange();
    return () => showToken(token, bot.channelIds);
  }
  return (
    <PromptDialog
      title={t('token.new')}
      label={t('token.purpose')}
      submitLabel={t('action.create')}
      onSubmit={create}
    />
  );
}

export function BotChannelsDialog({ bot, onChange }: BotProps): ReactNode {
  const [chosen, setChosen] = useState(bot.channelIds);
  const channels = useConnectableChannels();
  async function save(): Promise<void> {
    // Only the difference, so that what someone else has changed meanwhile stays.
    const add = chosen.filter((id) => !bot.channelIds.includes(id));
    await bots.setChannels({ id: bot.id, add, remove: bot.channelIds.filter((id) => !chosen.includes(id)) });
    onChange();
    closeOverlay();
  }
  return (
    <Dialog title={<bdi>{bot.name}</bdi>} description={t('bot.channelsHint')}>
      <Form onSubmit={save} submitLabel={t('action.save')}>
        <ChannelChoices label={t('sidebar.channels')} channels={channels} chosen={chosen} onChange={setChosen} />
      </Form>
    </Dialog>
  );
}
