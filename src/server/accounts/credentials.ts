import { v7 as uuidv7 } from 'uuid';
import * as z from 'zod/mini';
import { CodedError } from '@/domain/errors';
import { nameSchema, parseInput } from '@/domain/fields';
import { limits } from '@/domain/limits';
import { cleanEmail } from '@/domain/text';
import type { Database, Tables, UserRecord } from '../db/tables';
import type { Services } from '../services';
import { commitTo } from '../sync/committer';
import { limitAttempts } from './attempts';
import { enroll } from './enroll';
import { findInvite, useUpInvite } from './invites';
import { followAccountLink } from './links';
import { hashPassword, verifyPassword } from './passwords';
import { readUser } from './people';
import { revokeSessions, type Session } from './sessions';

const emailSchema = z
  .string()
  .check(
    z.overwrite(cleanEmail),
    z.regex(/^[^\s@]{1,64}@[^\s@]{1,255}$/u, 'Enter an email address, such as name@example.org.'),
  );

const passwordSchema = z
  .string()
  .check(
    z.minLength(limits.passwordMinCharacters, `A password needs at least ${limits.passwordMinCharacters} characters.`),
    z.maxLength(
      limits.passwordMaxCharacters,
      `A password can have at most ${limits.passwordMaxCharacters} characters.`,
    ),
  );

const signUpSchema = z.object({
  invite: z.string(),
  name: nameSchema,
  email: emailSchema,
  password: passwordSchema,
});

const signInSchema = z.object({ email: emailSchema, password: z.string() });

export function findUserByEmail(db: Database, email: string): Promise<UserRecord | undefined> {
  return db.selectFrom('users').selectAll().where('email', '=', email).executeTakeFirst();
}

async function requireInvite(db: Database, token: string, now: number): Promise<Tables['invites']> {
  const invite = await findInvite(db, token, now);
  if (invite) return invite;
  throw new CodedError('BAD_USER_INPUT', 'This invitation has been used or has expired. Ask for a new link.', 'invite');
}

export function signUp(services: Services, address: string, input: unknown): Promise<UserRecord> {
  const { invite: token, name, email, password } = parseInput(signUpSchema, input);
  return limitAttempts(services, address, 'sign-up', async () => {
    const { workspace_id } = await requireInvite(services.db, token, services.now());
    const password_hash = await hashPassword(password);

    const { result } = await commitTo(services, workspace_id, async (commit) => {
      const { db } = commit;
      // Someone else may have used it while the password was being hashed.
      const invite = await requireInvite(db, token, commit.now);
      if (await findUserByEmail(db, email)) {
        throw new CodedError('BAD_USER_INPUT', 'An account with this email already exists. Sign in instead.', 'email');
      }
      await useUpInvite(db, invite);

      return enroll(commit, { id: uuidv7(), email, name, password_hash, role: invite.role });
    });
    return result;
  });
}

export function signIn(services: Services, address: string, input: unknown): Promise<UserRecord> {
  const { email, password } = parseInput(signInSchema, input);
  return limitAttempts(services, address, email, async () => {
    const user = await findUserByEmail(services.db, email);
    if (!(await verifyPassword(password, user?.password_hash)) || !user) {
      throw new CodedError('UNAUTHENTICATED', 'The email or password is not right.', 'password');
    }
    if (!user.active)
      throw new CodedError('FORBIDDEN', 'This account has been deactivated. Ask an admin of your workspace.');
    return user;
  });
}

async function storePassword({ db }: Services, userId: string, password: string): Promise<void> {
  await db.deleteFrom('account_links').where('user_id', '=', userId).execute();
  await db
    .updateTable('users')
    .set({ password_hash: await hashPassword(password) })
    .where('id', '=', userId)
    .execute();
}

/** Signs the person's other devices out, since whoever knew the old password may be on one. */
export async function changePassword(
  services: Services,
  caller: Session & { address: string },
  input: unknown,
): Promise<void> {
  const { current, password } = parseInput(z.object({ current: z.string(), password: passwordSchema }), input);
  const user = await readUser(services.db, caller.userId);
  await limitAttempts(services, caller.address, user.email, async () => {
    if (!(await verifyPassword(current, user.password_hash)))
      throw new CodedError('BAD_USER_INPUT', 'That is not your current password.', 'current');
  });
  await storePassword(services, user.id, password);
  await revokeSessions(services, user.id, ({ id, kind }) => kind === 'device' && id !== caller.id);
}

/** Ends every sign-in and token, since the account may have been in other hands. */
export async function resetPassword(services: Services, address: string, input: unknown): Promise<UserRecord> {
  const { token, password } = parseInput(z.object({ token: z.string(), password: passwordSchema }), input);
  const user = await limitAttempts(services, address, 'link', () => followAccountLink(services, token, 'reset'));
  await storePassword(services, user.id, password);
  await revokeSessions(services, user.id, () => true);
  return user;
}
