import { isGuest, roles, type Role } from '@/domain/workspace/roles';
import { sentences, t } from '../../language/translate';

export const roleWordings = {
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
  guest: {
    label: 'admin.guest',
    rights: 'admin.guestRights',
    question: 'admin.makeGuestTitle',
    make: 'admin.makeGuest',
  },
} as const;

/** What a role means for someone who already has another. */
export function describeChange(role: Role): string {
  return sentences(t(roleWordings[role].rights), isGuest(role) && t('admin.guestLeaves'));
}

/** A newer server may have more roles. */
export function labelOfRole(name: string): string | undefined {
  const role = roles.find((known) => known === name);
  return role && t(roleWordings[role].label);
}
