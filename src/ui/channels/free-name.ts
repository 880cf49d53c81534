import { cleanName } from '@/domain/text/clean';
import { CodedError } from '@/domain/validation/errors';
import { nameKeyOf } from '@/domain/workspace/names';
import type { View } from '@/engine/view/view';

/** Returns the name as it will be stored, or throws if another channel has it. */
export function requireFreeName({ channels }: View, typed: string, ownId?: string): string {
  const wanted = cleanName(typed.replace(/^\s*#/, ''));
  const isTaken = channels.some(
    ({ id, ownName, participants }) => id !== ownId && !participants && nameKeyOf(ownName) === nameKeyOf(wanted),
  );
  if (isTaken) throw new CodedError('BAD_USER_INPUT', 'channel.nameTaken', 'name');
  return wanted;
}
