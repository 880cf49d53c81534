import type { Flag } from './flag';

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

export interface MessageTables {
  messages: MessageRecord;
  follows: FollowRecord;
  files: FileRecord;
  early_deletions: {
    workspace_id: string;
    message_id: string;
    channel_id: string;
    user_id: string;
    as_admin: Flag;
    created_at: number;
  };
}
