import * as z from 'zod/mini';
import { parseInput } from '@/domain/validation/fields';
import { audit } from '../audit/write-entry';
import type { UserRecord } from '../db/tables';
import type { CoreServices } from '../sync/core-services';
import { limitAttempts } from './attempts';
import { findByPassword, passwordSchema, requirePasswords, type PasswordServices } from './credentials';
import { findLink, findLinkedUser, spentLink, useUpLink } from './links';
import { hashPassword } from './passwords';
import { revokeSessions, type Session } from './sessions';

/** Null if the link is not one that can be used. */
async function setPasswordByLink(services: CoreServices, token: string, password: string): Promise<UserRecord | null> {
  const user = await findLinkedUser(services, token, 'reset');
  if (!user) return null;
  const password_hash = await hashPassword(password);
  return services.db.transaction().execute(async (db) => {
    // Someone else may have used it while the password was being hashed.
    if (!(await useUpLink(db, token, 'reset'))) return null;
    await db.updateTable('users').set({ password_hash }).where('id', '=', user.id).execute();
    const place = { db, workspaceId: user.workspace_id, now: services.now() };
    await audit(place, { kind: 'passwordChanged', actorId: user.id, personId: user.id });
    return user;
  });
}

/** The answer may be lost, so a used link still works with the password that it set. */
export async function repeatLink(
  services: CoreServices,
  address: string,
  { token, password }: { token: string; password: string },
  purpose: 'used-reset' | 'used-claim',
): Promise<UserRecord> {
  const user = await findLinkedUser(services, token, purpose);
  if (user && (await findByPassword(services, address, user.email, password))?.id === user.id) return user;
  throw spentLink();
}

/** Such a link works with passwords off too, as the way back in when the provider fails. */
export async function isOperatorsLink({ db, now }: CoreServices, token: string): Promise<boolean> {
  const link = (await findLink(db, token, 'reset', now())) ?? (await findLink(db, token, 'used-reset', now()));
  return link?.created_by === null;
}

/** Ends every sign-in and token, since the account may have been in other hands. */
export async function resetPassword(
  services: PasswordServices,
  { address, session }: { address: string; session: Session | undefined },
  input: unknown,
): Promise<UserRecord> {
  const { token, password } = parseInput(z.object({ token: z.string(), password: passwordSchema }), input);
  if (!(await isOperatorsLink(services, token))) requirePasswords(services);
  const user = await limitAttempts(
    services,
    address,
    'link',
    async () =>
      (await setPasswordByLink(services, token, password)) ??
      repeatLink(services, address, { token, password }, 'used-reset'),
  );
  // The caller's own is replaced instead. Revoked, it would make that device drop what it holds.
  await revokeSessions(services, user.id, ({ id, kind }) => kind === 'token' || id !== session?.id);
  return user;
}
