import { Ellipsis, KeyRound, UserCheck, UserX } from 'lucide-react';
import type { ReactNode } from 'react';
import { MINUTE } from '@/domain/primitives/time';
import type { RowOf } from '@/domain/rows/row';
import { mayGiveRole, mayManagePerson, roles, type Role } from '@/domain/workspace/roles';
import { InviteDialog } from '../accounts/invite-dialog';
import { useMayBeOnline, useView } from '../engine-context';
import { Button, IconButton, onSingleClick } from '../kit/button';
import { byName, formatDuration } from '../kit/format';
import { useNow } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { callServer, useRemote } from '../kit/use-remote';
import { t } from '../language/translate';
import { ConfirmDialog } from '../overlays/confirm-dialog';
import { Menu, MenuChoice, MenuItem, MenuSeparator } from '../overlays/menu';
import { openOverlay, useIsOverlayOpen } from '../overlays/overlay-host';
import { SecretDialog } from '../overlays/secret-dialog';
import { Avatar } from '../people/avatar';
import { nameOf } from '../people/names';
import { Item, Section } from './layout';

const roleWordings = {
  owner: {
    label: 'admin.owner',
    rights: 'admin.ownerRights',
    question: 'admin.makeOwnerTitle',
    make: 'admin.makeOwner',
  },
  admin: {
    label: 'admin.admin',
    rights: 'admin.adminRights',
    question: 'admin.makeAdminTitle',
    make: 'admin.makeAdmin',
  },
  member: {
    label: 'admin.member',
    rights: 'admin.memberRights',
    question: 'admin.makeMemberTitle',
    make: 'admin.makeMember',
  },
} as const;

/** A newer server may have more roles. */
function labelOfRole(name: string): string | undefined {
  const role = roles.find((known) => known === name);
  return role && t(roleWordings[role].label);
}

async function showResetLink({ id, name }: RowOf<'person'>): Promise<void> {
  const link = `${location.origin}/reset/${await callServer((accounts) => accounts.createPasswordReset(id))}`;
  const description = t('admin.resetHint', { name });
  openOverlay(() => (
    <SecretDialog title={t('admin.resetTitle')} description={description} label={t('admin.resetLink')} secret={link} />
  ));
}

interface PersonMenuProps {
  anchor: DOMRect;
  person: RowOf<'person'>;
  manager: RowOf<'person'>;
}

function PersonMenu({ anchor, person, manager }: PersonMenuProps): ReactNode {
  const setActive = (active: boolean): Promise<unknown> =>
    callServer((accounts) => accounts.setActive(person.id, active));
  const deactivate = (
    <ConfirmDialog
      title={t('admin.deactivateTitle', { name: person.name })}
      description={t('admin.deactivateHint')}
      confirmLabel={t('admin.deactivate')}
      onConfirm={() => setActive(false)}
    />
  );
  const changeRole = (role: Role): ReactNode => (
    <ConfirmDialog
      title={t(roleWordings[role].question, { name: person.name })}
      description={t(roleWordings[role].rights)}
      confirmLabel={t(roleWordings[role].make)}
      onConfirm={() => callServer((accounts) => accounts.setRole(person.id, role))}
    />
  );
  return (
    <Menu anchor={anchor} label={t('admin.manage', { name: person.name })}>
      {roles
        .filter((role) => mayGiveRole(manager, role))
        .map((role) => (
          <MenuChoice
            key={role}
            checked={role === person.role}
            onSelect={() => role !== person.role && openOverlay(() => changeRole(role))}
          >
            {labelOfRole(role)}
          </MenuChoice>
        ))}
      <MenuSeparator />
      {person.active ? (
        <>
          <MenuItem icon={KeyRound} onSelect={() => attempt(showResetLink(person))}>
            {t('admin.makeReset')}
          </MenuItem>
          <MenuItem icon={UserX} danger onSelect={() => openOverlay(() => deactivate)}>
            {t('admin.deactivate')}
          </MenuItem>
        </>
      ) : (
        <MenuItem icon={UserCheck} onSelect={() => attempt(setActive(true))}>
          {t('admin.reactivate')}
        </MenuItem>
      )}
    </Menu>
  );
}

export function PeopleSection(): ReactNode {
  const people = [...useView((view) => view.people).values()].sort(byName);
  const me = useView((view) => view.people.get(view.accountId));
  return (
    <Section title={t('admin.people')} hint={t('admin.needsConnection')}>
      {people.map((person) => (
        <Item
          key={person.id}
          title={person.name}
          note={person.active ? labelOfRole(person.role) : t('people.deactivated')}
          before={<Avatar userId={person.id} className="size-8" />}
        >
          {me && mayManagePerson(me, person) && (
            <IconButton
              icon={Ellipsis}
              label={t('admin.manage', { name: person.name })}
              aria-haspopup="menu"
              onClick={({ currentTarget }) => {
                const anchor = currentTarget.getBoundingClientRect();
                openOverlay(() => <PersonMenu anchor={anchor} person={person} manager={me} />);
              }}
            />
          )}
        </Item>
      ))}
    </Section>
  );
}

export function InvitesSection(): ReactNode {
  const people = useView((view) => view.people);
  const now = useNow(MINUTE);
  // A dialog that closes may have made one, and a person who joins has used one up.
  const trigger = [useMayBeOnline(), useIsOverlayOpen(), people.size].join();
  const { value, error, reload } = useRemote((accounts) => accounts.invites(), trigger);
  return (
    <Section title={t('invite.open')}>
      {value?.map(({ id, createdBy, expiresAt }) => (
        <Item
          key={id}
          title={createdBy ? t('invite.from', { name: nameOf({ people }, createdBy) }) : t('invite.fromOperator')}
          note={t('invite.expires', { duration: formatDuration(expiresAt - now) })}
        >
          <Button
            small
            aria-label={t('invite.revoke')}
            onClick={onSingleClick(() => attempt(callServer((accounts) => accounts.revokeInvite(id)).then(reload)))}
          >
            {t('token.revoke')}
          </Button>
        </Item>
      ))}
      <Item note={error ?? (value?.length === 0 ? t('invite.none') : undefined)}>
        <Button small onClick={() => openOverlay(() => <InviteDialog />)}>
          {t('invite.new')}
        </Button>
      </Item>
    </Section>
  );
}
