import { useId, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { toBase64 } from '@/domain/primitives/base64';
import { DAY } from '@/domain/primitives/time';
import { limits } from '@/domain/validation/limits';
import { invitationDefaults, invitationLimits } from '@/domain/workspace/invitations';
import { isGuest, mayGiveRole, roles, type Role } from '@/domain/workspace/roles';
import { endOf, LastDayField } from '../admin/guests/last-day-field';
import { roleWordings } from '../admin/people/role-wordings';
import { useView } from '../engine-context';
import { Field, Form } from '../kit/form';
import { Select } from '../kit/select';
import { callServer } from '../kit/use-remote';
import { t } from '../language/translate';
import { InviteChannels } from './invite-channels';

const USES = [1, 5, 10, 25, 50, 100, 250, invitationLimits.uses];
const DAYS = [1, 7, 30, invitationLimits.days];

export interface MadeInvitation {
  token: string;
  uses: number;
  days: number;
  label: string;
  role: Role;
  channelIds: string[];
  guestUntil: number | null;
  expiresAt: number;
}

function Choice({ label, ...props }: ComponentProps<typeof Select> & { label: string }): ReactNode {
  const id = useId();
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1.5">
      <label htmlFor={id} className="text-sm font-medium">
        {label}
      </label>
      <Select id={id} {...props} />
    </div>
  );
}

function newKey(): string {
  return toBase64(crypto.getRandomValues(new Uint8Array(24)));
}

export function InviteForm({ onMade }: { onMade: (invitation: MadeInvitation) => void }): ReactNode {
  const me = useView((view) => view.people.get(view.accountId));
  const [role, setRole] = useState<Role>('member');
  const [channelIds, setChannelIds] = useState<string[]>([]);
  // The same terms are sent under the same key, so that a repeat after a lost answer makes no second invitation.
  const keys = useRef(new Map<string, string>());
  const givable = roles.filter((candidate) => me && mayGiveRole(me, candidate)).reverse();

  async function create(valueOf: (field: string) => string): Promise<void> {
    const [uses, days] = [Number(valueOf('uses')), Number(valueOf('days'))];
    const guestUntil = endOf(valueOf('guestUntil'));
    const terms = { uses, days, role, channelIds, guestUntil, label: valueOf('label').trim() };
    const key = keys.current.get(JSON.stringify(terms)) ?? newKey();
    keys.current.set(JSON.stringify(terms), key);
    const { token } = await callServer((accounts) => accounts.createInvite({ ...terms, key }));
    // A link does not outlast the access that it gives.
    const lifetime = Math.min(days * DAY, (guestUntil ?? Infinity) - Date.now());
    onMade({ ...terms, token, days: Math.ceil(lifetime / DAY), expiresAt: Date.now() + lifetime });
  }

  return (
    <Form onSubmit={create} submitLabel={t('invite.make')} busyLabel={t('app.oneMoment')}>
      <Choice
        label={t('invite.uses')}
        name="uses"
        defaultValue={invitationDefaults.uses}
        options={Object.fromEntries(USES.map((count) => [count, t('invite.people', { count })]))}
      />
      <Choice
        label={t('invite.days')}
        name="days"
        defaultValue={invitationDefaults.days}
        options={Object.fromEntries(DAYS.map((count) => [count, t('format.days', { count })]))}
      />
      <Choice
        label={t('invite.role')}
        value={role}
        onChange={({ target }) => setRole(givable.find((name) => name === target.value) ?? 'member')}
        options={Object.fromEntries(givable.map((name) => [name, t(roleWordings[name].label)]))}
      />
      {role !== 'member' && (
        <p role="status" className="rounded-lg bg-warning/14 px-3 py-2 text-sm">
          {t(roleWordings[role].rights)}
        </p>
      )}
      <InviteChannels isByLink isForGuest={isGuest(role)} chosen={channelIds} onChange={setChannelIds} />
      {isGuest(role) && <LastDayField />}
      <Field
        label={t('invite.label')}
        name="label"
        hint={t('invite.labelHint')}
        autoComplete="off"
        maxLength={limits.nameCharacters}
      />
    </Form>
  );
}
