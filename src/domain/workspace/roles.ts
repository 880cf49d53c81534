export const roles = ['owner', 'admin', 'member', 'guest'] as const;
export type Role = (typeof roles)[number];

export function isAdmin(role: string | undefined): boolean {
  return role === 'owner' || role === 'admin';
}

/** A guest sees only their own channels, and the people in them. */
export function isGuest(role: string | undefined): boolean {
  return role === 'guest';
}

/** Nobody manages themselves, so a workspace always keeps an owner. */
export function mayManagePerson(manager: { id: string; role: string }, person: { id: string; role: string }): boolean {
  return manager.id !== person.id && (manager.role === 'owner' || (manager.role === 'admin' && !isAdmin(person.role)));
}

/** Renaming, archiving and removing members. */
export function mayManageChannel(manager: { id: string; role: string }, createdBy: string | null): boolean {
  return isAdmin(manager.role) || (manager.id === createdBy && !isGuest(manager.role));
}

export function mayGiveRole(manager: { role: string }, role: string): boolean {
  return role !== 'owner' || manager.role === 'owner';
}
