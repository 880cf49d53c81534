import { hexToBytes } from '@noble/hashes/utils.js';
import { keyIdOf } from '@/domain/parcels/device-key';
import { CodedError, misuse } from '@/domain/validation/errors';
import { loadBackgrounds } from '../../accounts/backgrounds';
import { claimAccount } from '../../accounts/claim';
import { changeLogin, signIn } from '../../accounts/credentials';
import { readableEmail } from '../../accounts/emails';
import { findInvite } from '../../accounts/invites';
import { findLinkedUser, spentLink } from '../../accounts/links';
import { endFormerSignIn, findSessionByKey, lockSignIn } from '../../accounts/locked-sign-ins';
import { loginOf } from '../../accounts/logins';
import { resetPassword } from '../../accounts/password-reset';
import { findClaimable } from '../../accounts/personal-links';
import { endSession, findSession, replaceToken } from '../../accounts/sessions';
import { signUp } from '../../accounts/sign-up';
import { readWorkspaceName } from '../../accounts/workspace-row';
import { audit } from '../../audit/write-entry';
import type { Database } from '../../db/tables';
import { requireDevice, requireSession } from '../../http/context';
import { readUser } from '../../people/people';
import { readWorkspacePicture } from '../../set-up/picture';
import { enter, entrantOf } from './entering';
import type { Resolvers, Welcome } from './schema.generated';

const HEX = /^(?:[\da-f]{2})+$/;

/** The picture comes along, since its address needs a sign-in. */
async function describeWorkspace(db: Database, workspaceId: string): Promise<Welcome> {
  return { name: await readWorkspaceName(db, workspaceId), picture: await readWorkspacePicture(db, workspaceId) };
}

export const accountResolvers: Resolvers = {
  Query: {
    me: (_, __, context) => readUser(context.services.db, requireSession(context).userId),
    login: async (_, __, context) => loginOf(await readUser(context.services.db, requireDevice(context).userId)),
    invitation: async (_, { token }, { services }) => {
      const invite = await findInvite(services.db, token, services.now());
      return invite
        ? { forOwner: invite.role === 'owner', workspace: await describeWorkspace(services.db, invite.workspace_id) }
        : null;
    },
    claimLink: async (_, { token }, { services }) => {
      const user = await findClaimable(services.db, token, services.now());
      if (!user) return null;
      const workspace = await describeWorkspace(services.db, user.workspace_id);
      const backgroundOf = await loadBackgrounds(services.db, [user]);
      return { name: user.name, login: loginOf(user), ...backgroundOf(user), workspace };
    },
    resetLink: async (_, { token }, { services }) => {
      const user = await findLinkedUser(services, token, 'reset');
      return user ? { accountId: user.id, name: user.name, email: readableEmail(user.email) } : null;
    },
  },
  Mutation: {
    signUp: (_, input, context) => enter(context, 'invitation', () => signUp(context.services, context.address, input)),
    signIn: (_, input, context) => enter(context, 'password', () => signIn(context.services, context.address, input)),
    signOut: async (_, { accountId }, { services, session, hasPass, reply }) => {
      if (session && accountId && accountId !== session.userId) return false;
      if (session?.kind === 'device') {
        const { userId, workspaceId } = session;
        await endSession(services, session);
        await audit(
          { db: services.db, workspaceId, now: services.now() },
          { kind: 'signedOut', actorId: userId, personId: userId },
        );
      }
      if (!hasPass) reply?.setSessionCookie(null);
      return true;
    },
    lockSignIn: async (_, { accountId, publicKey }, context) => {
      const { services, cookies } = entrantOf(context);
      // The cookie's own sign-in, since the tab may be sending passes already.
      const token = cookies.readSessionCookie();
      const session = token ? await findSession(services, token) : undefined;
      if (session?.kind === 'device' && session.userId === accountId) await lockSignIn(services, session, publicKey);
      else {
        // A repeat, after an answer that was lost.
        const locked = HEX.test(publicKey) && (await findSessionByKey(services, keyIdOf(hexToBytes(publicKey))));
        if (!locked || locked.userId !== accountId) throw new CodedError('UNAUTHENTICATED', 'refusal.signInFirst');
        if (session) return true;
      }
      cookies.setSessionCookie(null);
      return true;
    },
    unlockSignIn: async (_, __, context) => {
      const session = requireDevice(context);
      if (!context.hasPass) throw new CodedError('BAD_USER_INPUT', misuse('This sign-in is not locked.'));
      entrantOf(context).cookies.setSessionCookie(await replaceToken(context.services.db, session));
      return true;
    },
    endFormerSignIn: (_, { keyId }, context) => endFormerSignIn(context.services, requireDevice(context), keyId),
    resetPassword: (_, input, context) =>
      enter(context, 'resetLink', () => resetPassword(context.services, context, input)),
    claimAccount: (_, input, context) =>
      enter(context, 'personalLink', () => claimAccount(context.services, context.address, input)),
    changeLogin: async (_, input, context) => {
      const caller = { ...requireDevice(context), address: context.address };
      return readableEmail((await changeLogin(context.services, caller, input)).email);
    },
    enterDemo: (_, { token }, context) =>
      enter(
        context,
        'personalLink',
        async () => (await findLinkedUser(context.services, token, 'demo')) ?? Promise.reject(spentLink()),
      ),
  },
};
