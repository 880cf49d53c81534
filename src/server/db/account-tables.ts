import type { Presence } from '@/domain/workspace/presence';
import type { Role } from '@/domain/workspace/roles';
import type { Flag } from './flag';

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

export interface AccountTables {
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
  attempts: { key_hash: string; count: number; expires_at: number };
}
