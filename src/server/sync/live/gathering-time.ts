import { SECOND } from '@/domain/primitives/time';

// Frames to so many take about a tenth of a second.
const READERS_PER_SECOND = 2_000;

/** A frame to each of a crowd is the cost of any news, so what can wait goes out at most this often. In whole seconds. */
export function gatheringTimeFor(readers: number): number {
  return Math.ceil(readers / READERS_PER_SECOND) * SECOND;
}
