import type { AuditEntry } from '@/browser/admin/audit';
import type { AuditEvent } from '@/domain/audit/kinds';
import { formatBytes, formatDateAndTime, type ClockFormat } from '../../kit/format';
import { t } from '../../language/translate';
import { labelOfRole } from '../people/role-wordings';

const aboutPerson = {
  signedIn: 'audit.signedIn',
  signInFailed: 'audit.signInFailed',
  signedOut: 'audit.signedOut',
  passwordChanged: 'audit.passwordChanged',
  loginChanged: 'audit.loginChanged',
  identityLinked: 'audit.identityLinked',
  identityUnlinked: 'audit.identityUnlinked',
  secondFactorOn: 'audit.secondFactorOn',
  secondFactorOff: 'audit.secondFactorOff',
  recoveryCodesRenewed: 'audit.recoveryCodesRenewed',
  joined: 'audit.joined',
  deactivated: 'audit.deactivated',
  reactivated: 'audit.reactivated',
  guestEnded: 'audit.guestEnded',
  accountsMerged: 'audit.accountsMerged',
  personErased: 'audit.personErased',
  resetLinkCreated: 'audit.resetLinkCreated',
  personalLinkCreated: 'audit.personalLinkCreated',
  personalLinksRevoked: 'audit.personalLinksRevoked',
  memberAdded: 'audit.memberAdded',
  messageDeleted: 'audit.messageDeleted',
  tokenCreated: 'audit.tokenCreated',
  tokenRevoked: 'audit.tokenRevoked',
  botCreated: 'audit.botCreated',
} as const;

const plain = {
  invitationRevoked: 'audit.invitationRevoked',
  webhookCreated: 'audit.webhookCreated',
  webhookChanged: 'audit.webhookChanged',
  webhookRemoved: 'audit.webhookRemoved',
  imported: 'audit.imported',
  exported: 'audit.exported',
  backedUp: 'audit.backedUp',
  restored: 'audit.restored',
  filesMoved: 'audit.filesMoved',
  defaultChannelsChanged: 'audit.defaultChannelsChanged',
} as const;

function isIn<Table extends object>(table: Table, kind: PropertyKey): kind is keyof Table {
  return kind in table;
}

/** The server wrote it from these types. A newer one may have more kinds. */
export function eventOf({ kind, details }: AuditEntry): AuditEvent {
  return { ...details, kind } as AuditEvent;
}

/** What happened. `name` is that of the person whom it happened to. */
export function sentenceOf(entry: AuditEntry, name: string, clock: ClockFormat): string {
  const event = eventOf(entry);
  switch (event.kind) {
    case 'devicesSignedOut':
      return t('audit.devicesSignedOut', { name, count: event.count });
    case 'roleChanged': {
      const [from, to] = [labelOfRole(event.from) ?? event.from, labelOfRole(event.to) ?? event.to];
      return t('audit.roleChanged', { name, from, to });
    }
    case 'guestEndChanged':
      if (event.endsAt === null) return t('audit.guestEndRemoved', { name });
      return t('audit.guestEndSet', { name, time: formatDateAndTime(event.endsAt, clock) });
    case 'invitationCreated':
      return t('audit.invitationCreated', { uses: event.uses });
    case 'memberRemoved':
      return t(entry.actorId === entry.personId ? 'audit.memberLeft' : 'audit.memberRemoved', { name });
    case 'recordChanged':
      return t(event.on ? 'audit.recordOn' : 'audit.recordOff');
    case 'retentionChanged':
      if (event.days) return t(entry.channelId ? 'audit.channelRetention' : 'audit.retentionSet', { days: event.days });
      if (!entry.channelId) return t('audit.retentionForever');
      return t(event.days === null ? 'audit.retentionInherited' : 'audit.channelForever');
    case 'messagesExpired':
      return t('audit.messagesExpired', { count: event.count });
    case 'holdChanged':
      if (!entry.channelId) return t(event.on ? 'audit.workspaceHoldOn' : 'audit.workspaceHoldOff');
      return t(event.on ? 'audit.holdOn' : 'audit.holdOff');
    case 'secondFactorRequired':
      return t(event.on ? 'audit.factorRequired' : 'audit.factorOptional');
    case 'quotaChanged': {
      const size = event.bytes === null ? t('audit.noQuota') : formatBytes(event.bytes);
      if (entry.personId) return t('audit.ownQuota', { name, size });
      return t(event.of === 'workspace' ? 'audit.workspaceQuota' : 'audit.personQuota', { size });
    }
    default: {
      const kind: keyof typeof aboutPerson | keyof typeof plain = event.kind;
      if (isIn(aboutPerson, kind)) return t(aboutPerson[kind], { name });
      return isIn(plain, kind) ? t(plain[kind]) : t('audit.unknown', { kind: entry.kind });
    }
  }
}
