import { CodedError } from '@/domain/validation/errors';
import { publishChoices } from '../accounts/workspace-row';
import { audit } from '../audit/write-entry';
import type { Database } from '../db/tables';
import { requireOwner } from '../people/people';
import type { Commit } from '../sync/commits/commit';
import { readWorkspaceRow } from '../sync/feed/feed';
import { findFactor } from './factors';

export async function isRequired(db: Database, workspaceId: string): Promise<boolean> {
  return (await readWorkspaceRow(db, workspaceId))?.requiresSecondFactor === true;
}

export async function setRequired(commit: Commit, actorId: string, on: boolean): Promise<void> {
  const { db, workspaceId } = commit;
  await requireOwner(db, actorId, 'refusal.secondFactorOwnersOnly');
  if (on === (await isRequired(db, workspaceId))) return;
  if (on && !(await findFactor(db, actorId))) throw new CodedError('BAD_USER_INPUT', 'refusal.ownSecondFactorFirst');
  await publishChoices(commit, { requiresSecondFactor: on });
  await audit(commit, { kind: 'secondFactorRequired', on, actorId });
}

/** Of those who can sign in, which leaves out bots, and deactivated and unclaimed accounts. */
export async function countCoverage(db: Database, workspaceId: string): Promise<{ people: number; without: number }> {
  const { people, covered } = await db
    .selectFrom('users')
    .leftJoin('second_factors', 'second_factors.user_id', 'users.id')
    .select(({ fn }) => [fn.countAll<number>().as('people'), fn.count<number>('second_factors.user_id').as('covered')])
    .where('users.workspace_id', '=', workspaceId)
    .where((row) => row.and({ kind: 'person', active: 1 }))
    .where('password_hash', '!=', '')
    .executeTakeFirstOrThrow();
  return { people, without: people - covered };
}
