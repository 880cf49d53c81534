import { domainToASCII, domainToUnicode } from 'node:url';
import { sql } from 'kysely';
import { cleanEmail, countCharacters } from '@/domain/text/clean';
import type { Database, UserRecord } from '../db/tables';

/** Node's converters parse the host of a URL, so they get only international domains, without a URL's punctuation. */
function withDomain(email: string, convert: (domain: string) => string): string {
  return email.replace(
    /(?<=@)[^@/\\?#%:]+$/,
    (domain) => (/\P{ASCII}|xn--/u.test(domain) && convert(domain)) || domain,
  );
}

/** The form that is stored, and that Chromium makes of whatever is typed into an email field. */
export function asciiEmail(email: string): string {
  return withDomain(email, domainToASCII);
}

export function readableEmail(email: string): string {
  return withDomain(email, domainToUnicode);
}

/** Equal for all spellings of one address. A browser that follows IDNA 2003 sends ß as ss, and ς as σ. */
export function emailKey(email: string): string {
  return readableEmail(email).replace(/@.*/, (domain) => domain.replaceAll('ß', 'ss').replaceAll('ς', 'σ'));
}

/**
 * Earlier releases stored a domain as it came, so an account can be in any spelling, and there can be one in each.
 * The one that is spelled as given comes first.
 */
export async function findUsersByEmail(db: Database, given: string): Promise<UserRecord[]> {
  const email = cleanEmail(given);
  const mailbox = email.slice(0, email.indexOf('@') + 1);
  const users = await db
    .selectFrom('users')
    .selectAll()
    .where(sql`substr(email, 1, ${sql.lit(countCharacters(mailbox))})`, '=', mailbox)
    .orderBy('id')
    .execute();
  return users
    .filter((user) => emailKey(user.email) === emailKey(email))
    .sort((first, second) => Number(second.email === email) - Number(first.email === email));
}
