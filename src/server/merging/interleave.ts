import type { MessageRecord } from '../db/tables';
import type { Move } from './progress';

export type Standing = Pick<MessageRecord, 'id' | 'channel_id' | 'position' | 'thread_id' | 'arrived_at' | 'imported'>;
export type Placed = Standing & { newPosition: number };

/**
 * Gives the last messages of two conversations their positions in one, from the end, so that each lands on a free one.
 * Both lists are newest first, and both keep their order. Imported messages go by their time. What was sent to the
 * unclaimed account arrives now, at the end: further back, it would pass for read by someone who never saw it (G12).
 */
export function interleave(move: Move, incoming: Standing[], resident: Standing[]): { placed: Placed[]; move: Move } {
  let { fromLeft, toLeft } = move;
  const placed: Placed[] = [];
  for (;;) {
    const [one, other] = [incoming[move.fromLeft - fromLeft], resident[move.toLeft - toLeft]];
    if (!one || (!other && toLeft > 0)) return { placed, move: { ...move, fromLeft, toLeft } };
    const isLater = !other || !one.imported || one.position >= move.firstSent || one.arrived_at > other.arrived_at;
    placed.push({ ...(isLater ? one : other), newPosition: fromLeft + toLeft });
    if (isLater) fromLeft--;
    else toLeft--;
  }
}
