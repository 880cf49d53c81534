import type { Generated, Kysely, SelectQueryBuilder } from 'kysely';
import type { OrderState } from '@/domain/messages/orders';
import type { KeyedKind } from '@/domain/rows/row';
import type { Presence } from '@/domain/workspace/presence';
import type { Role } from '@/domain/workspace/roles';
import type { ImportTables } from './import-tables';
import type { IncomingTables } from './incoming-tables';
import type { InvitationTables } from './invitation-tables';
import type { OutgoingTables } from './outgoing-tables';
import type { ParcelTables } from './parcel-tables';
import type { SetUpTables } from './set-up-tables';
import type { AdministrationTables } from './administration-tables';
import type { GuestsTables } from './guests-tables';
import type { SingleSignOnTables } from './single-sign-on-tables';
import type { SecondFactorTables } from './second-factor-tables';
import type { AuditTables } from './audit-tables';
import type { RecordTables } from './record-tables';

/** Flags are 0 or 1, times are ms and JSON is text, which every SQL database reads alike. */
type Flag = number;

export interface UserRecord {
  id: string;
  workspace_id: string;
  /** What they sign in with: an email, a username or a phone number. See `noLogin` for an account without one. */
  email: string;
  name: string;
  /** Empty for a bot, and for an account that has yet to be claimed. */
  password_hash: string;
  /** An account that was merged into another is kept, empty, since deleting it would read through every message. */
  kind: 'person' | 'bot' | 'merged';
  role: Role;
  presence: Presence;
  last_seen_at: number | null;
  settings: string;
  active: Flag;
  picture_version: string | null;
  time_zone: string | null;
  /** When a guest’s access ends. Left out of a new account, as the next is, for the databases of earlier releases. */
  guest_until?: number | null;
  /** The sequence at which they last became or ceased to be a guest. No older cursor is good. */
  feed_from?: number | null;
}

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

export interface MessageRecord {
  workspace_id: string;
  id: string;
  channel_id: string;
  position: number;
  author_id: string;
  text: string;
  content: string | null;
  reply_to_id: string | null;
  reply_to_position: number | null;
  thread_id: string | null;
  reply_number: number | null;
  also_in_channel: Flag;
  /** A root's summary of its replies. */
  thread: string | null;
  mentions: string | null;
  reactions: string;
  attachments: string;
  announced: string | null;
  needs_acknowledgement: Flag;
  urgent: Flag;
  wording: number | null;
  reminded_at: number | null;
  /** They change without a new `seq`, since each travels as a row of its own. */
  ticks: string | null;
  document_id: string | null;
  revision_number: number | null;
  replaced_by: string | null;
  imported: Flag;
  preview: string | null;
  search_text: string | null;
  version: string;
  written_at: number;
  arrived_at: number;
  changed_at: number | null;
  changed_on: string | null;
  deleted: Flag;
  /** Its sequence in the feed, and the operation that put it there. An import's 0 keeps it out of the feed. */
  seq: number;
  operation_id: string | null;
  /** Set while only its reactions have changed since this sequence. */
  major_seq: number | null;
}

export interface FollowRecord {
  workspace_id: string;
  thread_id: string;
  user_id: string;
  channel_id: string;
  root_position: number;
  /** 0 for someone who has unfollowed. */
  following: Flag;
  read_number: number;
  /** What the `follow` row says of the replies beyond that mark. */
  unread: string;
}

/** One wording of an order or of an urgent message. */
export interface WordingRecord {
  workspace_id: string;
  message_id: string;
  wording: number;
  channel_id: string;
  position: number;
  /** Set for a reply that only its thread shows. */
  thread_id: string | null;
  author_id: string;
  needs_acknowledgement: Flag;
  urgent: Flag;
  arrived_at: number;
  /** When it arrived, or was last repeated or reminded of. */
  asked_at: number;
  repeats_left: number;
  /** What it said. Null for the current wording, whose text is the message's. */
  replaced_text: string | null;
}

/** How far a wording has got with one of those asked. */
export interface AnswerRecord {
  workspace_id: string;
  message_id: string;
  wording: number;
  user_id: string;
  state: OrderState;
  /** When that state came about, and when the server heard of it. Null while they are not reached. */
  given_at: number | null;
  arrived_at: number | null;
  /** They have left the channel since, so only the record lists them. */
  has_left: Flag;
}

/** A device that has every file of a pinned message. */
export interface HoldingRecord {
  workspace_id: string;
  message_id: string;
  user_id: string;
  device_id: string;
  session_id: string;
  channel_id: string;
  pinned_by: string;
  /** When the first of the person's devices had them. */
  since: number;
}

export interface OperationRecord {
  workspace_id: string;
  user_id: string;
  id: string;
  outcome: 'APPLIED' | 'REFUSED' | 'CONFLICT';
  seq: number;
  error: string | null;
}

export interface FileRecord {
  id: string;
  workspace_id: string;
  owner_id: string;
  name: string;
  type: string;
  /** Null while a client defers the length. */
  size: number | null;
  /** The tus headers that it was made with. */
  metadata: string | null;
  concat: string | null;
  expected_sha256: string | null;
  /** Set once it is whole and verified. */
  sha256: string | null;
  used_by: string | null;
  /** The room that it has been granted, which is what it counts for until it is whole. */
  claimed_bytes?: number | null;
  touched_at: number;
}

export interface Tables
  extends
    AdministrationTables,
    GuestsTables,
    SingleSignOnTables,
    SecondFactorTables,
    AuditTables,
    RecordTables,
    ImportTables,
    IncomingTables,
    InvitationTables,
    OutgoingTables,
    ParcelTables,
    SetUpTables {
  files: FileRecord;
  workspaces: {
    id: string;
    seq: number;
    commit_id: string;
    pruned_seq: Generated<number>;
    large: Generated<Flag>;
    created_at: number;
  };
  commits: { workspace_id: string; id: string; created_at: number };
  changes: {
    workspace_id: string;
    seq: number;
    audience: string;
    /** For a removal, that of the row which it has replaced. */
    kind: KeyedKind;
    row_id: string;
    data: string;
    /** Set for a removal or a row that has ended, which is pruned in time. */
    ended_at: number | null;
    /** Set for a row that is dropped at this time, with no removal. */
    lapses_at?: number | null;
    /** While this equals `seq`, the row has had only minor changes since `major_seq`. */
    minor_seq?: number | null;
    major_seq?: number | null;
    /** While this equals `seq`, the last of those is left out for a lean reader. */
    on_request_seq?: number | null;
  };
  operations: OperationRecord;
  users: UserRecord;
  /** `progress` is null once all has been handed over. */
  merges: { user_id: string; workspace_id: string; into_id: string; progress: string | null };
  pictures: { user_id: string; workspace_id: string; data_url: string };
  sessions: {
    id: string;
    token_hash: string;
    workspace_id: string;
    user_id: string;
    kind: 'device' | 'token';
    name: string | null;
    used_at: number;
    revoked: Flag;
  };
  push_subscriptions: {
    session_id: string;
    workspace_id: string;
    user_id: string;
    endpoint: string;
    p256dh: string;
    auth: string;
    time_zone: string;
  };
  early_deletions: {
    workspace_id: string;
    message_id: string;
    channel_id: string;
    user_id: string;
    as_admin: Flag;
    created_at: number;
  };
  attempts: { key_hash: string; count: number; expires_at: number };
  secrets: { name: string; value: string };
  channels: ChannelRecord;
  memberships: MembershipRecord;
  messages: MessageRecord;
  follows: FollowRecord;
  wordings: WordingRecord;
  answers: AnswerRecord;
  holdings: HoldingRecord;
}

export type Database = Kysely<Tables>;

export type MessageQuery = SelectQueryBuilder<Tables, 'messages', object>;
