import { useState, type ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { ChannelIcon } from '../channels/channel-icon';
import { findNamed } from '../kit/name-search';
import { PickList } from '../kit/pick-list';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';

interface PickChannelDialogProps {
  title: string;
  channels: ChannelView[];
  onPick: (channel: ChannelView) => void;
}

export function PickChannelDialog({ title, channels, onPick }: PickChannelDialogProps): ReactNode {
  const [query, setQuery] = useState('');
  const choices = findNamed(channels, query).map((channel) => ({
    key: channel.id,
    content: () => (
      <>
        <ChannelIcon channel={channel} />
        <bdi className="truncate">{channel.name}</bdi>
      </>
    ),
    pick: () => onPick(channel),
  }));
  return (
    <Dialog title={title}>
      <PickList
        label={t('account.name')}
        query={query}
        onQuery={setQuery}
        choices={choices}
        whenEmpty={t('workspace.noOtherChannel')}
      />
    </Dialog>
  );
}
