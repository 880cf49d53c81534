import type { Generated } from 'kysely';
import type { Role } from '@/domain/workspace/roles';

export interface InvitationTables {
  invites: {
    id: string;
    token_hash: string;
    workspace_id: string;
    role: Role;
    created_by: string | null;
    expires_at: number;
    /** These six may be left out, since a command may be adding to the database of an earlier release. */
    uses: Generated<number>;
    used: Generated<number>;
    days: Generated<number>;
    label: string | null;
    channel_ids: string | null;
    guest_until: number | null;
  };
  account_links: {
    token_hash: string;
    workspace_id: string;
    user_id: string;
    purpose: 'reset' | 'used-reset' | 'claim' | 'used-claim' | 'demo';
    /** The admin who made it. Null for the operator, and for a demo's link. */
    created_by: string | null;
    expires_at: number;
  };
}
