import { mayManagePerson } from './roles';

/** A merge hands over private channels and conversations, so only an owner may hand them to themselves or to an admin. */
export function mayMergeInto(manager: { id: string; role: string }, person: { id: string; role: string }): boolean {
  return manager.role === 'owner' || mayManagePerson(manager, person);
}
