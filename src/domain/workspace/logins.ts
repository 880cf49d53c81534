import * as z from 'zod/mini';
import { cleanEmail } from '../text/clean';
import { withAsciiDigits } from '../text/digits';
import { normalize } from '../text/normalize';
import { failsWith } from '../validation/fields';

/** What someone signs in with. `text` is the same however they typed it. */
export interface Login {
  kind: 'email' | 'phone' | 'username';
  text: string;
}

const LONGEST_TYPED = 1_000;

/** A number that is copied from a contact comes with invisible direction marks. */
export function plainForm(typed: string): string {
  return withAsciiDigits(normalize(typed, 'NFKC').replace(/\p{Default_Ignorable_Code_Point}/gu, '')).trim();
}

function readEmail(typed: string): Login | undefined {
  const text = cleanEmail(typed);
  return /^[^\s@]{1,64}@[^\s@]{1,255}$/u.test(text) ? { kind: 'email', text } : undefined;
}

function readPhone(plain: string): Login | undefined {
  const text = plain
    .replace(/[\s\p{Pd}−./]/gu, '')
    // In +44 (0)20, the zero is dialled only from within the country.
    .replace(/^((?:\+|00)\d{1,3})\(0\)/, '$1')
    .replace(/[()[\]]/g, '')
    .replace(/^00/, '+');
  return /^\+?\d{6,15}$/.test(text) ? { kind: 'phone', text } : undefined;
}

function readUsername(plain: string): Login | undefined {
  // The way through capitals joins ß with ss and ı with i. The capital İ leaves its dot behind.
  const folded = plain.toLowerCase().toUpperCase().toLowerCase().replaceAll('i\u0307', 'i');
  const text = normalize(folded, 'NFC');
  return /^(?=.*\p{L})[\p{L}\d][\p{L}\p{M}\d._-]{1,63}$/u.test(text) ? { kind: 'username', text } : undefined;
}

/** An email has an @, a phone number has no letter, and a username has one. Undefined if it is none of them. */
export function parseLogin(typed: string): Login | undefined {
  if (typed.length > LONGEST_TYPED) return undefined;
  if (typed.includes('@')) return readEmail(typed);
  const plain = plainForm(typed);
  return readPhone(plain) ?? readUsername(plain);
}

export const loginSchema = z.string().check(
  z.refine((typed) => !typed.includes('@') || parseLogin(typed) !== undefined, failsWith('refusal.notAnEmail')),
  z.refine((typed) => parseLogin(typed) !== undefined, failsWith('refusal.notALogin')),
  z.overwrite((typed) => parseLogin(typed)?.text ?? typed),
);
