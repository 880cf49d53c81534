import { Ellipsis, KeyRound, UserCheck, UserX } from 'lucide-react';
import type { ReactNode } from 'react';
import { MINUTE } from '@/domain/primitives/time';
import type { RowOf } from '@/domain/rows/row';
import { byName } from '@/domain/text/by-name';
import { mayGiveRole, mayManagePerson, roles, type Role } from '@/domain/workspace/roles';
import { InviteDialog } from '../accounts/invite-dialog';
import { useMayBeOnline, useView } from '../engine-context';
import { Button, IconButton, onSingleClick } from '../kit/button';
import { formatDuration, isolate } from '../kit/format';
import { useNow } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { callServer, useRemote } from '../kit/use-remote';
import { ConfirmDialog } from '../overlays/confirm-dialog';
import { Menu, MenuChoice, MenuItem, MenuSeparator } from '../overlays/menu';
import { openOverlay, useIsOverlayOpen } from '../overlays/overlay-host';
import { SecretDialog } from '../overlays/secret-dialog';
import { Avatar } from '../people/avatar';
import { nameOf } from '../people/names';
import { Item, Section } from './layout';

const roleLabels: Record<string, string> = { owner: 'Owner', admin: 'Admin', member: 'Member' };
const roleRights: Record<Role, string> = {
  owner: 'An owner can change anyone’s role and deactivate anyone, you included.',
  admin:
    'An admin can invite people, manage channels and delete others’ messages. They can also deactivate a member, or open a member’s account with a reset link.',
  member: 'A member manages nobody and cannot invite. The invitations that they made stop working.',
};

async function showResetLink({ id, name }: RowOf<'person'>): Promise<void> {
  const link = `${location.origin}/reset/${await callServer((accounts) => accounts.createPasswordReset(id))}`;
  const description = `Send it to ${isolate(name)} only: it opens their account. It works once, for a day.`;
  openOverlay(() => (
    <SecretDialog title="Password reset link" description={description} label="Reset link" secret={link} />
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
      title={`Deactivate ${isolate(person.name)}?`}
      description="They cannot sign in, and each of their devices drops its history when it next reaches the server. What they wrote stays, and you can reactivate them."
      confirmLabel="Deactivate"
      onConfirm={() => setActive(false)}
    />
  );
  const changeRole = (role: Role): ReactNode => (
    <ConfirmDialog
      title={`Make ${isolate(person.name)} ${role === 'member' ? 'a' : 'an'} ${role}?`}
      description={roleRights[role]}
      confirmLabel={`Make ${role}`}
      onConfirm={() => callServer((accounts) => accounts.setRole(person.id, role))}
    />
  );
  return (
    <Menu anchor={anchor} label={`Manage ${person.name}`}>
      {roles
        .filter((role) => mayGiveRole(manager, role))
        .map((role) => (
          <MenuChoice
            key={role}
            checked={role === person.role}
            onSelect={() => role !== person.role && openOverlay(() => changeRole(role))}
          >
            {roleLabels[role]}
          </MenuChoice>
        ))}
      <MenuSeparator />
      {person.active ? (
        <>
          <MenuItem icon={KeyRound} onSelect={() => attempt(showResetLink(person))}>
            Make a password reset link
          </MenuItem>
          <MenuItem icon={UserX} danger onSelect={() => openOverlay(() => deactivate)}>
            Deactivate
          </MenuItem>
        </>
      ) : (
        <MenuItem icon={UserCheck} onSelect={() => attempt(setActive(true))}>
          Reactivate
        </MenuItem>
      )}
    </Menu>
  );
}

export function PeopleSection(): ReactNode {
  const people = [...useView((view) => view.people).values()].sort(byName);
  const me = useView((view) => view.people.get(view.accountId));
  return (
    <Section title="People in this workspace" hint="Changes here need a connection.">
      {people.map((person) => (
        <Item
          key={person.id}
          title={person.name}
          note={person.active ? roleLabels[person.role] : 'Deactivated'}
          before={<Avatar userId={person.id} className="size-8" />}
        >
          {me && mayManagePerson(me, person) && (
            <IconButton
              icon={Ellipsis}
              label={`Manage ${person.name}`}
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
    <Section title="Open invitations">
      {value?.map(({ id, createdBy, expiresAt }) => (
        <Item
          key={id}
          title={createdBy ? `From ${isolate(nameOf({ people }, createdBy))}` : 'From the server’s operator'}
          note={`Expires in ${formatDuration(expiresAt - now)}`}
        >
          <Button
            small
            aria-label="Revoke invitation"
            onClick={onSingleClick(() => attempt(callServer((accounts) => accounts.revokeInvite(id)).then(reload)))}
          >
            Revoke
          </Button>
        </Item>
      ))}
      <Item note={error ?? (value?.length === 0 ? 'There are none.' : undefined)}>
        <Button small onClick={() => openOverlay(() => <InviteDialog />)}>
          New invitation
        </Button>
      </Item>
    </Section>
  );
}
