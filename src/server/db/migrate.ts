import { Migrator, type Migration } from 'kysely';
import { up as initial } from './migrations/0001-initial';
import { up as severalServers } from './migrations/0002-several-servers';
import { up as messagesInTheFeed } from './migrations/0003-messages-in-the-feed';
import { up as foldedAgain } from './migrations/0004-folded-again';
import { up as messageContent } from './migrations/0005-message-content';
import { up as threads } from './migrations/0006-threads';
import { up as fieldWork } from './migrations/0007-field-work';
import { up as movingIn } from './migrations/0008-moving-in';
import { up as imports } from './migrations/0009-imports';
import { up as invitations } from './migrations/0010-invitations';
import { up as setUp } from './migrations/0011-set-up';
import { up as incoming } from './migrations/0012-incoming';
import { up as outgoing } from './migrations/0013-outgoing';
import { up as minorChanges } from './migrations/0014-minor-changes';
import { up as crowds } from './migrations/0015-crowds';
import { up as searchIndex } from './migrations/0016-search-index';
import { up as administration } from './migrations/0017-administration';
import { up as guests } from './migrations/0018-guests';
import { up as singleSignOn } from './migrations/0019-single-sign-on';
import { up as secondFactor } from './migrations/0020-second-factor';
import { up as audit } from './migrations/0021-audit';
import { up as record } from './migrations/0022-record';
import { up as retention } from './migrations/0023-retention';
import { up as parcels } from './migrations/0024-parcels';
import type { Database } from './tables';

type Migrations = Record<string, Migration>;

/** Only ever appended to: released databases have run these as they stand. */
export const migrations: Migrations = {
  '0001-initial': { up: initial },
  '0002-several-servers': { up: severalServers },
  '0003-messages-in-the-feed': { up: messagesInTheFeed },
  '0004-folded-again': { up: foldedAgain },
  '0005-message-content': { up: messageContent },
  '0006-threads': { up: threads },
  '0007-field-work': { up: fieldWork },
  '0008-moving-in': { up: movingIn },
  '0009-imports': { up: imports },
  '0010-invitations': { up: invitations },
  '0011-set-up': { up: setUp },
  '0012-incoming': { up: incoming },
  '0013-outgoing': { up: outgoing },
  '0014-minor-changes': { up: minorChanges },
  '0015-crowds': { up: crowds },
  '0016-search-index': { up: searchIndex },
  '0017-administration': { up: administration },
  '0018-guests': { up: guests },
  '0019-single-sign-on': { up: singleSignOn },
  '0020-second-factor': { up: secondFactor },
  '0021-audit': { up: audit },
  '0022-record': { up: record },
  '0023-retention': { up: retention },
  '0024-parcels': { up: parcels },
};

const NEWER_RELEASE =
  'It was written by a newer release of Waypost, and has not been touched. Run that release, or use an empty database.';

async function readAppliedNames(db: Database): Promise<string[]> {
  const applied = db.withTables<{ kysely_migration: { name: string } }>().selectFrom('kysely_migration');
  return (await applied.select('name').execute()).map(({ name }) => name);
}

/**
 * All the migrations that are due run in one transaction, so a failure leaves the data as it was.
 * A server of an older release would misread the result, so `lockServersOut` is asked first, and says whether it could.
 */
export async function migrate(db: Database, known: Migrations, lockServersOut: () => Promise<boolean>): Promise<void> {
  const applied = await readAppliedNames(db).catch((): string[] => []);
  if (applied.length > 0 && applied.length < Object.keys(known).length && !(await lockServersOut()))
    throw new Error('It needs an upgrade, but is in use. Stop every server first.');

  const migrator = new Migrator({ db, provider: { getMigrations: () => Promise.resolve(known) } });
  const { error, results } = await migrator.migrateToLatest();
  if (!error) return;
  const failed = results?.find(({ status }) => status === 'Error');
  const reason = error instanceof Error ? error.message : '';
  if (failed) throw new Error(`The upgrade ${failed.migrationName} failed, and the data is as it was: ${reason}`);
  const isNewer = (await readAppliedNames(db).catch(() => [])).some((name) => !Object.hasOwn(known, name));
  throw new Error(isNewer ? NEWER_RELEASE : reason);
}

export function isCurrentFormat(applied: Migrations): boolean {
  return Object.keys(applied).length === Object.keys(migrations).length;
}

/** Those that make a database of the same format as this one. */
export async function readAppliedMigrations(db: Database): Promise<Migrations> {
  const names = await readAppliedNames(db);
  if (names.some((name) => !Object.hasOwn(migrations, name))) throw new Error(NEWER_RELEASE);
  return Object.fromEntries(Object.entries(migrations).filter(([name]) => names.includes(name)));
}
