import * as z from 'zod/mini';
import { nameSchema } from '@/domain/validation/fields';
import { parseLogin } from '@/domain/workspace/logins';
import { checkPersonName } from '@/domain/workspace/names';
import { storedLogin } from '../accounts/logins';

/** Who the provider says that someone is. */
export interface Identity {
  issuer: string;
  subject: string;
  /** In its stored form, and only if the provider says that it is verified. */
  verifiedEmail: string | undefined;
  /** For a new account. It proves nothing, like a login that its owner typed. */
  login: string | undefined;
  name: string;
}

const text = z.catch(z.optional(z.string()), undefined);

const claimsSchema = z.object({
  email: text,
  // Some providers send it as a string.
  email_verified: z.catch(z.optional(z.literal([true, 'true'])), undefined),
  name: text,
  preferred_username: text,
});

function usableName(given: string | undefined): string | undefined {
  try {
    const name = nameSchema.parse(given);
    checkPersonName(name);
    return name;
  } catch {
    return undefined;
  }
}

export function identityOf(issuer: string, subject: string, claims: unknown): Identity {
  const { email = '', email_verified, name, preferred_username = '' } = claimsSchema.parse(claims);
  const login = parseLogin(email) ?? parseLogin(preferred_username);
  // Cleaning makes a K of the Kelvin sign and drops controls, so it could turn one mailbox into another's.
  const isAsGiven = login?.text === email.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return {
    issuer,
    subject,
    verifiedEmail: email_verified && login?.kind === 'email' && isAsGiven ? storedLogin(login.text) : undefined,
    login: login && storedLogin(login.text),
    name: usableName(name) ?? usableName(login?.text.split('@')[0]) ?? '?',
  };
}
