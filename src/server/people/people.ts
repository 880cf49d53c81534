import type { PlainKey } from '@/domain/language/phrase';
import type { Versioned } from '@/domain/merging/reconcile';
import { cleanName } from '@/domain/text/clean';
import { CodedError } from '@/domain/validation/errors';
import { idSchema } from '@/domain/validation/fields';
import { resolveSettings, type Settings } from '@/domain/workspace/settings';
import { wasDeleted } from '../db/deleted-accounts';
import type { Database, UserRecord } from '../db/tables';
import { publish, type Commit, type Publication, type WriteContext } from '../sync/commits/commit';
import { isLargeWorkspace } from '../sync/feed/large-workspace';
import type { Viewer } from '../sync/feed/viewer';
import { noteGrowth } from './growth';

export type StoredSettings = Record<string, Versioned<unknown> & { changedAt: number; changedOn: string | null }>;

export function readUser(db: Database, userId: string): Promise<UserRecord> {
  return db.selectFrom('users').selectAll().where('id', '=', userId).executeTakeFirstOrThrow();
}

export async function requireOwner(db: Database, userId: string, refusal: PlainKey): Promise<void> {
  if ((await readUser(db, userId)).role !== 'owner') throw new CodedError('FORBIDDEN', refusal);
}

export async function requirePerson(db: Database, viewer: Viewer, userId: string): Promise<UserRecord> {
  const person = await db
    .selectFrom('users')
    .selectAll()
    .where((user) => user.and({ id: userId, workspace_id: viewer.workspaceId }))
    .executeTakeFirst();
  if (!person || person.kind === 'merged') throw new CodedError('NOT_FOUND', 'refusal.noSuchPerson', 'userId');
  return person;
}

export function listNames(db: Database, workspaceId: string): Promise<Pick<UserRecord, 'id' | 'name'>[]> {
  const users = db.selectFrom('users').select(['id', 'name']).where('workspace_id', '=', workspaceId);
  return users.where('kind', '!=', 'merged').orderBy('id').execute();
}

export function updateUser(commit: Commit, userId: string, changes: Partial<UserRecord>): Promise<UserRecord> {
  return commit.db.updateTable('users').set(changes).where('id', '=', userId).returningAll().executeTakeFirstOrThrow();
}

export function isUnclaimed({ kind, password_hash }: Pick<UserRecord, 'kind' | 'password_hash'>): boolean {
  return kind === 'person' && password_hash === '';
}

/** The column is unique and never null. This value is neither an email, a username nor a number, so it opens nothing. */
export function noLogin(userId: string): string {
  return `#${userId}`;
}

export function storedSettingsOf(user: Pick<UserRecord, 'settings'>): StoredSettings {
  return JSON.parse(user.settings) as StoredSettings;
}

export function settingsOf(user: Pick<UserRecord, 'settings'>): Settings {
  return resolveSettings(storedSettingsOf(user));
}

/** What the workspace sees of a person. Whatever they hide is left out here, so it never leaves. */
function publicationOf(user: UserRecord): Publication {
  const settings = settingsOf(user);
  return {
    row: {
      kind: 'person',
      id: user.id,
      name: user.name,
      role: user.role,
      active: user.active === 1,
      picture: user.picture_version && `/pictures/${user.id}?v=${user.picture_version}`,
      presence: settings['privacy.showOnlineStatus'] ? user.presence : null,
      lastSeenAt: settings['privacy.showLastSeen'] ? user.last_seen_at : null,
      bot: user.kind === 'bot' || undefined,
      unclaimed: isUnclaimed(user) || undefined,
      guestUntil: user.guest_until ?? undefined,
      job: cleanName(settings['profile.job']) || undefined,
      site: cleanName(settings['profile.site']) || undefined,
      phone: cleanName(settings['profile.phone']) || undefined,
      timeZone: (settings['privacy.showLocalTime'] && user.time_zone) || undefined,
    },
  };
}

export async function publishPerson(context: WriteContext, user: UserRecord): Promise<void> {
  await publish(context, publicationOf(user));
  if (user.active) await noteGrowth(context.commit);
}

/** For people of whom only the presence or the time last seen has changed. */
export async function publishWhereabouts(context: WriteContext, users: UserRecord[]): Promise<void> {
  if (users.length === 0) return;
  const isOnRequest = await isLargeWorkspace(context.commit.db, context.commit.workspaceId);
  await publish(
    context,
    users.map((user) => ({ ...publicationOf(user), isMinor: true, isOnRequest })),
  );
}

export async function publishPreferences(context: WriteContext, user: UserRecord): Promise<void> {
  const settings = Object.entries(storedSettingsOf(user)).map(
    ([key, { value, version }]) => [key, { value, version }] as const,
  );
  const row = { id: user.id, presence: user.presence, settings: Object.fromEntries(settings) };
  await publish(context, { ownerId: user.id, row: { kind: 'preferences', ...row } });
}

/** Takes any id that a caller names. */
export async function isDeactivated(db: Database, userId: string): Promise<boolean> {
  if (!idSchema.safeParse(userId).success) return false;
  const user = await db.selectFrom('users').select('active').where('id', '=', userId).executeTakeFirst();
  return user ? user.active === 0 : wasDeleted(db, userId);
}

export async function hasOwner(db: Database, workspaceId: string): Promise<boolean> {
  const people = db.selectFrom('users').select('id').where('workspace_id', '=', workspaceId);
  return (await people.where('role', '=', 'owner').executeTakeFirst()) !== undefined;
}
