import type { Flag } from './flag';

export interface ChannelRecord {
  workspace_id: string;
  id: string;
  name: string;
  /** The name in lower case, which each database would make in its own way. */
  name_key: string;
  private: Flag;
  general: Flag;
  topic: string;
  archived: Flag;
  created_by: string | null;
  participants: string | null;
  last_position: number;
  /** Left out of a new channel, which a command may be adding to the database of an earlier release. */
  rules?: string | null;
  /** Whether everyone who joins the workspace joins it. */
  is_default?: Flag;
  /** While an import adds to it, and no longer than until this time, new messages wait. */
  importing_until?: number | null;
  /** Its last position when that import began to add. */
  importing_after?: number | null;
  /** Its members' read marks go to each other only on request. */
  crowded?: Flag;
  /** A `ChannelRetention`. */
  retention?: string | null;
  /** Messages have expired outside the feed, and its members have yet to take it afresh. */
  stale?: Flag;
}

export interface MembershipRecord {
  workspace_id: string;
  channel_id: string;
  user_id: string;
  active: Flag;
  generation: number;
  muted: Flag;
  silent: Flag;
  favourite: Flag;
  read_position: number;
  /** How far this member's devices have received. */
  received_position: number;
  /** How far this member's own messages have reached someone else. */
  delivered_position: number;
  /** In a crowded channel, how far someone else has read them. */
  seen_position?: number;
}

export interface ChannelTables {
  channels: ChannelRecord;
  memberships: MembershipRecord;
}
