import { CloudDownload, Download, Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { useEngine, useView } from '../engine-context';
import { attempt, toast } from '../kit/toast';
import { t } from '../language/translate';
import { MenuItem } from '../overlays/menu';
import { formatCost } from './cost';
import { countLeft } from './left';

/** Leaves a channel for a better link, or takes it back, which fetches what waits. Also fetches all its gaps, once. */
export function LeftMenuItem({ channel }: { channel: ChannelView }): ReactNode {
  const { commands, sync } = useEngine();
  const options = useView((view) => view.options);
  if (!options.metered || channel.participants) return null;
  const others = options.leftChannels.filter((id) => id !== channel.id);
  const [isLeft, count] = [others.length < options.leftChannels.length, countLeft({ options }, channel)];
  const toggle = async (): Promise<void> => {
    await commands.setOptions({ leftChannels: isLeft ? others : [...others, channel.id] });
    if (!isLeft) toast(t('left.hint'));
  };
  return (
    <>
      {count > 0 && (
        <MenuItem icon={Download} onSelect={() => sync.fetchLeft(channel.id)}>
          {t('left.fetchAll', { count, size: formatCost(count) })}
        </MenuItem>
      )}
      <MenuItem
        icon={isLeft ? CloudDownload : Hourglass}
        note={count > 0 ? t('metered.about', { size: formatCost(count) }) : undefined}
        onSelect={() => attempt(toggle())}
      >
        {t(isLeft ? 'left.takeBack' : 'left.leave')}
      </MenuItem>
    </>
  );
}
