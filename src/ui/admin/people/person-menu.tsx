import { KeyRound, Merge, QrCode, UserCheck, UserX } from 'lucide-react';
import type { ReactNode } from 'react';
import { managing } from '@/browser/admin/people';
import type { RowOf } from '@/domain/rows/row';
import { mayGiveRole, roles, type Role } from '@/domain/workspace/roles';
import { attempt } from '../../kit/toast';
import { t } from '../../language/translate';
import { ConfirmDialog } from '../../overlays/confirm-dialog';
import { Menu, MenuChoice, MenuItem, MenuSeparator } from '../../overlays/menu';
import { openOverlay } from '../../overlays/overlay-host';
import { SecretDialog } from '../../overlays/secret-dialog';
import { PersonalLinkDialog } from '../invitations/personal-link-dialog';
import { MergeDialog } from '../merging/merge-dialog';
import { describeChange, labelOfRole, roleWordings } from './role-wordings';

async function showResetLink({ id, name }: RowOf<'person'>): Promise<void> {
  const link = `${location.origin}/reset/${await managing.createPasswordReset(id)}`;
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

export function PersonMenu({ anchor, person, manager }: PersonMenuProps): ReactNode {
  const setActive = (active: boolean): Promise<unknown> => managing.setActive(person.id, active);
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
      description={describeChange(role)}
      confirmLabel={t(roleWordings[role].make)}
      onConfirm={() => managing.setRole(person.id, role)}
    />
  );
  return (
    <Menu anchor={anchor} label={t('admin.manage', { name: person.name })} subject={<bdi>{person.name}</bdi>}>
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
      {person.active &&
        (person.unclaimed ? (
          <MenuItem icon={QrCode} onSelect={() => openOverlay(() => <PersonalLinkDialog person={person} />)}>
            {t('claim.link')}
          </MenuItem>
        ) : (
          <MenuItem icon={KeyRound} onSelect={() => attempt(showResetLink(person))}>
            {t('admin.makeReset')}
          </MenuItem>
        ))}
      {person.unclaimed && (
        <MenuItem icon={Merge} onSelect={() => openOverlay(() => <MergeDialog person={person} />)}>
          {t('admin.merge')}
        </MenuItem>
      )}
      {person.active ? (
        <MenuItem icon={UserX} danger onSelect={() => openOverlay(() => deactivate)}>
          {t('admin.deactivate')}
        </MenuItem>
      ) : (
        <MenuItem icon={UserCheck} onSelect={() => attempt(setActive(true))}>
          {t('admin.reactivate')}
        </MenuItem>
      )}
    </Menu>
  );
}
