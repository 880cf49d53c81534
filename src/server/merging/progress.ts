import type { Commit } from '../sync/commits/commit';

export interface Merging {
  commit: Commit;
  /** The unclaimed account. */
  goneId: string;
  keptId: string;
}

/** A direct conversation whose messages are on their way into another. */
export interface Move {
  stage: 'move';
  fromId: string;
  toId: string;
  /** The last position of each that has yet to be placed. */
  fromLeft: number;
  toLeft: number;
  /** The position in `fromId` of the first message that was sent here, and not imported. */
  firstSent: number;
}

/** A channel that is being gone through, from its newest message back. */
export interface Pass {
  stage: 'pass';
  channelId: string;
  left: number;
  /** Its members' devices hold something that is no longer true. */
  isStale: boolean;
  /** It has taken in a conversation, so its positions have changed. */
  wasMovedInto: boolean;
}

/** Stored in the commit that does the work, so any process can go on from it. */
export interface Progress {
  current: Move | Pass | null;
  /** Channels are gone through in the order of their ids, and this is the last that was begun. */
  lastChannelId: string;
}
