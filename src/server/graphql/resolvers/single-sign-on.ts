import { PROVIDER_RETURN_PATH } from '@/domain/protocol/app-paths';
import { CodedError, misuse } from '@/domain/validation/errors';
import { isOperatorsLink } from '../../accounts/password-reset';
import { hasPassword } from '../../accounts/passwords';
import { requireDevice, type RequestContext } from '../../http/context';
import { requirePerson } from '../../people/people';
import type { Services } from '../../services';
import { findDomainsWorkspace } from '../../single-sign-on/choose-account';
import { findLinkedAt, unlink } from '../../single-sign-on/identities';
import { beginVisit, finishVisit, type Visitor } from '../../single-sign-on/visits';
import { requireAdmin, requireManaged } from './admin-rights';
import { enter } from './entering';
import type { Resolvers, SignInMethods } from './schema.generated';

function visitorOf({ address, session, reply }: RequestContext): Visitor {
  if (!reply) throw new CodedError('BAD_USER_INPUT', misuse('Ask this over HTTP.'));
  return { address, session, origin: reply.origin };
}

function methodsOf({ passwordsOff, provider }: Services): SignInMethods {
  return { passwords: !passwordsOff, provider: provider?.settings.name };
}

export const singleSignOnResolvers: Resolvers = {
  Query: {
    signInMethods: async (_, { resetToken }, { services }) => ({
      ...methodsOf(services),
      ...(resetToken && (await isOperatorsLink(services, resetToken)) && { passwords: true }),
    }),
    waysIn: async (_, { userId }, context) => {
      const { db, provider } = context.services;
      const viewer = requireDevice(context);
      if (userId !== viewer.userId) await requireAdmin(context);
      return {
        methods: methodsOf(context.services),
        hasPassword: hasPassword(await requirePerson(db, viewer, userId)),
        linkedAt: provider && (await findLinkedAt(db, userId, provider.settings.issuer)),
      };
    },
    providerStatus: async (_, __, context) => {
      const { db, provider, passwordsOff } = context.services;
      const { workspaceId } = await requireAdmin(context);
      if (!provider) return null;
      const { name, issuer, clientId, domains } = provider.settings;
      return {
        name,
        issuer: issuer.href,
        clientId,
        redirectUrl: visitorOf(context).origin + PROVIDER_RETURN_PATH,
        domains: (await findDomainsWorkspace(db, provider.settings)) === workspaceId ? domains : [],
        passwords: !passwordsOff,
        answers: await provider.answers(),
      };
    },
  },
  Mutation: {
    beginProviderSignIn: (_, input, context) => beginVisit(context.services, visitorOf(context), input),
    finishProviderSignIn: (_, input, context) =>
      enter(context, 'provider', () => finishVisit(context.services, visitorOf(context), input)),
    unlinkProvider: async (_, { userId }, context) => {
      const viewer = requireDevice(context);
      const { result } = await context.services.committer.commit(viewer.workspaceId, async (commit) => {
        await requireManaged(commit.db, viewer, userId);
        return unlink(commit, userId, viewer.userId);
      });
      return result;
    },
  },
};
