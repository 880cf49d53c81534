import { phrase } from '../language/phrase';
import { EVERYONE, mentionKey } from '../messages/mentions';
import { isBlank } from '../text/clean';
import { CodedError } from '../validation/errors';

// These rules are for new names. The schemas also read what is stored, where an earlier release may have allowed one.

/** A mark with no letter to sit on, or the placeholder of an object, makes no name either. */
export function isInvisible(name: string): boolean {
  return isBlank(name.replace(/[\p{M}\p{Cf}\uFFFC\u{1D159}]/gu, ''));
}

export function checkVisibleName(name: string, field = 'name'): void {
  if (isInvisible(name)) throw new CodedError('BAD_USER_INPUT', 'refusal.nameInvisible', field);
}

/** A mention of a person called “everyone” would notify the whole channel, or look as if it did. */
export function checkPersonName(name: string): void {
  checkVisibleName(name);
  const seen = [...name].filter((character) => !isBlank(character)).join('');
  if (mentionKey(seen).replace(/^@/, '') === EVERYONE) {
    throw new CodedError('BAD_USER_INPUT', phrase('refusal.nameReserved', { mention: `@${EVERYONE}` }), 'name');
  }
}

/** Channels whose names have the same key count as having the same name. The server stores it. */
export function nameKeyOf(name: string): string {
  return name.toLowerCase();
}
