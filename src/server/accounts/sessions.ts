import { v7 as uuidv7 } from 'uuid';
import { DAY, MINUTE } from '@/domain/primitives/time';
import { ignoreOutage } from '../db/outage';
import type { Database, Tables } from '../db/tables';
import { noteSignOut } from '../holdings/holders';
import type { CoreServices } from '../sync/core-services';
import type { Viewer } from '../sync/feed/viewer';
import type { SessionUses } from './session-uses';
import { hashToken, newToken } from './tokens';

/** Counted from the last use. A device that was silent for longer signs in again, and has lost nothing. */
export const SESSION_LIFETIME = 90 * DAY;

/** The most that browsers allow. A cookie outlives its sign-in so that a device can still learn that it was revoked. */
export const COOKIE_LIFETIME = 400 * DAY;

export type SessionKind = Tables['sessions']['kind'];

/** A device's sign-in, or a bot's API token. */
export interface Session extends Viewer {
  id: string;
  kind: SessionKind;
  name: string | null;
  usedAt: number;
  /** It was ended from elsewhere. It is kept so that its device can be told to drop what it holds. */
  revoked: number;
}

export async function startSession(
  { db, now }: Pick<CoreServices, 'db' | 'now'>,
  viewer: Viewer,
  { id = uuidv7(), token = newToken(), ...details }: { kind: SessionKind; name?: string; id?: string; token?: string },
): Promise<string> {
  await db
    .insertInto('sessions')
    .values({
      id,
      token_hash: hashToken(token),
      workspace_id: viewer.workspaceId,
      user_id: viewer.userId,
      kind: details.kind,
      name: details.name ?? null,
      used_at: now(),
      revoked: 0,
    })
    .execute();
  return token;
}

const columns = [
  'id',
  'kind',
  'name',
  'revoked',
  'used_at as usedAt',
  'user_id as userId',
  'workspace_id as workspaceId',
] as const;

function isCurrent({ kind, usedAt }: Session, now: number): boolean {
  return kind === 'token' || usedAt > now - SESSION_LIFETIME;
}

async function findSessionBy(
  { db, now }: Pick<CoreServices, 'db' | 'now'>,
  column: 'id' | 'token_hash',
  value: string,
): Promise<Session | undefined> {
  const found = await db
    .selectFrom('sessions')
    .select(columns)
    .select((row) =>
      row.selectFrom('users').select('guest_until').whereRef('users.id', '=', 'sessions.user_id').as('guestUntil'),
    )
    .where(column, '=', value)
    .executeTakeFirst();
  if (!found) return undefined;
  const { guestUntil, ...session } = found;
  // A guest's access ends on time, however late their account is deactivated.
  if (guestUntil && guestUntil <= now()) return { ...session, revoked: 1 };
  return session.revoked || isCurrent(session, now()) ? session : undefined;
}

export function findSession(services: Pick<CoreServices, 'db' | 'now'>, token: string): Promise<Session | undefined> {
  return findSessionBy(services, 'token_hash', hashToken(token));
}

export function findSessionById(services: Pick<CoreServices, 'db' | 'now'>, id: string): Promise<Session | undefined> {
  return findSessionBy(services, 'id', id);
}

/**
 * Makes the sign-in's token worthless, and returns the one that replaces it. Its device subscribes to pushes anew, since
 * a locked one gets them without words.
 */
export async function replaceToken(db: Database, { id }: Session): Promise<string> {
  const token = newToken();
  await db
    .updateTable('sessions')
    .set({ token_hash: hashToken(token) })
    .where('id', '=', id)
    .execute();
  await db.deleteFrom('push_subscriptions').where('session_id', '=', id).execute();
  return token;
}

export async function listSessions({ db, now }: CoreServices, userId: string): Promise<Session[]> {
  const sessions = await db
    .selectFrom('sessions')
    .select(columns)
    .where('user_id', '=', userId)
    .where('revoked', '=', 0)
    .orderBy('used_at', 'desc')
    .execute();
  return sessions.filter((session) => isCurrent(session, now()));
}

/** Those among `ids` that have not been ended. */
export async function findLiveSessionIds(db: Database, ids: string[]): Promise<Set<string>> {
  const live = await db.selectFrom('sessions').select('id').where('id', 'in', ids).where('revoked', '=', 0).execute();
  return new Set(live.map(({ id }) => id));
}

export interface UseServices extends CoreServices {
  sessionUses: SessionUses;
}

/** Records a use at most once a minute, unless the name has changed. Returns whether it did. */
export async function noteUse(services: UseServices, session: Session, name = session.name): Promise<boolean> {
  const { db, now, sessionUses } = services;
  const isRenamed = name !== session.name;
  if (now() - session.usedAt < MINUTE && !isRenamed) return false;
  Object.assign(session, { usedAt: now(), name });
  if (isRenamed) {
    const renaming = db.updateTable('sessions').set({ used_at: session.usedAt, name }).where('id', '=', session.id);
    await renaming.execute().catch(ignoreOutage);
  } else await sessionUses.record(session.id);
  return true;
}

export async function endSession(services: CoreServices, session: Session): Promise<void> {
  await services.db.deleteFrom('sessions').where('id', '=', session.id).execute();
  services.hub.endSession(session);
  await noteSignOut(services, session);
}

export async function revokeSessions(
  services: CoreServices,
  userId: string,
  isMeant: (session: Session) => boolean,
): Promise<number> {
  const { db, hub } = services;
  const meant = (await listSessions(services, userId)).filter(isMeant);
  for (const session of meant) {
    await db.updateTable('sessions').set({ revoked: 1 }).where('id', '=', session.id).execute();
    await db.deleteFrom('push_subscriptions').where('session_id', '=', session.id).execute();
    hub.endSession(session);
  }
  if (meant[0]) await noteSignOut(services, meant[0]);
  return meant.length;
}
