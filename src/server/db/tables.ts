import type { Generated, Kysely, SelectQueryBuilder } from 'kysely';
import type { KeyedKind } from '@/domain/rows/row';
import type { Presence } from '@/domain/workspace/presence';
import type { Role } from '@/domain/workspace/roles';

/** Flags are 0 or 1, times are ms and JSON is text, which every SQL database reads alike. */
type Flag = number;

export interface UserRecord {
  id: string;
  workspace_id: string;
  email: string;
  name: string;
  password_hash: string;
  role: Role;
  presence: Presence;
  last_seen_at: number | null;
  settings: string;
  active: Flag;
  picture_version: string | null;
  time_zone: string | null;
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
  preview: string | null;
  search_text: string | null;
  version: string;
  written_at: number;
  arrived_at: number;
  changed_at: number | null;
  changed_on: string | null;
  deleted: Flag;
  /** Its sequence in the feed, and the operation that put it there. */
  seq: number;
  operation_id: string | null;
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
  touched_at: number;
}

export interface Tables {
  files: FileRecord;
  workspaces: { id: string; seq: number; commit_id: string; pruned_seq: Generated<number>; created_at: number };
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
  };
  operations: OperationRecord;
  users: UserRecord;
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
  invites: {
    id: string;
    token_hash: string;
    workspace_id: string;
    role: Role;
    created_by: string | null;
    expires_at: number;
  };
  account_links: {
    token_hash: string;
    workspace_id: string;
    user_id: string;
    purpose: 'reset' | 'used-reset' | 'demo';
    expires_at: number;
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
}

export type Database = Kysely<Tables>;

export type MessageQuery = SelectQueryBuilder<Tables, 'messages', object>;
