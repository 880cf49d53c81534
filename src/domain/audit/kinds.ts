export type SignInMethod = 'password' | 'provider' | 'invitation' | 'personalLink' | 'resetLink';

type None = Record<never, never>;

/**
 * Each kind of entry in the audit log, with its details. These are ids, numbers and fixed words, and never anything that
 * a person wrote, so the log need not change when a message or a person is erased. Entries are stored: only add to this.
 */
export interface AuditDetails {
  signedIn: { method: SignInMethod; secondFactor?: 'code' | 'recoveryCode' };
  signInFailed: { method: SignInMethod | 'code' };
  signedOut: None;
  devicesSignedOut: { count: number };
  passwordChanged: None;
  loginChanged: None;
  identityLinked: None;
  identityUnlinked: None;
  secondFactorOn: None;
  secondFactorOff: None;
  recoveryCodesRenewed: None;

  joined: { role: string; inviteId?: string };
  roleChanged: { from: string; to: string };
  deactivated: None;
  reactivated: None;
  guestEndChanged: { endsAt: number | null };
  guestEnded: None;
  accountsMerged: { goneId: string };
  personErased: None;

  invitationCreated: { inviteId: string; role: string; uses: number; guestUntil?: number };
  invitationRevoked: { inviteId: string };
  resetLinkCreated: None;
  personalLinkCreated: None;
  personalLinksRevoked: None;

  memberAdded: None;
  memberRemoved: None;
  messageDeleted: { messageId: string };
  /** By one run of retention, with the deleted messages that the record held. */
  messagesExpired: { count: number };

  tokenCreated: { tokenId: string };
  tokenRevoked: { tokenId: string };
  botCreated: None;
  webhookCreated: { webhookId: string; direction: 'incoming' | 'outgoing' };
  webhookChanged: { webhookId: string; direction: 'incoming' | 'outgoing' };
  webhookRemoved: { webhookId: string; direction: 'incoming' | 'outgoing' };

  imported: { source: 'slack' | 'whatsapp' | 'roster' };
  /** Without `channelIds`, of the whole workspace. */
  exported: { format: 'html' | 'jsonl'; channelIds?: string[]; from?: number | null; to?: number | null };
  backedUp: None;
  restored: None;
  filesMoved: None;

  recordChanged: { on: boolean };
  /** Null keeps everything, or in a channel goes back to the workspace's rule. 0 keeps everything in a channel. */
  retentionChanged: { days: number | null };
  holdChanged: { on: boolean };
  secondFactorRequired: { on: boolean };
  quotaChanged: { of: 'workspace' | 'person'; bytes: number | null };
  defaultChannelsChanged: None;
}

export type AuditKind = keyof AuditDetails;

/** A kind together with its details. */
export type AuditEvent = { [Kind in AuditKind]: { kind: Kind } & AuditDetails[Kind] }[AuditKind];
