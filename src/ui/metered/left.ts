import { countPositions } from '@/engine/base/spans';
import type { ChannelView } from '@/engine/view/channel-view';
import type { View } from '@/engine/view/view';

/** How many of a channel's messages wait for a better link. Those of one that is no longer left are on their way. */
export function countLeft({ options }: Pick<View, 'options'>, { id, waiting }: ChannelView): number {
  return options.metered && options.leftChannels.includes(id) ? countPositions(waiting) : 0;
}
