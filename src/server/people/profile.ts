import { createHash } from 'node:crypto';
import { profileKeys, type ProfileAction } from '@/domain/actions/profile';
import { advance, compareVersions, includes } from '@/domain/merging/version-vector';
import { CodedError } from '@/domain/validation/errors';
import type { Database, UserRecord } from '../db/tables';
import type { Handler, OperationContext, ServerSide } from '../sync/commits/handler';
import type { Viewer } from '../sync/feed/viewer';
import { publishPerson, publishPreferences, readUser, storedSettingsOf, updateUser } from './people';

/** Stands for every older app, whose changes name no device. */
const UNKNOWN_DEVICE_ID = '00000000-0000-0000-0000-000000000000';

/** Returns false if there is nothing to change, and throws if the change would overwrite another unseen (G6). */
async function changeProfile(
  context: OperationContext,
  action: ProfileAction,
  changes: Pick<UserRecord, 'name'> | Pick<UserRecord, 'picture_version'>,
): Promise<boolean> {
  const { commit, viewer, writtenAt, deviceName } = context;
  const before = await readUser(commit.db, viewer.userId);
  const stored = storedSettingsOf(before);
  const key = profileKeys[action.kind];
  const current = stored[key]?.version ?? {};
  const { seen, dot } = action.revision ?? {
    seen: current,
    dot: { deviceId: UNKNOWN_DEVICE_ID, counter: (current[UNKNOWN_DEVICE_ID] ?? 0) + 1 },
  };
  const isSame = 'name' in changes ? changes.name === before.name : changes.picture_version === before.picture_version;
  if (isSame || includes(current, dot)) return false;

  // A device knows its own earlier changes, even if their answers were lost.
  if (compareVersions({ ...seen, [dot.deviceId]: dot.counter }, current) !== 'after')
    throw new CodedError('CONFLICT', 'name' in changes ? 'refusal.nameConflict' : 'refusal.pictureConflict');

  // A picture is too large to travel with every change of a setting.
  const value = 'name' in changes ? changes.name : null;
  stored[key] = { value, version: advance(current, dot, seen), changedAt: writtenAt, changedOn: deviceName };
  const user = await updateUser(commit, viewer.userId, { ...changes, settings: JSON.stringify(stored) });
  await publishPerson(context, user);
  await publishPreferences(context, user);
  return true;
}

export const setName: Handler<'setName'> = async (context, action) => {
  await changeProfile(context, action, { name: action.name });
};

/** Makes a picture's address change with its content. */
export function pictureVersionOf(dataUrl: string): string {
  return createHash('sha256').update(dataUrl).digest('hex').slice(0, 12);
}

export const setPicture: Handler<'setPicture'> = async (context, action) => {
  const { dataUrl } = action;
  const picture_version = dataUrl && pictureVersionOf(dataUrl);
  if (!(await changeProfile(context, action, { picture_version }))) return;
  const { db, workspaceId } = context.commit;
  const { userId } = context.viewer;
  await db.deleteFrom('pictures').where('user_id', '=', userId).execute();
  if (dataUrl)
    await db.insertInto('pictures').values({ user_id: userId, workspace_id: workspaceId, data_url: dataUrl }).execute();
};

export async function readPicture(db: Database, { userId, workspaceId }: Viewer): Promise<string | null> {
  const picture = await db
    .selectFrom('pictures')
    .select('data_url')
    .where((row) => row.and({ user_id: userId, workspace_id: workspaceId }))
    .executeTakeFirst();
  return picture?.data_url ?? null;
}

/** Null for an older app that repeats what a newer tab sent first. It then shows a plain refusal. */
export async function serverSideOfProfile(
  { commit, viewer }: OperationContext,
  action: ProfileAction,
): Promise<ServerSide | null> {
  if (!action.revision) return null;
  const user = await readUser(commit.db, viewer.userId);
  const { version = {}, changedAt = 0, changedOn = null } = storedSettingsOf(user)[profileKeys[action.kind]] ?? {};
  const value = action.kind === 'setName' ? user.name : await readPicture(commit.db, viewer);
  return { value, version, changedAt, deviceName: changedOn, deleted: false };
}
