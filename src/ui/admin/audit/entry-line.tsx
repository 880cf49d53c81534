import type { ReactNode } from 'react';
import type { AuditEntry } from '@/browser/admin/audit';
import type { AuditEvent } from '@/domain/audit/kinds';
import type { View } from '@/engine/view/view';
import { useSetting, useView } from '../../engine-context';
import { formatDateAndTime, formatNames, type ClockFormat } from '../../kit/format';
import { t, translator } from '../../language/translate';
import { nameOf } from '../../people/names';
import { labelOfRole } from '../people/role-wordings';
import { eventOf, sentenceOf } from './sentence';

const methods = {
  password: 'audit.password',
  provider: 'audit.provider',
  invitation: 'audit.invitation',
  personalLink: 'audit.personalLink',
  resetLink: 'audit.resetLink',
  code: 'audit.code',
  recoveryCode: 'audit.recoveryCode',
} as const;

/** Without an actor, these come from a stranger, or follow from an import or a merge that has its own entry. */
const WITH_UNKNOWN_ACTOR = ['signInFailed', 'joined', 'memberAdded'];

// eslint-disable-next-line no-restricted-syntax -- These names are the same in every language.
const productNames = { slack: 'Slack', whatsapp: 'WhatsApp', html: 'HTML', jsonl: 'JSON Lines' };

/** Enough to tell apart what has no name here. An id begins with a time, so its end differs most. */
function shorten(id: string): string {
  return id.slice(-6);
}

function accountName(people: View['people'], id: string): string {
  return people.has(id) ? nameOf({ people }, id) : t('audit.goneAccount', { id: shorten(id) });
}

function channelName(channels: View['channels'], id: string): string {
  const name = channels.find((channel) => channel.id === id)?.name;
  return name ? translator().isolate(`#${name}`) : t('audit.hiddenChannel', { id: shorten(id) });
}

function factsOf(event: AuditEvent, channels: View['channels'], clock: ClockFormat): (string | undefined)[] {
  if ('method' in event) {
    const used = [event.method, 'secondFactor' in event ? event.secondFactor : undefined];
    return used.map((method) => (method && method in methods ? t(methods[method]) : method));
  }
  if (event.kind === 'invitationCreated' && event.guestUntil)
    return [labelOfRole(event.role), t('audit.guestUntil', { time: formatDateAndTime(event.guestUntil, clock) })];
  if ('role' in event) return [labelOfRole(event.role)];
  if ('direction' in event) return [t(event.direction === 'incoming' ? 'audit.incoming' : 'audit.outgoing')];
  if ('source' in event) return [event.source === 'roster' ? t('audit.roster') : productNames[event.source]];
  if (event.kind !== 'exported') return [];
  const { format, channelIds = [], from, to } = event;
  return [
    productNames[format],
    formatNames(channelIds.map((id) => channelName(channels, id))),
    from ? t('audit.since', { time: formatDateAndTime(from, clock) }) : undefined,
    to ? t('audit.until', { time: formatDateAndTime(to, clock) }) : undefined,
  ];
}

export function EntryLine({ entry }: { entry: AuditEntry }): ReactNode {
  const { at, kind, actorId, personId, channelId, address } = entry;
  const [people, channels] = [useView((view) => view.people), useView((view) => view.channels)];
  const clock = useSetting('chat.timestampFormat');
  const subjectId = personId ?? actorId;
  const actor = actorId ? t('audit.by', { name: accountName(people, actorId) }) : t('audit.byServer');
  const namesActor = actorId ? actorId !== personId : !WITH_UNKNOWN_ACTOR.includes(kind);
  const facts = [
    namesActor && actor,
    // An export lists its channels itself.
    channelId && kind !== 'exported' && channelName(channels, channelId),
    ...factsOf(eventOf(entry), channels, clock),
    address && translator().isolate(address),
  ];
  return (
    <li className="px-4 py-2.5 wrap-anywhere">
      <p className="text-sm font-medium">{sentenceOf(entry, subjectId ? accountName(people, subjectId) : '', clock)}</p>
      <p className="text-[0.8125rem] text-ink-soft">
        <time dateTime={new Date(at).toISOString()}>{formatDateAndTime(at, clock, '2-digit')}</time>
        {['', ...facts.filter(Boolean)].join(' · ')}
      </p>
    </li>
  );
}
