import { useId, type ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { useView } from '../../engine-context';
import { byName, formatNames } from '../../kit/format';
import { Select } from '../../kit/select';
import { t, translator } from '../../language/translate';

/** Those that the server lets an admin connect a program to. */
export function useConnectableChannels(): ChannelView[] {
  return useView((view) => view.channels)
    .filter((channel) => !channel.participants && !channel.archived && (channel.joined || !channel.private))
    .sort(byName);
}

function labelOf(channel: ChannelView | undefined): string {
  if (!channel) return t('integration.hiddenChannel');
  const { name } = channel;
  return channel.private ? t('integration.privateChannel', { name }) : translator().isolate(`#${name}`);
}

export function useChannelNames(ids: string[]): string {
  const channels = useView((view) => view.channels);
  return formatNames(ids.map((id) => labelOf(channels.find((channel) => channel.id === id))));
}

export function ChannelField(): ReactNode {
  const id = useId();
  const channels = useConnectableChannels();
  const options = Object.fromEntries(channels.map((channel) => [channel.id, labelOf(channel)]));
  return (
    <div className="grid grid-cols-1 gap-1.5">
      <label htmlFor={id} className="text-sm font-medium">
        {t('search.channel')}
      </label>
      {/* Named `channelId`, it would claim errors that it has no place to show. */}
      <Select id={id} name="channel" options={options} defaultValue={channels.find(({ general }) => general)?.id} />
    </div>
  );
}
