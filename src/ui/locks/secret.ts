import { CodedError } from '@/domain/validation/errors';
import { phrase } from '@/domain/language/phrase';

export const PIN_DIGITS = { least: 4, most: 12 };
export const PASSPHRASE_CHARACTERS = { least: 10, most: 200 };

export type SecretKind = 'pin' | 'passphrase';

// The zeros of the Arabic and the Persian digits.
const ZEROS = [0x660, 0x6f0];

/** One spelling for what keyboards type differently: digits, accents, wide forms, direction marks and outer spaces. */
export function normaliseSecret(typed: string): string {
  return typed
    .normalize('NFKC')
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => {
      const code = digit.charCodeAt(0);
      return String(code - (ZEROS.findLast((zero) => zero <= code) ?? 0));
    })
    .trim();
}

/** Such as 0000, 1234 and 9876, which a colleague tries first. */
function isRun(pin: string): boolean {
  return new Set(pin).size === 1 || '01234567890123456789'.includes(pin) || '09876543210987654321'.includes(pin);
}

/** Gives the secret to store, or throws what is wrong with it, for the field named `secret` or `again`. */
export function checkNewSecret(kind: SecretKind, typed: string, again: string): string {
  const secret = normaliseSecret(typed);
  const { length } = [...secret];
  const { least, most } = kind === 'pin' ? PIN_DIGITS : PASSPHRASE_CHARACTERS;
  if (length < least || length > most || (kind === 'pin' && /\D/.test(secret))) {
    const rule = phrase(kind === 'pin' ? 'lock.pinRule' : 'lock.passphraseRule', { least, most });
    throw new CodedError('BAD_USER_INPUT', rule, 'secret');
  }
  if (isRun(secret)) throw new CodedError('BAD_USER_INPUT', 'lock.tooEasy', 'secret');
  if (normaliseSecret(again) !== secret) throw new CodedError('BAD_USER_INPUT', 'lock.notTheSame', 'again');
  return secret;
}
