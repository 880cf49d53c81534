import type { ActionOf } from '@/domain/actions/action';
import { isProfileKey } from '@/domain/actions/profile';
import { phrase } from '@/domain/language/phrase';
import { mergeWhole, reconcile } from '@/domain/merging/reconcile';
import { CodedError } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { defaultSetting, type SettingKey } from '@/domain/workspace/settings';
import { publishMemberEverywhere } from '../channels/memberships';
import type { UserRecord } from '../db/tables';
import {
  publishPerson,
  publishPreferences,
  readUser,
  storedSettingsOf,
  updateUser,
  type StoredSettings,
} from '../people/people';
import type { WriteContext } from '../sync/commits/commit';
import type { Handler, OperationContext, ServerSide } from '../sync/commits/handler';

const PERSON_ROW_KEYS: SettingKey[] = [
  'privacy.showOnlineStatus',
  'privacy.showLastSeen',
  'privacy.showLocalTime',
  'profile.job',
  'profile.site',
  'profile.phone',
];

function currentSetting(stored: StoredSettings, key: string): StoredSettings[string] {
  return stored[key] ?? { value: defaultSetting(key), version: {}, changedAt: 0, changedOn: null };
}

/** Publishing the rows again also retracts what other devices already hold. */
async function tellOthers(context: WriteContext, user: UserRecord, key: string): Promise<void> {
  if (PERSON_ROW_KEYS.some((shown) => shown === key)) await publishPerson(context, user);
  if (key === 'privacy.showReadReceipts') await publishMemberEverywhere(context, user);
}

export const setSetting: Handler<'setSetting'> = async (context, action) => {
  const { commit, viewer, writtenAt, deviceName } = context;
  const stored = storedSettingsOf(await readUser(commit.db, viewer.userId));
  const next = reconcile(currentSetting(stored, action.key), action, mergeWhole);
  if (next.kind === 'conflict') throw new CodedError('CONFLICT', 'refusal.settingConflict');
  if (next.kind === 'unchanged') return;

  stored[action.key] = { value: next.value, version: next.version, changedAt: writtenAt, changedOn: deviceName };
  if (Object.keys(stored).filter((key) => !isProfileKey(key)).length > limits.settingsPerPerson) {
    throw new CodedError(
      'BAD_USER_INPUT',
      phrase('refusal.tooManySettings', { most: limits.settingsPerPerson }),
      'key',
    );
  }
  const user = await updateUser(commit, viewer.userId, { settings: JSON.stringify(stored) });
  await publishPreferences(context, user);
  await tellOthers(context, user, action.key);
};

export async function serverSideOfSetting(
  { commit, viewer }: OperationContext,
  { key }: ActionOf<'setSetting'>,
): Promise<ServerSide> {
  const stored = storedSettingsOf(await readUser(commit.db, viewer.userId));
  const { value, version, changedAt, changedOn } = currentSetting(stored, key);
  return { value, version, changedAt, deviceName: changedOn, deleted: false };
}
