import { phrase } from '@/domain/language/phrase';
import { cutText } from '@/domain/text/clean';
import { parseLogin } from '@/domain/workspace/logins';
import { loginKey, storedLogin } from '../accounts/logins';
import type { Database } from '../db/tables';
import type { Entry } from './entries';
import { refuseRow } from './problems';

const USERNAME_CHARACTERS = 40;

/** On the whole server. Unlike `findUsersByLogin` this goes by the index, since it is asked for every row. */
export async function isLoginTaken(db: Database, login: string): Promise<boolean> {
  const spellings = [login, storedLogin(login), loginKey(login), `+${loginKey(login)}`];
  return (await db.selectFrom('users').select('id').where('email', 'in', spellings).executeTakeFirst()) !== undefined;
}

/** “José Núñez” becomes jose.nunez, which any keyboard can type. Other scripts stay as they are. */
function usernameOf(name: string): string {
  const plain = name.normalize('NFD').replace(/(?<=[a-z])\p{M}+|['’]/giu, '');
  const words = plain.normalize('NFC').match(/[\p{L}\p{M}\d]+/gu) ?? [];
  return parseLogin(cutText(words.slice(0, 3).join('.'), USERNAME_CHARACTERS))?.text ?? 'user';
}

/** Gives each entry that needs one a login which neither an account nor another row has. */
export class NewLogins {
  readonly #reserved: Set<string>;
  readonly #nextNumbers = new Map<string, number>();

  constructor(
    private readonly db: Database,
    entries: Entry[],
  ) {
    this.#reserved = new Set(entries.flatMap(({ logins }) => logins.map(({ text }) => text)));
  }

  async for({ name, logins: [given] }: Entry): Promise<string> {
    if (given && (await isLoginTaken(this.db, given.text)))
      refuseRow(phrase('refusal.rosterLoginTaken', { value: given.text }));
    if (given) return given.text;
    const stem = usernameOf(name);
    for (let number = this.#nextNumbers.get(stem) ?? 1; ; number++) {
      const username = number === 1 ? stem : `${stem}${number}`;
      if (this.#reserved.has(username) || (await isLoginTaken(this.db, username))) continue;
      this.#reserved.add(username);
      this.#nextNumbers.set(stem, number + 1);
      return username;
    }
  }
}
