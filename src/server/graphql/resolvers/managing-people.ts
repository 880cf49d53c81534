import * as z from 'zod/mini';
import { CodedError, misuse } from '@/domain/validation/errors';
import { parseInput } from '@/domain/validation/fields';
import { loginSchema } from '@/domain/workspace/logins';
import { PEOPLE_AT_ONCE } from '@/domain/workspace/managing';
import { limitAttempts } from '../../accounts/attempts';
import { readableEmail } from '../../accounts/emails';
import { requireFreeLogin, storedLogin } from '../../accounts/logins';
import { listSessions, revokeSessions, type Session } from '../../accounts/sessions';
import { audit } from '../../audit/write-entry';
import { requireDevice, type RequestContext } from '../../http/context';
import { inEnglish } from '../../language/wording';
import { updateUser } from '../../people/people';
import { describeSignIn } from './access';
import { changePerson, parseRole, setActive } from './roles';
import { requireAdmin, requireManaged, requireManagedHuman } from './admin-rights';
import type { MutationManagePeopleArgs, PersonRefusal, Resolvers } from './schema.generated';

async function signOut(
  context: RequestContext,
  personId: string,
  isMeant: (session: Session) => boolean,
): Promise<boolean> {
  const viewer = requireDevice(context);
  const { db, now } = context.services;
  await requireManagedHuman(db, viewer, personId);
  const count = await revokeSessions(context.services, personId, isMeant);
  const place = { db, workspaceId: viewer.workspaceId, now: now() };
  if (count > 0) await audit(place, { kind: 'devicesSignedOut', actorId: viewer.userId, personId, count });
  return count > 0;
}

async function setLogin(context: RequestContext, personId: string, login: string): Promise<string> {
  const viewer = requireDevice(context);
  const { services, address } = context;
  // A refusal tells that someone on this server has the login, so it counts as a guess.
  await limitAttempts(services, address, `login of ${personId}`, () =>
    services.committer.commit(viewer.workspaceId, async (commit) => {
      const person = await requireManagedHuman(commit.db, viewer, personId);
      if (person.email === storedLogin(login)) return;
      await requireFreeLogin(commit.db, login, personId);
      await updateUser(commit, personId, { email: storedLogin(login) });
      // A reset link may have gone to the old address. A personal link is handed over, often on paper.
      const links = commit.db.deleteFrom('account_links').where('user_id', '=', personId);
      await links.where('purpose', '!=', 'claim').execute();
      await audit(commit, { kind: 'loginChanged', actorId: viewer.userId, personId });
    }),
  );
  return readableEmail(storedLogin(login));
}

function stepOf(context: RequestContext, input: MutationManagePeopleArgs): (userId: string) => Promise<unknown> {
  if (input.action === 'SIGN_OUT') return (userId) => signOut(context, userId, () => true);
  if (input.action !== 'SET_ROLE') return (userId) => setActive(context, userId, input.action === 'REACTIVATE');
  const changes = parseRole(input);
  return (userId) => changePerson(context, userId, changes);
}

/** What an admin does to other people's ways in, and to several people at once. */
export const managingPeopleResolvers: Resolvers = {
  Query: {
    devicesOf: async (_, { userId }, context) => {
      await requireManaged(context.services.db, requireDevice(context), userId);
      return (await listSessions(context.services, userId))
        .filter(({ kind }) => kind === 'device')
        .map((session) => describeSignIn(session, false));
    },
  },
  Mutation: {
    setLogin: async (_, input, context) => {
      await requireAdmin(context);
      return setLogin(context, input.userId, parseInput(z.object({ login: loginSchema }), input).login);
    },
    signOutDevice: (_, { userId, id }, context) =>
      signOut(context, userId, (session) => session.kind === 'device' && session.id === id),
    managePeople: async (_, input, context) => {
      const viewer = requireDevice(context);
      await requireAdmin(context);
      if (input.userIds.length > PEOPLE_AT_ONCE)
        throw new CodedError('BAD_USER_INPUT', misuse(`At most ${PEOPLE_AT_ONCE} people at once.`), 'userIds');
      const step = stepOf(context, input);
      const refusals: PersonRefusal[] = [];
      for (const userId of new Set(input.userIds)) {
        await context.services.turns.next(viewer.userId);
        await step(userId).catch((error: unknown) => {
          if (!(error instanceof CodedError)) throw error;
          const { code, field, phrase } = error;
          refusals.push({ userId, error: { code, field, message: inEnglish(phrase), ...phrase } });
        });
      }
      return refusals;
    },
  },
};
