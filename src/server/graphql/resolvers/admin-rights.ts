import { CodedError } from '@/domain/validation/errors';
import { isAdmin, mayManagePerson } from '@/domain/workspace/roles';
import type { Database, UserRecord } from '../../db/tables';
import { requireSession, type RequestContext } from '../../http/context';
import { readUser, requirePerson } from '../../people/people';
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
