import type { Kysely } from 'kysely';
import type { Presence } from '@/domain/actions';
import type { RowKind } from '@/domain/rows';

/** Flags are 0 or 1, times are ms and JSON is text, which every SQL database reads alike. */
type Flag = number;

export type Role = 'owner' | 'member';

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
}

export interface ChannelRecord {
  workspace_id: string;
  id: string;
  name: string;
  private: Flag;
  general: Flag;
  last_position: number;
}

export interface MembershipRecord {
  workspace_id: string;
  channel_id: string;
  user_id: string;
  active: Flag;
  generation: number;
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
  reply_to_id: string | null;
  reply_to_position: number | null;
  reactions: string;
  attachments: string;
  version: string;
  written_at: number;
  arrived_at: number;
  changed_at: number | null;
  changed_on: string | null;
  deleted: Flag;
  seq: number;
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
  workspaces: { id: string; seq: number; commit_id: string; created_at: number };
  commits: { workspace_id: string; id: string; created_at: number };
  changes: { workspace_id: string; seq: number; audience: string; kind: RowKind; row_id: string; data: string };
  operations: OperationRecord;
  users: UserRecord;
  sessions: { token_hash: string; workspace_id: string; user_id: string; expires_at: number };
  invites: { token_hash: string; workspace_id: string; role: Role; expires_at: number };
  channels: ChannelRecord;
  memberships: MembershipRecord;
  messages: MessageRecord;
}

export type Database = Kysely<Tables>;
