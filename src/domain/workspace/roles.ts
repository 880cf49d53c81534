export const roles = ['owner', 'admin', 'member'] as const;
export type Role = (typeof roles)[number];

export function isAdmin(role: string | undefined): boolean {
  return role === 'owner' || role === 'admin';
}

/** Nobody manages themselves, so a workspace always keeps an owner. */
export function mayManagePerson(manager: { id: string; role: string }, person: { id: string; role: string }): boolean {
  return (
    manager.id !== person.id && (manager.role === 'owner' || (manager.role === 'admin' && person.role === 'member'))
  );
}

/** Renaming, archiving and removing members. */
export function mayManageChannel(manager: { id: string; role: string }, createdBy: string | null): boolean {
  return isAdmin(manager.role) || manager.id === createdBy;
}

export function mayGiveRole(manager: { role: string }, role: string): boolean {
  return role !== 'owner' || manager.role === 'owner';
}
