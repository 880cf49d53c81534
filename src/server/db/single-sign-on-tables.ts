export interface SingleSignOnTables {
  /** Who an account is at the OpenID Connect provider. */
  identities: { user_id: string; workspace_id: string; issuer: string; subject: string; linked_at: number };
  /** The visit to the provider that a person began with their password, in order to link their account. */
  identity_requests: { user_id: string; workspace_id: string; state: string };
}
