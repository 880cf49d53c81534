import { randomInt } from 'node:crypto';
import { Secret, TOTP } from 'otpauth';
import { CodedError } from '@/domain/validation/errors';
import { plainForm } from '@/domain/workspace/logins';

const LONGEST_TYPED = 200;
const RECOVERY_CODES = 10;

export interface Code {
  kind: 'code' | 'recoveryCode';
  digits: string;
}

export class WrongCode extends CodedError {
  constructor(reason: 'refusal.wrongCode' | 'refusal.codeUsed' | 'refusal.wrongRecoveryCode') {
    super('BAD_USER_INPUT', reason, 'code');
  }
}

/** Takes the digits of any script, with spaces or dashes among them. */
export function readCode(typed: string): Code {
  const digits = typed.length > LONGEST_TYPED ? '' : plainForm(typed).replace(/[\s\p{Pd}]/gu, '');
  if (/^\d{6}$/.test(digits)) return { kind: 'code', digits };
  if (/^\d{16}$/.test(digits)) return { kind: 'recoveryCode', digits };
  throw new CodedError('BAD_USER_INPUT', 'refusal.notACode', 'code');
}

export function newSecret(): string {
  return new Secret({ size: 20 }).base32;
}

/** Digits only, so that they can be typed on a keyboard of any language. */
export function newRecoveryCodes(): string[] {
  const group = (): string => String(randomInt(10_000)).padStart(4, '0');
  return Array.from({ length: RECOVERY_CODES }, () => Array.from({ length: 4 }, group).join('-'));
}

/** The step that this code is of: the present one, or one to either side. */
export function stepOf(secret: string, { digits }: Code, timestamp: number): number {
  const drift = TOTP.validate({ token: digits, secret: Secret.fromBase32(secret), timestamp, window: 1 });
  if (drift === null) throw new WrongCode('refusal.wrongCode');
  return TOTP.counter({ timestamp }) + drift;
}

/** What an authenticator scans. A colon would split a name in two there. */
export function addressOfKey(secret: string, names: { issuer: string; label: string }): string {
  const [issuer, label] = [names.issuer, names.label].map((name) =>
    [...name.replaceAll(':', ' ')].slice(0, 48).join(''),
  );
  return new TOTP({ issuer, label, secret }).toString();
}
