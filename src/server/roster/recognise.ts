import { v5 as uuidv5 } from 'uuid';
import { phrase } from '@/domain/language/phrase';
import { fold } from '@/domain/messages/search';
import { groupBy } from '@/domain/primitives/group-by';
import { parseLogin } from '@/domain/workspace/logins';
import { loginKey } from '../accounts/logins';
import type { UserRecord } from '../db/tables';
import type { Entry } from './entries';
import type { Problem } from './problems';

const ID_NAMESPACE = '6f1d3c52-8a47-4be0-9d15-7c2e5b90a4f3';

export interface Recognition {
  /** Of the account that the entry has, or will have. */
  id: string;
  account?: UserRecord;
  /** `byName`: only the name says who this is. `namesake`: a new account, though someone here has the name. */
  doubt?: 'byName' | 'namesake';
}

/** The same for “Ruiz, Ana” and “ANA RUIZ”. */
function nameKey({ name }: { name: string }): string {
  return (fold(name).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [name]).sort().join(' ');
}

function keysOf({ logins }: Entry): string[] {
  return [...new Set(logins.map(({ text }) => loginKey(text)))];
}

/** A row always makes the same id, so it is known again after its person has changed their name and their login. */
function idOf(workspaceId: string, entry: Entry): string {
  return uuidv5([workspaceId, nameKey(entry), keysOf(entry)[0]].join('\n'), ID_NAMESPACE);
}

/** Two different emails are two people. An email and a phone number may be one. */
function mayBe({ logins }: Entry, account: UserRecord): boolean {
  const kind = parseLogin(account.email)?.kind;
  return logins.every((login) => login.kind !== kind);
}

function findRepeats(entries: Entry[]): Problem[] {
  const groups = groupBy(entries, (entry) => keysOf(entry)[0] ?? `name ${nameKey(entry)}`);
  return [...groups.values()].flatMap(([first, ...others]) =>
    others.map(({ row, name, logins: [login] }) => ({
      row,
      phrase: login
        ? phrase('refusal.rosterSameLogin', { value: login.text, other: first?.row ?? 0 })
        : phrase('refusal.rosterWhichOne', { name }),
    })),
  );
}

/** Finds each entry's account: by its own login, by an earlier run, by a further login, by its number in a chat, and last by its name. */
export function recognise(
  workspaceId: string,
  entries: Entry[],
  accounts: UserRecord[],
  chatAuthors: Map<Entry, string>,
): { recognitions: Map<Entry, Recognition>; problems: Problem[] } {
  const people = accounts.filter(({ kind }) => kind === 'person');
  const byId = new Map(accounts.map((account) => [account.id, account]));
  const byLogin = new Map(people.map((person) => [loginKey(person.email), person]));
  const byName = groupBy(people, nameKey);
  const mentions = groupBy(entries.flatMap(keysOf), (key) => key);

  const recognitions = new Map<Entry, Recognition>();
  const taken = new Set<UserRecord>();
  const unknown = (): Entry[] => entries.filter((entry) => !recognitions.has(entry));
  const match = (find: (entry: Entry) => UserRecord | undefined, doubt?: 'byName'): void => {
    for (const entry of unknown()) {
      const account = find(entry);
      if (!account || taken.has(account)) continue;
      taken.add(account);
      recognitions.set(entry, { id: account.id, account, doubt });
    }
  };
  match((entry) => byLogin.get(keysOf(entry)[0] ?? ''));
  match((entry) => byId.get(idOf(workspaceId, entry)));
  // A number that several rows share is their site's.
  match((entry) => keysOf(entry).flatMap((key) => (mentions.get(key)?.length === 1 && byLogin.get(key)) || [])[0]);
  match((entry) => {
    const author = byId.get(chatAuthors.get(entry) ?? '');
    return author && mayBe(entry, author) ? author : undefined;
  });

  const namesakesOf = (entry: Entry): UserRecord[] =>
    (byName.get(nameKey(entry)) ?? []).filter((person) => !taken.has(person));
  const rivals = groupBy(unknown(), nameKey);
  match((entry) => {
    const [only, second] = namesakesOf(entry).filter((person) => mayBe(entry, person));
    const hasRival = only && rivals.get(nameKey(entry))?.some((other) => other !== entry && mayBe(other, only));
    return second || hasRival ? undefined : only;
  }, 'byName');

  const problems = findRepeats(entries);
  for (const entry of unknown()) {
    const hasNamesake = namesakesOf(entry).length > 0;
    if (hasNamesake && entry.logins.length === 0)
      problems.push({ row: entry.row, phrase: phrase('refusal.rosterWhichOne', { name: entry.name }) });
    recognitions.set(entry, { id: idOf(workspaceId, entry), doubt: hasNamesake ? 'namesake' : undefined });
  }
  return { recognitions, problems };
}
