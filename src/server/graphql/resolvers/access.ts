import * as z from 'zod/mini';
import { nameSchema, parseInput } from '@/domain/validation/fields';
import { checkVisibleName, isInvisible } from '@/domain/workspace/names';
import { changePassword } from '../../accounts/credentials';
import { listSessions, revokeSessions, startSession, type SessionKind } from '../../accounts/sessions';
import { requireRoomForToken } from '../../bots/tokens';
import { requireDevice, type RequestContext } from '../../http/context';
import type { Resolvers, SignIn } from './schema.generated';

async function signInsOf(context: RequestContext, kind: SessionKind): Promise<SignIn[]> {
  const current = requireDevice(context);
  return (await listSessions(context.services, current.userId))
    .filter((session) => session.kind === kind)
    .map(({ id, name, usedAt }) => ({
      id,
      name: name && !isInvisible(name) ? name : null,
      usedAt,
      current: id === current.id,
    }));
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
      await requireRoomForToken(context.services.db, requireDevice(context).userId);
      return startSession(context.services, requireDevice(context), { kind: 'token', name });
    },
    revokeSignIn: async (_, { id }, context) =>
      (await revokeSessions(context.services, requireDevice(context).userId, (session) => session.id === id)) > 0,
  },
};
