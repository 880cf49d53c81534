import * as z from 'zod/mini';
import { CodedError } from '@/domain/validation/errors';
import { parseInput } from '@/domain/validation/fields';
import { isAdmin, mayGiveRole, roles } from '@/domain/workspace/roles';
import { joinDefaultChannels } from '../../accounts/enroll';
import { followGuestChange } from '../../accounts/guest-changes';
import { createAccountLink } from '../../accounts/links';
import { revokeSessions } from '../../accounts/sessions';
import { audit } from '../../audit/write-entry';
import type { Database, UserRecord } from '../../db/tables';
import { requireDevice, type RequestContext } from '../../http/context';
import { isUnclaimed, publishPerson, readUser, updateUser } from '../../people/people';
import { reviewRollCalls } from '../../roll-calls/watchers';
import { requireManaged, requireManagedHuman } from './admin-rights';
import type { Resolvers } from './schema.generated';

/** Links made for someone with other rights, or by someone who has lost theirs, end here. */
async function endOutdatedLinks(db: Database, person: UserRecord): Promise<void> {
  // A personal link may be on paper. It is checked against its maker's rights when it is used.
  const keepsLinks = person.active === 1 && isUnclaimed(person);
  if (!keepsLinks) await db.deleteFrom('account_links').where('user_id', '=', person.id).execute();
  const lost = roles.filter((role) => !person.active || !isAdmin(person.role) || !mayGiveRole(person, role));
  if (lost.length > 0)
    await db.deleteFrom('invites').where('created_by', '=', person.id).where('role', 'in', lost).execute();
}

/** Checked inside the transaction, so that two owners cannot demote each other at once. */
export async function changePerson(
  context: RequestContext,
  userId: string,
  changes: Partial<UserRecord>,
): Promise<UserRecord> {
  const viewer = requireDevice(context);
  const { result } = await context.services.committer.commit(viewer.workspaceId, async (commit) => {
    const before = await requireManaged(commit.db, viewer, userId);
    if (before.kind === 'bot' && changes.role && changes.role !== 'member')
      throw new CodedError('FORBIDDEN', 'refusal.notForBots', 'role');
    if (changes.role && !mayGiveRole(await readUser(commit.db, viewer.userId), changes.role)) {
      throw new CodedError('FORBIDDEN', 'refusal.ownersOnly', 'role');
    }
    const person = await followGuestChange(commit, before, await updateUser(commit, userId, changes), viewer);
    await publishPerson({ commit }, person);
    if (changes.role) await reviewRollCalls(commit, person);
    // An import puts those whom it brings in deactivated only into their own channels.
    if (person.active && !before.active && isUnclaimed(person)) await joinDefaultChannels(commit, userId);
    await endOutdatedLinks(commit.db, person);
    const parties = { actorId: viewer.userId, personId: userId };
    if (person.role !== before.role)
      await audit(commit, { kind: 'roleChanged', ...parties, from: before.role, to: person.role });
    if (person.active !== before.active)
      await audit(commit, { kind: person.active ? 'reactivated' : 'deactivated', ...parties });
    return person;
  });
  return result;
}

export function parseRole(input: unknown): Pick<UserRecord, 'role'> {
  return parseInput(z.object({ role: z.enum(roles) }), input);
}

export async function setActive(context: RequestContext, userId: string, active: boolean): Promise<UserRecord> {
  const person = await changePerson(context, userId, { active: Number(active) });
  if (!active) await revokeSessions(context.services, userId, () => true);
  return person;
}

export const roleResolvers: Resolvers = {
  Mutation: {
    setRole: (_, input, context) => changePerson(context, input.userId, parseRole(input)),
    setActive: (_, { userId, active }, context) => setActive(context, userId, active),
    createPasswordReset: async (_, { userId }, context) => {
      const viewer = requireDevice(context);
      const { db, now } = context.services;
      const person = await requireManagedHuman(db, viewer, userId);
      if (isUnclaimed(person)) throw new CodedError('BAD_USER_INPUT', 'refusal.noPasswordYet', 'userId');
      const token = await createAccountLink(context.services, person, 'reset', viewer.userId);
      const place = { db, workspaceId: viewer.workspaceId, now: now() };
      await audit(place, { kind: 'resetLinkCreated', actorId: viewer.userId, personId: userId });
      return token;
    },
  },
};
