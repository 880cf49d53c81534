import { requireChannel, requireMembership } from '../channels/queries';
import type { MessageQuery } from '../db/tables';
import type { CoreServices } from '../sync/core-services';
import type { Viewer } from '../sync/feed/viewer';
import { isNotDeleted, isShownInChannel, messagesIn } from './queries';

// Any number of replies and deleted messages may lie between two that the channel shows.
const POSITIONS_PER_STEP = 1_000;

/** No index has the times, but they rise with the positions, so twenty reads do for a million messages. */
async function firstPositionFrom(messages: MessageQuery, lastPosition: number, time: number): Promise<number> {
  let [low, high] = [1, lastPosition + 1];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const message = await messages.select('arrived_at').where('position', '=', middle).executeTakeFirst();
    if (message && message.arrived_at >= time) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The id of the first message that a channel shows from `time` on, else of the last one before. */
export async function findMessageAtTime(
  { db, turns }: CoreServices,
  viewer: Viewer,
  { channelId, time }: { channelId: string; time: number },
): Promise<string | null> {
  const pace = turns.pacer(viewer.userId);
  await turns.next(viewer.userId);
  const messages = messagesIn(db, await requireMembership(db, viewer, channelId));
  const { last_position: lastPosition } = await requireChannel(db, viewer.workspaceId, channelId);
  const first = await firstPositionFrom(messages, lastPosition, time);
  const shown = messages.select('id').where(isShownInChannel).where(isNotDeleted).limit(1);

  for (const direction of [1, -1]) {
    for (let at = direction > 0 ? first : first - 1; at >= 1 && at <= lastPosition;) {
      await pace();
      const end = at + direction * (POSITIONS_PER_STEP - 1);
      const found = await shown
        .where('position', '>=', Math.min(at, end))
        .where('position', '<=', Math.max(at, end))
        .orderBy('position', direction > 0 ? 'asc' : 'desc')
        .executeTakeFirst();
      if (found) return found.id;
      at = end + direction;
    }
  }
  return null;
}
