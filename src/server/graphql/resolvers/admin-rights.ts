import { CodedError } from '@/domain/validation/errors';
import { isAdmin, mayManagePerson } from '@/domain/workspace/roles';
import type { Database, UserRecord } from '../../db/tables';
import { requireSession, type RequestContext } from '../../http/context';
import { readUser, requirePerson } from '../../people/people';
import type { Commit } from '../../sync/commits/commit';
import type { Viewer } from '../../sync/feed/viewer';

export async function requireAdmin(context: RequestContext): Promise<Viewer> {
  const session = requireSession(context);
  if (isAdmin((await readUser(context.services.db, session.userId)).role)) return session;
  throw new CodedError('FORBIDDEN', 'refusal.adminsOnly');
}

export async function requireManaged(db: Database, viewer: Viewer, userId: string): Promise<UserRecord> {
  const [manager, person] = [await readUser(db, viewer.userId), await requirePerson(db, viewer, userId)];
  if (manager.active && mayManagePerson(manager, person)) return person;
  throw new CodedError('FORBIDDEN', 'refusal.notManager', 'userId');
}

export async function requireManagedHuman(db: Database, viewer: Viewer, userId: string): Promise<UserRecord> {
  const person = await requireManaged(db, viewer, userId);
  if (person.kind === 'bot') throw new CodedError('FORBIDDEN', 'refusal.notForBots', 'userId');
  return person;
}

export async function commitAsAdmin<Result>(
  context: RequestContext,
  work: (commit: Commit, admin: Viewer) => Promise<Result>,
): Promise<Result> {
  const admin = await requireAdmin(context);
  const { committer, rateLimits } = context.services;
  await rateLimits.spendOperations(admin.userId, 1);
  return (await committer.commit(admin.workspaceId, (commit) => work(commit, admin))).result;
}
