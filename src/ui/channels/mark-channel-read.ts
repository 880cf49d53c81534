import type { Engine } from '@/engine/engine';
import type { ChannelView } from '@/engine/view/channel-view';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { countLeft } from '../metered/left';

/** No mark passes what was left for a better link (G12), so the person is told why a count stays. */
export async function markChannelRead({ commands, view }: Engine, channel: ChannelView): Promise<void> {
  await commands.markRead({ channelId: channel.id, position: channel.latest?.position ?? 0 });
  if (countLeft(view.get(), channel) > 0) toast(t('left.staysUnread'));
}
