import type { AuditKind } from './kinds';

const topicOfKind = {
  signedIn: 'signIns',
  signedOut: 'signIns',
  devicesSignedOut: 'signIns',
  signInFailed: 'failures',
  passwordChanged: 'credentials',
  loginChanged: 'credentials',
  identityLinked: 'credentials',
  identityUnlinked: 'credentials',
  secondFactorOn: 'credentials',
  secondFactorOff: 'credentials',
  recoveryCodesRenewed: 'credentials',
  joined: 'people',
  roleChanged: 'people',
  deactivated: 'people',
  reactivated: 'people',
  guestEndChanged: 'people',
  guestEnded: 'people',
  accountsMerged: 'people',
  personErased: 'people',
  invitationCreated: 'invitations',
  invitationRevoked: 'invitations',
  resetLinkCreated: 'invitations',
  personalLinkCreated: 'invitations',
  personalLinksRevoked: 'invitations',
  memberAdded: 'membership',
  memberRemoved: 'membership',
  messageDeleted: 'deletions',
  messagesExpired: 'deletions',
  tokenCreated: 'integrations',
  tokenRevoked: 'integrations',
  botCreated: 'integrations',
  webhookCreated: 'integrations',
  webhookChanged: 'integrations',
  webhookRemoved: 'integrations',
  imported: 'transfers',
  exported: 'transfers',
  backedUp: 'transfers',
  restored: 'transfers',
  filesMoved: 'transfers',
  recordChanged: 'policy',
  retentionChanged: 'policy',
  holdChanged: 'policy',
  secondFactorRequired: 'policy',
  quotaChanged: 'policy',
  defaultChannelsChanged: 'policy',
} as const satisfies Record<AuditKind, string>;

/** What the page filters by. */
export type AuditTopic = (typeof topicOfKind)[AuditKind];

export const auditKinds = Object.keys(topicOfKind) as AuditKind[];

export function kindsOfTopic(topic: string): AuditKind[] {
  return auditKinds.filter((kind) => topicOfKind[kind] === topic);
}
