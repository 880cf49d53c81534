import { cleanName, cutText } from '@/domain/text/clean';
import { CodedError } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { parseLogin } from '@/domain/workspace/logins';
import { checkPersonName, isInvisible } from '@/domain/workspace/names';
import { addAccount, joinDefaultChannels } from '../accounts/enroll';
import { findUsersByLogin, loginKey, storedLogin } from '../accounts/logins';
import { addBotAccount } from '../bots/bot-account';
import type { Database, UserRecord } from '../db/tables';
import { readSettledPeople } from '../import-keys/settled-people';
import { noLogin, type StoredSettings } from '../people/people';
import type { Commit } from '../sync/commits/commit';
import { derivedIdOf, erasedKeyOf, sourceKeyOf } from '../import-keys/ids';
import { tally, type ImportReport, type ReportedPerson } from './report';
import type { Source, SourcePerson } from './source';

/** An admin's word on who someone is. Null asks for a new account. */
export interface Match {
  key: string;
  userId?: string | null;
}

export interface Arrival extends Pick<ReportedPerson, 'match' | 'userId'> {
  person: SourcePerson;
  sourceKey: string;
}

export function fitName(name: string, most: number = limits.nameCharacters): string {
  return cutText(cleanName(name.slice(0, 8 * most)), most).trim();
}

function nameOf({ name, key }: SourcePerson): string {
  const fitted = fitName(name);
  try {
    checkPersonName(fitted);
    return fitted;
  } catch {
    return fitName(isInvisible(fitted) ? key : `${fitted} (${key})`);
  }
}

function emailOf({ email = '' }: SourcePerson): string | undefined {
  const login = parseLogin(email);
  return login?.kind === 'email' ? login.text : undefined;
}

/** Says which account each of an export's people is. It writes nothing. */
export class ImportedPeople {
  readonly #arrivals = new Map<string, Arrival>();
  readonly #byLogin: Map<string, string>;
  readonly #chosen: Map<string, string | null>;

  private constructor(
    private readonly workspaceId: string,
    private readonly source: Source,
    private readonly settled: Map<string, string>,
    accounts: Pick<UserRecord, 'id' | 'email'>[],
    matches: Match[],
  ) {
    this.#byLogin = new Map(accounts.map(({ id, email }) => [loginKey(email), id]));
    this.#chosen = new Map(matches.map(({ key, userId }) => [key, userId ?? null]));
    const ids = new Set(accounts.map(({ id }) => id));
    if (matches.some(({ userId }) => userId && !ids.has(userId)))
      throw new CodedError('NOT_FOUND', 'refusal.noSuchPerson', 'matches');
  }

  static async read(db: Database, workspaceId: string, source: Source, matches: Match[]): Promise<ImportedPeople> {
    const accounts = await db
      .selectFrom('users')
      .select(['id', 'email'])
      .where((user) => user.and({ workspace_id: workspaceId, kind: 'person' }))
      .execute();
    return new ImportedPeople(workspaceId, source, await readSettledPeople(db, workspaceId), accounts, matches);
  }

  /** Asking is what brings a bot in, so one that has left no trace stays out. */
  idOf(key: string): string {
    const arrival = this.#arrivals.get(key) ?? this.#match(this.#find(key));
    this.#arrivals.set(key, arrival);
    return arrival.userId;
  }

  nameOf(key: string): string {
    return nameOf(this.#find(key));
  }

  isBot(key: string): boolean {
    return this.#find(key).kind === 'bot';
  }

  /** Call it once the whole export has been read. */
  list(): Arrival[] {
    for (const { key, kind } of this.source.people.values()) if (kind !== 'bot') this.idOf(key);
    return [...this.#arrivals.values()];
  }

  #find(key: string): SourcePerson {
    return this.source.people.get(key) ?? { key, name: key, kind: 'person', isDeactivated: true };
  }

  #match(person: SourcePerson): Arrival {
    const sourceKey = sourceKeyOf(this.source.kind, person.key);
    const as = (match: Arrival['match'], userId: string): Arrival => ({ person, sourceKey, match, userId });
    const earlier = this.settled.get(sourceKey) ?? this.settled.get(erasedKeyOf(sourceKey));
    const [chosen, email] = [this.#chosen.get(person.key), emailOf(person)];
    if (earlier) return as('EARLIER', earlier);
    if (chosen) return as('CHOSEN', chosen);
    const namesake = email && chosen !== null && person.kind !== 'bot' && this.#byLogin.get(loginKey(email));
    return namesake ? as('EMAIL', namesake) : as('NEW', derivedIdOf(this.workspaceId, 'person', sourceKey));
  }
}

export function reportPeople(report: ImportReport, arrivals: Arrival[]): void {
  for (const { person, match, userId } of arrivals) {
    const isBot = person.kind === 'bot';
    if (!isBot)
      report.people.push({ key: person.key, name: nameOf(person), email: emailOf(person) ?? null, match, userId });
    if (match !== 'NEW') continue;
    report.counts[isBot ? 'bots' : 'people']++;
    if (person.kind === 'guest') tally(report.notes, 'importNote.guests');
  }
}

async function addPerson(commit: Commit, id: string, person: SourcePerson): Promise<void> {
  const [email, job] = [emailOf(person), fitName(person.job ?? '', limits.profileFieldCharacters)];
  const isFree = email !== undefined && (await findUsersByLogin(commit.db, email)).length === 0;
  const isActive = !person.isDeactivated;
  const settings: StoredSettings = job
    ? { 'profile.job': { value: job, version: {}, changedAt: commit.now, changedOn: null } }
    : {};
  await addAccount(commit, {
    id,
    email: isFree ? storedLogin(email) : noLogin(id),
    name: nameOf(person),
    password_hash: '',
    role: person.kind === 'guest' ? 'guest' : 'member',
    active: Number(isActive),
    settings: JSON.stringify(settings),
  });
  if (isActive) await joinDefaultChannels(commit, id);
}

/** Makes their account if it is new, and records the match. */
export async function settlePerson(commit: Commit, { person, sourceKey, match, userId }: Arrival): Promise<void> {
  if (match === 'NEW' && person.kind === 'bot')
    await addBotAccount(commit, { id: userId, name: nameOf(person), channels: [] });
  else if (match === 'NEW') await addPerson(commit, userId, person);
  await commit.db
    .insertInto('import_people')
    .values({ workspace_id: commit.workspaceId, source_key: sourceKey, user_id: userId })
    .execute();
}
