import { isOutstanding } from '@/domain/messages/orders';
import type { KeyedRow } from '@/domain/rows/row';
import { limits } from '@/domain/validation/limits';

// So few come about as soon as one would, so asking for the open one first would only cost a trip.
const FEW_CHANNELS = 5;

/** Gives the channel that is on screen, or is about to be. */
export type FindOpenChannel = () => Promise<string | undefined>;

/** Which of the missing snapshots to ask for next. Those with an urgent order, and the open one, go ahead by themselves. */
export async function nextChannels(
  missing: string[],
  orders: KeyedRow[],
  findOpenChannel?: FindOpenChannel,
): Promise<string[]> {
  const urgent = orders.flatMap((row) =>
    row.kind === 'order' && row.urgent && isOutstanding(row) ? row.channelId : [],
  );
  const open = missing.length > FEW_CHANNELS ? await findOpenChannel?.() : undefined;
  const pressing = missing.filter((id) => id === open || urgent.includes(id));
  return (pressing.length > 0 ? pressing : missing).slice(0, limits.channelsPerSnapshot);
}
