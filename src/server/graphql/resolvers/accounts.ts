import { CodedError, misuse } from '@/domain/validation/errors';
import { signIn, signUp } from '../../accounts/credentials';
import { readableEmail } from '../../accounts/emails';
import { findInvite } from '../../accounts/invites';
import { findLinkedUser, spentLink } from '../../accounts/links';
import { resetPassword } from '../../accounts/password-reset';
import { endSession, startSession } from '../../accounts/sessions';
import type { UserRecord } from '../../db/tables';
import { requireSession, type RequestContext } from '../../http/context';
import { readUser } from '../../people/people';
import type { Resolvers } from './schema.generated';

async function enter(context: RequestContext, identify: () => Promise<UserRecord>): Promise<UserRecord> {
  const { services, session, reply } = context;
  if (!reply) throw new CodedError('BAD_USER_INPUT', misuse('Sign in over HTTP, which can set the cookie.'));
  const user = await identify();
  // The new cookie replaces the old one, which nobody could end afterwards.
  if (session?.kind === 'device') await endSession(services, session);
  reply.setSessionCookie(
    await startSession(services, { userId: user.id, workspaceId: user.workspace_id }, { kind: 'device' }),
  );
  return user;
}

export const accountResolvers: Resolvers = {
  Query: {
    me: (_, __, context) => readUser(context.services.db, requireSession(context).userId),
    invitation: async (_, { token }, { services }) => {
      const invite = await findInvite(services.db, token, services.now());
      return invite ? { forOwner: invite.role === 'owner' } : null;
    },
    resetLink: async (_, { token }, { services }) => {
      const user = await findLinkedUser(services, token, 'reset');
      return user ? { accountId: user.id, name: user.name, email: readableEmail(user.email) } : null;
    },
  },
  Mutation: {
    signUp: (_, input, context) => enter(context, () => signUp(context.services, context.address, input)),
    signIn: (_, input, context) => enter(context, () => signIn(context.services, context.address, input)),
    signOut: async (_, { accountId }, { services, session, reply }) => {
      if (session && accountId && accountId !== session.userId) return false;
      if (session?.kind === 'device') await endSession(services, session);
      reply?.setSessionCookie(null);
      return true;
    },
    resetPassword: (_, input, context) => enter(context, () => resetPassword(context.services, context, input)),
    enterDemo: (_, { token }, context) =>
      enter(
        context,
        async () => (await findLinkedUser(context.services, token, 'demo')) ?? Promise.reject(spentLink()),
      ),
  },
};
