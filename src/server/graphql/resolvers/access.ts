import { v7 as uuidv7 } from 'uuid';
import * as z from 'zod/mini';
import type { AuditEvent } from '@/domain/audit/kinds';
import { nameSchema, parseInput } from '@/domain/validation/fields';
import { checkVisibleName, isInvisible } from '@/domain/workspace/names';
import { changePassword } from '../../accounts/credentials';
import { listSessions, revokeSessions, startSession, type Session, type SessionKind } from '../../accounts/sessions';
import { audit } from '../../audit/write-entry';
import { requireRoomForToken } from '../../bots/tokens';
import { requireDevice, type RequestContext } from '../../http/context';
import type { Resolvers, SignIn } from './schema.generated';

export function describeSignIn({ id, name, usedAt }: Session, current: boolean): SignIn {
  return { id, name: name && !isInvisible(name) ? name : null, usedAt, current };
}

async function signInsOf(context: RequestContext, kind: SessionKind): Promise<SignIn[]> {
  const current = requireDevice(context);
  return (await listSessions(context.services, current.userId))
    .filter((session) => session.kind === kind)
    .map((session) => describeSignIn(session, session.id === current.id));
}

/** A person's own ways in: password, devices and API tokens. */
export const accessResolvers: Resolvers = {
  Query: {
    devices: (_, __, context) => signInsOf(context, 'device'),
    apiTokens: (_, __, context) => signInsOf(context, 'token'),
  },
  Mutation: {
    changePassword: async (_, input, context) => {
      await changePassword(context.services, { ...requireDevice(context), address: context.address }, input);
      return true;
    },
    createApiToken: async (_, input, context) => {
      const { name } = parseInput(z.object({ name: nameSchema }), input);
      checkVisibleName(name);
      const [caller, id] = [requireDevice(context), uuidv7()];
      const { userId } = caller;
      const { result } = await context.services.committer.commit(caller.workspaceId, async (commit) => {
        await requireRoomForToken(commit.db, userId);
        await audit(commit, { kind: 'tokenCreated', tokenId: id, actorId: userId, personId: userId });
        return startSession({ db: commit.db, now: () => commit.now }, caller, { kind: 'token', name, id });
      });
      return result;
    },
    revokeSignIn: async (_, { id }, context) => {
      const { services } = context;
      const { userId, workspaceId } = requireDevice(context);
      const meant = (await listSessions(services, userId)).find((session) => session.id === id);
      if (!meant || (await revokeSessions(services, userId, (session) => session.id === id)) === 0) return false;
      const event: AuditEvent =
        meant.kind === 'token' ? { kind: 'tokenRevoked', tokenId: id } : { kind: 'devicesSignedOut', count: 1 };
      await audit(
        { db: services.db, workspaceId, now: services.now() },
        { ...event, actorId: userId, personId: userId },
      );
      return true;
    },
  },
};
