import type { Role } from '@/domain/workspace/roles';
import { loginOf } from '../accounts/logins';
import type { Step } from './plan';

export interface RosterLine {
  row: number;
  userId: string;
  name: string;
  login: string | null;
  role: Role;
  outcome: 'NEW' | 'NEW_NAMESAKE' | 'KNOWN' | 'KNOWN_BY_NAME' | 'DEACTIVATED';
  channels: string[];
}

function outcomeOf({ account, doubt }: Step): RosterLine['outcome'] {
  if (!account) return doubt ? 'NEW_NAMESAKE' : 'NEW';
  // An account that was merged lives on in another.
  if (!account.active && account.kind === 'person') return 'DEACTIVATED';
  return doubt ? 'KNOWN_BY_NAME' : 'KNOWN';
}

/** A person as they are once the step has been taken. */
export function lineOf(step: Step): RosterLine {
  const { id, entry, account, newLogin, newName, channels } = step;
  return {
    row: entry.row,
    userId: id,
    name: newName ?? (account?.kind === 'person' ? account.name : entry.name),
    login: newLogin ?? (account ? loginOf(account) : null),
    role: account?.role ?? entry.role ?? 'member',
    outcome: outcomeOf(step),
    channels: channels.map(({ name }) => name),
  };
}
