import * as z from 'zod/mini';
import { CodedError } from '@/domain/validation/errors';
import { failsWith, parseInput } from '@/domain/validation/fields';
import { limits } from '@/domain/validation/limits';
import { loginSchema } from '@/domain/workspace/logins';
import { audit, auditFailedSignIn } from '../audit/write-entry';
import type { UserRecord } from '../db/tables';
import { readUser, updateUser } from '../people/people';
import type { CoreServices } from '../sync/core-services';
import { limitAttempts } from './attempts';
import { findUsersByLogin, loginKey, requireFreeLogin, storedLogin } from './logins';
import { hashPassword, verifyPassword } from './passwords';
import { revokeSessions, type Session } from './sessions';

const { passwordMinCharacters: fewest, passwordMaxCharacters: most } = limits;

export const passwordSchema = z
  .string()
  .check(
    z.minLength(fewest, failsWith('refusal.passwordTooShort', { fewest })),
    z.maxLength(most, failsWith('refusal.passwordTooLong', { most })),
  );

const signInSchema = z.object({ email: loginSchema, password: z.string() });

class WrongPassword extends Error {}

export interface PasswordServices extends CoreServices {
  /** The operator has left only the provider. A password that exists still confirms a change. */
  passwordsOff?: boolean;
}

export function requirePasswords({ passwordsOff }: PasswordServices): void {
  if (passwordsOff) throw new CodedError('FORBIDDEN', 'refusal.passwordsOff');
}

/** The account that this login and password open, if any. Every check of a password counts against one limit. */
export async function findByPassword(
  services: CoreServices,
  address: string,
  login: string,
  password: string,
): Promise<UserRecord | undefined> {
  const users = await findUsersByLogin(services.db, login);
  // Guesses count against the password that they aimed at, so a new one starts afresh at every address.
  const target = [loginKey(login), ...users.map(({ password_hash }) => password_hash).sort()].join(' ');
  return limitAttempts(services, address, target, async () => {
    if (users.length === 0) await verifyPassword(password, undefined);
    for (const user of users) if (await verifyPassword(password, user.password_hash)) return user;
    for (const { id: personId, workspace_id: workspaceId } of users)
      await auditFailedSignIn(
        { db: services.db, workspaceId, now: services.now() },
        { personId, method: 'password', address },
      );
    throw new WrongPassword();
  }).catch((error: unknown) => {
    if (error instanceof WrongPassword) return undefined;
    throw error;
  });
}

export async function signIn(services: PasswordServices, address: string, input: unknown): Promise<UserRecord> {
  requirePasswords(services);
  const { email, password } = parseInput(signInSchema, input);
  const user = await findByPassword(services, address, email, password);
  if (!user) throw new CodedError('UNAUTHENTICATED', 'refusal.wrongCredentials', 'password');
  if (!user.active) throw new CodedError('FORBIDDEN', 'refusal.signInDeactivated');
  return user;
}

type Caller = Session & { address: string };

export async function requireOwnPassword(services: CoreServices, caller: Caller, password: string): Promise<void> {
  const { id, email } = await readUser(services.db, caller.userId);
  if ((await findByPassword(services, caller.address, email, password))?.id !== id)
    throw new CodedError('BAD_USER_INPUT', 'refusal.wrongPassword', 'current');
}

/** Signs the person's other devices out, since whoever knew the old password may be on one. */
export async function changePassword(services: PasswordServices, caller: Caller, input: unknown): Promise<void> {
  requirePasswords(services);
  const { db } = services;
  const { userId, workspaceId } = caller;
  const { current, password } = parseInput(z.object({ current: z.string(), password: passwordSchema }), input);
  await requireOwnPassword(services, caller, current);
  await db.deleteFrom('account_links').where('user_id', '=', userId).execute();
  const password_hash = await hashPassword(password);
  await services.committer.commit(workspaceId, async (commit) => {
    await updateUser(commit, userId, { password_hash });
    await audit(commit, { kind: 'passwordChanged', actorId: userId, personId: userId });
  });
  await revokeSessions(services, userId, ({ id, kind }) => kind === 'device' && id !== caller.id);
}

export async function changeLogin(services: CoreServices, caller: Caller, input: unknown): Promise<UserRecord> {
  const { userId, workspaceId } = caller;
  const { current, login } = parseInput(z.object({ login: loginSchema, current: z.string() }), input);
  await requireOwnPassword(services, caller, current);
  // A refusal tells that someone has this login, so it counts as a guess.
  const { result } = await limitAttempts(services, caller.address, `login of ${userId}`, () =>
    services.committer.commit(workspaceId, async (commit) => {
      await requireFreeLogin(commit.db, login, userId);
      if ((await readUser(commit.db, userId)).email !== storedLogin(login))
        await audit(commit, { kind: 'loginChanged', actorId: userId, personId: userId });
      return updateUser(commit, userId, { email: storedLogin(login) });
    }),
  );
  return result;
}
