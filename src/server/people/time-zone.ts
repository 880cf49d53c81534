import { CodedError, misuse } from '@/domain/validation/errors';
import type { Handler } from '../sync/commits/handler';
import { publishPerson, readUser, settingsOf, updateUser } from './people';

export function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

export const setTimeZone: Handler<'setTimeZone'> = async (context, { timeZone }) => {
  const { commit, viewer } = context;
  if ((await readUser(commit.db, viewer.userId)).time_zone === timeZone) return;
  if (!isTimeZone(timeZone))
    throw new CodedError('BAD_USER_INPUT', misuse('Name a time zone, such as Europe/Oslo.'), 'timeZone');
  const user = await updateUser(commit, viewer.userId, { time_zone: timeZone });
  if (settingsOf(user)['privacy.showLocalTime']) await publishPerson(context, user);
};
