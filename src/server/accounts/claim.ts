import * as z from 'zod/mini';
import { CodedError } from '@/domain/validation/errors';
import { parseInput } from '@/domain/validation/fields';
import { loginSchema } from '@/domain/workspace/logins';
import type { UserRecord } from '../db/tables';
import { publishPerson, updateUser } from '../people/people';
import type { CoreServices } from '../sync/core-services';
import { limitNewcomers } from './attempts';
import { passwordSchema, requirePasswords, type PasswordServices } from './credentials';
import { joinDefaultChannels } from './enroll';
import { useUpLink } from './links';
import { loginOf, requireFreeLogin, storedLogin } from './logins';
import { repeatLink } from './password-reset';
import { hashPassword } from './passwords';
import { findClaimable, revokePersonalLinks } from './personal-links';

const claimSchema = z.object({ token: z.string(), login: z.nullish(loginSchema), password: passwordSchema });

/** Null if the link is not one that can be used. */
async function claimByLink(
  services: CoreServices,
  address: string,
  { token, login, password }: z.infer<typeof claimSchema>,
): Promise<UserRecord | null> {
  const found = await findClaimable(services.db, token, services.now());
  if (!found) return null;
  if (!login && !loginOf(found)) throw new CodedError('BAD_USER_INPUT', 'refusal.notALogin', 'login');
  return limitNewcomers(services, address, found.id, async () => {
    const password_hash = await hashPassword(password);
    const { result } = await services.committer.commit(found.workspace_id, async (commit) => {
      const { db } = commit;
      // This link or another of theirs may have been used while the password was being hashed.
      const person = await findClaimable(db, token, commit.now);
      if (!person) return null;
      const chosen = loginOf(person) ? undefined : login;
      if (chosen) await requireFreeLogin(db, chosen, person.id);
      await useUpLink(db, token, 'claim');
      await revokePersonalLinks(db, person.id);
      const user = await updateUser(commit, person.id, {
        password_hash,
        email: chosen ? storedLogin(chosen) : person.email,
      });
      await publishPerson({ commit }, user);
      await joinDefaultChannels(commit, user.id);
      return user;
    });
    return result;
  });
}

/** Gives an unclaimed account its password, and its login if it has none. */
export async function claimAccount(services: PasswordServices, address: string, input: unknown): Promise<UserRecord> {
  requirePasswords(services);
  const details = parseInput(claimSchema, input);
  return (await claimByLink(services, address, details)) ?? repeatLink(services, address, details, 'used-claim');
}
