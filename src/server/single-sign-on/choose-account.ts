import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import { findInvite, type InviteRecord } from '../accounts/invites';
import { findLink, spentLink } from '../accounts/links';
import { findUsersByLogin, storedLogin } from '../accounts/logins';
import { findClaimable } from '../accounts/personal-links';
import { findFirstWorkspaceId } from '../accounts/workspace-row';
import type { Database, UserRecord } from '../db/tables';
import { hasOwner, readUser } from '../people/people';
import { findIdentified } from './identities';
import type { Identity } from './identity';
import type { ProviderSettings } from './provider';

/** Someone whom the provider has named, with what else they hold. */
export interface Arrival {
  identity: Identity;
  settings: ProviderSettings;
  /** The account that they are signed in to, and gave the password of. */
  requesterId?: string;
  invite?: string | null;
  claim?: string | null;
  reset?: string | null;
}

export type Choice =
  /** By what it is theirs: an earlier link, its password, or a verified email or a link that names it. */
  | { kind: 'known' | 'proven' | 'handed-over'; workspaceId: string; user: UserRecord }
  | { kind: 'new'; workspaceId: string; invite?: InviteRecord };

function existing(kind: Exclude<Choice['kind'], 'new'>, user: UserRecord): Choice {
  return { kind, user, workspaceId: user.workspace_id };
}

export async function findDomainsWorkspace(db: Database, settings: ProviderSettings): Promise<string | undefined> {
  return settings.workspaceId ?? findFirstWorkspaceId(db);
}

async function findNamed(db: Database, arrival: Arrival, now: number): Promise<UserRecord | undefined> {
  const { requesterId, claim, reset } = arrival;
  if (claim) return findClaimable(db, claim, now);
  const userId = reset ? (await findLink(db, reset, 'reset', now))?.user_id : requesterId;
  return userId ? readUser(db, userId) : undefined;
}

/** Logins count ß as ss in a domain, but whoever owns one of those domains need not own the other. */
async function findByEmail(db: Database, email: string | undefined): Promise<UserRecord | undefined> {
  return email ? (await findUsersByLogin(db, email)).find((user) => storedLogin(user.email) === email) : undefined;
}

async function chooseByDomain(db: Database, { identity, settings }: Arrival): Promise<Choice> {
  const values = { provider: settings.name };
  if (!identity.verifiedEmail) throw new CodedError('FORBIDDEN', phrase('refusal.emailUnverified', values));
  const isListed = settings.domains.includes(identity.verifiedEmail.split('@')[1] ?? '');
  const workspaceId = isListed && (await findDomainsWorkspace(db, settings));
  // An owner who came as a member could no longer use the owner's link.
  if (workspaceId && (await hasOwner(db, workspaceId))) return { kind: 'new', workspaceId };
  throw new CodedError('FORBIDDEN', phrase('refusal.noAccountYet', values));
}

/** Says which account an arrival is for, and changes nothing. */
export async function chooseAccount(db: Database, arrival: Arrival, now: number): Promise<Choice> {
  const { identity, settings } = arrival;
  const known = await findIdentified(db, identity);
  const named = await findNamed(db, arrival, now);
  const invite = arrival.invite ? await findInvite(db, arrival.invite, now) : undefined;
  const taken = new CodedError('CONFLICT', phrase('refusal.identityTaken', { provider: settings.name }));
  if (named) {
    if (known && known.id !== named.id) throw taken;
    return existing(arrival.claim || arrival.reset ? 'handed-over' : 'proven', named);
  }
  // The answer may have been lost, so a link that is spent does not stop those whom it has let in.
  if (!known && (arrival.claim || arrival.reset)) throw spentLink();
  if (!known && arrival.invite && !invite) throw new CodedError('BAD_USER_INPUT', 'refusal.inviteSpent', 'invite');
  const user = known ?? (await findByEmail(db, identity.verifiedEmail));
  if (user && invite && invite.workspace_id !== user.workspace_id) throw taken;
  if (user) return existing(known ? 'known' : 'handed-over', user);
  return invite ? { kind: 'new', workspaceId: invite.workspace_id, invite } : chooseByDomain(db, arrival);
}
