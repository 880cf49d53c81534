import type { Role } from '@/domain/workspace/roles';

export interface InvitationTables {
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
}
