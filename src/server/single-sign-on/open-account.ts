import { v7 as uuidv7 } from 'uuid';
import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import { enroll, joinDefaultChannels } from '../accounts/enroll';
import { joinInvitedChannels, spendInvite, type InviteRecord } from '../accounts/invites';
import { findUsersByLogin, loginOf } from '../accounts/logins';
import { NO_PASSWORD } from '../accounts/passwords';
import { endSession, revokeSessions, type Session } from '../accounts/sessions';
import { auditFailedSignIn } from '../audit/write-entry';
import type { Database, UserRecord } from '../db/tables';
import { isUnclaimed, noLogin, publishPerson, updateUser } from '../people/people';
import type { Commit } from '../sync/commits/commit';
import type { CoreServices } from '../sync/core-services';
import { chooseAccount, type Arrival, type Choice } from './choose-account';
import { findLinkedAt, link } from './identities';
import type { Identity } from './identity';

async function freeLogin(db: Database, { login }: Identity, userId: string): Promise<string> {
  return login && (await findUsersByLogin(db, login)).length === 0 ? login : noLogin(userId);
}

async function create(commit: Commit, identity: Identity, invite: InviteRecord | undefined): Promise<UserRecord> {
  const id = uuidv7();
  if (invite) await spendInvite(commit, invite);
  const user = await enroll(commit, {
    id,
    email: await freeLogin(commit.db, identity, id),
    name: identity.name,
    password_hash: NO_PASSWORD,
    role: invite?.role ?? 'member',
  });
  if (invite) await joinInvitedChannels(commit, invite, id);
  return user;
}

/** Logins are not verified, so whoever had the account may be someone else. They keep no password and no link. */
async function handOver(commit: Commit, before: UserRecord, identity: Identity): Promise<UserRecord> {
  const { db } = commit;
  await db.deleteFrom('account_links').where('user_id', '=', before.id).execute();
  const email = loginOf(before) ? before.email : await freeLogin(db, identity, before.id);
  const user = await updateUser(commit, before.id, { password_hash: NO_PASSWORD, email });
  if (isUnclaimed(before)) {
    await publishPerson({ commit }, user);
    await joinDefaultChannels(commit, user.id);
  }
  return user;
}

async function findObstacle({ db, now }: Commit, user: UserRecord, arrival: Arrival): Promise<CodedError | undefined> {
  const { identity, settings } = arrival;
  const values = { provider: settings.name };
  if (user.kind !== 'person') return new CodedError('FORBIDDEN', phrase('refusal.noAccountYet', values));
  if (!user.active || (user.guest_until ?? Infinity) <= now)
    return new CodedError('FORBIDDEN', 'refusal.signInDeactivated');
  const others = db.selectFrom('identities').select('subject').where('subject', '!=', identity.subject);
  if (await others.where((row) => row.and({ user_id: user.id, issuer: identity.issuer })).executeTakeFirst())
    return new CodedError('FORBIDDEN', phrase('refusal.linkedToAnother', values));
  return undefined;
}

async function carryOut(commit: Commit, choice: Choice, { identity, settings }: Arrival): Promise<UserRecord> {
  const user =
    choice.kind === 'new'
      ? await create(commit, identity, choice.invite)
      : choice.kind === 'handed-over'
        ? await handOver(commit, choice.user, identity)
        : choice.user;
  if ((await findLinkedAt(commit.db, user.id, settings.issuer)) === undefined) await link(commit, user.id, identity);
  return user;
}

/** Finds, links or makes the account of someone whom the provider has named. */
export async function openAccount(
  services: CoreServices,
  arrival: Arrival & { address: string; session: Session | undefined },
): Promise<UserRecord> {
  const { address, session } = arrival;
  const { workspaceId } = await chooseAccount(services.db, arrival, services.now());
  const { result } = await services.committer.commit(workspaceId, async (commit) => {
    // A link may have been used, or a login changed, while this waited for its turn.
    const choice = await chooseAccount(commit.db, arrival, commit.now);
    if (choice.workspaceId !== workspaceId) throw new CodedError('CONFLICT', 'refusal.visitSpent');
    if (choice.kind !== 'new') {
      const obstacle = await findObstacle(commit, choice.user, arrival);
      if (obstacle) {
        await auditFailedSignIn(commit, { personId: choice.user.id, method: 'provider', address });
        return obstacle;
      }
    }
    return { user: await carryOut(commit, choice, arrival), isHandedOver: choice.kind === 'handed-over' };
  });
  if (result instanceof CodedError) throw result;
  if (result.isHandedOver) {
    // This browser's own is only ended. Revoked, it would make the device drop what it holds.
    if (session?.kind === 'device' && session.userId === result.user.id) await endSession(services, session);
    await revokeSessions(services, result.user.id, () => true);
  }
  return result.user;
}
