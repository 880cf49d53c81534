import { CircleArrowDown, CloudOff, FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useChannel, useView } from '../engine-context';
import { attempt, toast } from '../kit/toast';
import { t } from '../language/translate';
import { MenuItem } from '../overlays/menu';
import { openOverlay } from '../overlays/overlay-host';
import { ReplaceDialog, useMayReplace } from './replace-dialog';
import { useKeeper } from './use-keeper';

export function KeepChannelItem({ channelId }: { channelId: string }): ReactNode {
  const keeper = useKeeper();
  const channel = useChannel(channelId);
  const { keptChannels, dataSaver } = useView((view) => view.options);
  const isKept = keptChannels.includes(channelId);
  if (!channel?.joined || !channel.hasHistory) return null;
  const toggle = async (): Promise<void> => {
    await keeper.keepChannel(channelId, !isKept);
    if (!isKept) toast(dataSaver ? t('keep.channelAsks') : t('keep.channelBegun'));
  };
  return (
    <MenuItem icon={isKept ? CloudOff : CircleArrowDown} onSelect={() => attempt(toggle())}>
      {isKept ? t('keep.stop') : t('keep.action')}
    </MenuItem>
  );
}

export function ReplaceDocumentItem({ message }: { message: MessageView }): ReactNode {
  return (
    useMayReplace(message) && (
      <MenuItem icon={FileUp} onSelect={() => openOverlay(() => <ReplaceDialog message={message} />)}>
        {t('revision.action')}
      </MenuItem>
    )
  );
}
