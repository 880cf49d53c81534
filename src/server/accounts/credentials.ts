import { v7 as uuidv7 } from 'uuid';
import * as z from 'zod/mini';
import { CodedError } from '@/domain/validation/errors';
import { failsWith, nameSchema, parseInput } from '@/domain/validation/fields';
import { limits } from '@/domain/validation/limits';
import { loginSchema } from '@/domain/workspace/logins';
import { checkPersonName } from '@/domain/workspace/names';
import type { Selectable } from 'kysely';
import type { Database, Tables, UserRecord } from '../db/tables';
import { readUser } from '../people/people';
import type { CoreServices } from '../sync/core-services';
import { limitAttempts } from './attempts';
import { enroll } from './enroll';
import { findInvite, useUpInvite } from './invites';
import { findUsersByLogin, loginKey, storedLogin } from './logins';
import { hashPassword, verifyPassword } from './passwords';
import { revokeSessions, type Session } from './sessions';

const { passwordMinCharacters: fewest, passwordMaxCharacters: most } = limits;

export const passwordSchema = z
  .string()
  .check(
    z.minLength(fewest, failsWith('refusal.passwordTooShort', { fewest })),
    z.maxLength(most, failsWith('refusal.passwordTooLong', { most })),
  );

const signUpSchema = z.object({ invite: z.string(), name: nameSchema, email: loginSchema, password: passwordSchema });

const signInSchema = z.object({ email: loginSchema, password: z.string() });

class SpentInvite extends CodedError {
  constructor() {
    super('BAD_USER_INPUT', 'refusal.inviteSpent', 'invite');
  }
}

class WrongPassword extends Error {}

/** The account that this email and password open, if any. Every check of a password counts against one limit. */
export async function findByPassword(
  services: CoreServices,
  address: string,
  email: string,
  password: string,
): Promise<UserRecord | undefined> {
  const users = await findUsersByLogin(services.db, email);
  // Guesses count against the password that they aimed at, so a new one starts afresh at every address.
  const target = [loginKey(email), ...users.map(({ password_hash }) => password_hash).sort()].join(' ');
  return limitAttempts(services, address, target, async () => {
    if (users.length === 0) await verifyPassword(password, undefined);
    for (const user of users) if (await verifyPassword(password, user.password_hash)) return user;
    throw new WrongPassword();
  }).catch((error: unknown) => {
    if (error instanceof WrongPassword) return undefined;
    throw error;
  });
}

async function requireInvite(db: Database, token: string, now: number): Promise<Selectable<Tables['invites']>> {
  const invite = await findInvite(db, token, now);
  if (invite) return invite;
  throw new SpentInvite();
}

async function acceptInvite(
  services: CoreServices,
  { invite: token, name, email, password }: z.infer<typeof signUpSchema>,
): Promise<UserRecord> {
  const { workspace_id } = await requireInvite(services.db, token, services.now());
  const password_hash = await hashPassword(password);

  const { result } = await services.committer.commit(workspace_id, async (commit) => {
    const { db } = commit;
    // Someone else may have used it while the password was being hashed.
    const invite = await requireInvite(db, token, commit.now);
    if ((await findUsersByLogin(db, email)).length > 0) {
      throw new CodedError('BAD_USER_INPUT', 'refusal.emailTaken', 'email');
    }
    await useUpInvite(db, invite);

    return enroll(commit, { id: uuidv7(), email: storedLogin(email), name, password_hash, role: invite.role });
  });
  return result;
}

/** The answer to a sign-up may be lost, so a repeat with the same email and password signs in. */
export async function signUp(services: CoreServices, address: string, input: unknown): Promise<UserRecord> {
  const details = parseInput(signUpSchema, input);
  checkPersonName(details.name);
  return limitAttempts(services, address, 'sign-up', () =>
    acceptInvite(services, details).catch(async (error: unknown) => {
      if (!(error instanceof SpentInvite)) throw error;
      const user = await findByPassword(services, address, details.email, details.password);
      if (user?.active) return user;
      throw error;
    }),
  );
}

export async function signIn(services: CoreServices, address: string, input: unknown): Promise<UserRecord> {
  const { email, password } = parseInput(signInSchema, input);
  const user = await findByPassword(services, address, email, password);
  if (!user) throw new CodedError('UNAUTHENTICATED', 'refusal.wrongCredentials', 'password');
  if (!user.active) throw new CodedError('FORBIDDEN', 'refusal.signInDeactivated');
  return user;
}

/** Signs the person's other devices out, since whoever knew the old password may be on one. */
export async function changePassword(
  services: CoreServices,
  caller: Session & { address: string },
  input: unknown,
): Promise<void> {
  const { db } = services;
  const { current, password } = parseInput(z.object({ current: z.string(), password: passwordSchema }), input);
  const { id: userId, email } = await readUser(db, caller.userId);
  if ((await findByPassword(services, caller.address, email, current))?.id !== userId)
    throw new CodedError('BAD_USER_INPUT', 'refusal.wrongPassword', 'current');
  await db.deleteFrom('account_links').where('user_id', '=', userId).execute();
  const password_hash = await hashPassword(password);
  await db.updateTable('users').set({ password_hash }).where('id', '=', userId).execute();
  await revokeSessions(services, userId, ({ id, kind }) => kind === 'device' && id !== caller.id);
}
