import { v7 as uuidv7 } from 'uuid';
import * as z from 'zod/mini';
import { CodedError } from '@/domain/validation/errors';
import { nameSchema, parseInput } from '@/domain/validation/fields';
import { loginSchema } from '@/domain/workspace/logins';
import { checkPersonName } from '@/domain/workspace/names';
import type { Database, UserRecord } from '../db/tables';
import { isUnclaimed } from '../people/people';
import type { CoreServices } from '../sync/core-services';
import { limitNewcomers } from './attempts';
import { findByPassword, passwordSchema, requirePasswords, type PasswordServices } from './credentials';
import { enroll } from './enroll';
import { findInvite, joinInvitedChannels, spendInvite, type InviteRecord } from './invites';
import { findUsersByLogin, loginKey, storedLogin } from './logins';
import { hashPassword } from './passwords';

const signUpSchema = z.object({ invite: z.string(), name: nameSchema, email: loginSchema, password: passwordSchema });
type Details = z.infer<typeof signUpSchema>;

/** What a sign-up meets if it has already succeeded. */
class PossibleRepeat extends CodedError {}

async function requireOpening(db: Database, { invite: token, email }: Details, now: number): Promise<InviteRecord> {
  const invite = await findInvite(db, token, now);
  if (!invite) throw new PossibleRepeat('BAD_USER_INPUT', 'refusal.inviteSpent', 'invite');
  const [holder] = await findUsersByLogin(db, email);
  if (!holder) return invite;
  const reason = isUnclaimed(holder) ? 'refusal.loginUnclaimed' : 'refusal.emailTaken';
  throw new PossibleRepeat('BAD_USER_INPUT', reason, 'email');
}

async function acceptInvite(services: CoreServices, address: string, details: Details): Promise<UserRecord> {
  const { name, email, password } = details;
  const { workspace_id } = await requireOpening(services.db, details, services.now());
  return limitNewcomers(services, address, loginKey(email), async () => {
    const password_hash = await hashPassword(password);
    const { result } = await services.committer.commit(workspace_id, async (commit) => {
      // Others may have used it up, or taken the login, while the password was being hashed.
      const invite = await requireOpening(commit.db, details, commit.now);
      await spendInvite(commit, invite);
      const user = await enroll(commit, {
        id: uuidv7(),
        email: storedLogin(email),
        name,
        password_hash,
        role: invite.role,
      });
      await joinInvitedChannels(commit, invite, user.id);
      return user;
    });
    return result;
  });
}

/** The account that this sign-up could have made before. It counts as a guess, which also limits probing for logins. */
async function findRepeated(services: CoreServices, address: string, details: Details): Promise<UserRecord | null> {
  const user = await findByPassword(services, address, details.email, details.password);
  if (!user?.active) return null;
  const invite = await findInvite(services.db, details.invite, services.now());
  return !invite || (invite.used > 0 && invite.workspace_id === user.workspace_id) ? user : null;
}

/** The answer to a sign-up may be lost, so a repeat with the same login and password signs in, and spends no use. */
export async function signUp(services: PasswordServices, address: string, input: unknown): Promise<UserRecord> {
  requirePasswords(services);
  const details = parseInput(signUpSchema, input);
  checkPersonName(details.name);
  return acceptInvite(services, address, details).catch(async (error: unknown) => {
    const user = error instanceof PossibleRepeat && (await findRepeated(services, address, details));
    if (user) return user;
    throw error;
  });
}
