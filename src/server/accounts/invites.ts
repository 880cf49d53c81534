import type { Selectable } from 'kysely';
import { v7 as uuidv7 } from 'uuid';
import { DAY } from '@/domain/primitives/time';
import type { Role } from '@/domain/workspace/roles';
import type { Database, Tables } from '../db/tables';
import { hasOwner } from '../people/people';
import type { CoreServices } from '../sync/core-services';
import { hashToken, newToken } from './tokens';

export const INVITE_LIFETIME = 7 * DAY;

export async function createInvite(
  { db, now }: Pick<CoreServices, 'db' | 'now'>,
  invite: { workspaceId: string; role: Role; createdBy: string | null },
): Promise<string> {
  const token = newToken();
  await db
    .insertInto('invites')
    .values({
      token_hash: hashToken(token),
      id: uuidv7(),
      workspace_id: invite.workspaceId,
      role: invite.role,
      created_by: invite.createdBy,
      expires_at: now() + INVITE_LIFETIME,
    })
    .execute();
  return token;
}

export function findInvite(db: Database, token: string, now: number): Promise<Selectable<Tables['invites']> | undefined> {
  return db
    .selectFrom('invites')
    .selectAll()
    .where('token_hash', '=', hashToken(token))
    .where('expires_at', '>', now)
    .executeTakeFirst();
}

/** Each start without an owner prints a new owner link, and the first one used ends them all. */
export async function useUpInvite(db: Database, invite: Selectable<Tables['invites']>): Promise<void> {
  const { workspace_id, role, token_hash } = invite;
  const makesFirstOwner = role === 'owner' && !(await hasOwner(db, workspace_id));
  await db
    .deleteFrom('invites')
    .where((row) => row.and(makesFirstOwner ? { workspace_id, role } : { token_hash }))
    .execute();
}
