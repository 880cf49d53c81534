import { DAY } from '@/domain/time';
import type { Services, Viewer } from '../services';
import { hashToken, newToken } from './tokens';

/** Counted from the last use, and long enough for a season at sea. */
export const SESSION_LIFETIME = 180 * DAY;

export interface Session extends Viewer {
  tokenHash: string;
  expiresAt: number;
}

export async function startSession({ db, now }: Services, viewer: Viewer): Promise<string> {
  const token = newToken();
  await db
    .insertInto('sessions')
    .values({
      token_hash: hashToken(token),
      workspace_id: viewer.workspaceId,
      user_id: viewer.userId,
      expires_at: now() + SESSION_LIFETIME,
    })
    .execute();
  return token;
}

export function findSession({ db, now }: Services, token: string): Promise<Session | undefined> {
  return db
    .selectFrom('sessions')
    .select(['token_hash as tokenHash', 'user_id as userId', 'workspace_id as workspaceId', 'expires_at as expiresAt'])
    .where('token_hash', '=', hashToken(token))
    .where('expires_at', '>', now())
    .executeTakeFirst();
}

/** Writes at most once a day. Returns whether it did. */
export async function renewSession({ db, now }: Services, session: Session): Promise<boolean> {
  const expiresAt = now() + SESSION_LIFETIME;
  if (expiresAt - session.expiresAt < DAY) return false;
  await db.updateTable('sessions').set({ expires_at: expiresAt }).where('token_hash', '=', session.tokenHash).execute();
  return true;
}

export async function endSession({ db, hub }: Services, session: Session): Promise<void> {
  await db.deleteFrom('sessions').where('token_hash', '=', session.tokenHash).execute();
  hub.endSession(session);
}
