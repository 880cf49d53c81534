import { chownSync, existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { DataLocation } from '../db/open';
import { DATABASE_FILE, hasSqlite } from '../db/sqlite';
import type { Database } from '../db/tables';
import { reachFileStore, type FilesLocation } from '../files/open-store';
import { OperatorError, reasonOf } from '../runtime/operator-error';
import { dumpDatabase, WORKSPACE_FILE } from './backup';
import { aloneInDataDir } from './folder-lock';
import { removingAfter, timestamp } from './folders';
import { keepParcelKeys } from './keep-parcel-keys';
import { loadPostgres } from './load-postgres';
import { markAsUsingPostgres, requireDatabaseUrlIfMarked } from './postgres-marker';
import type { Progress } from './progress';
import { BucketRestore } from './restore-bucket';
import { requireStopped } from './sqlite-file';
import { stageDatabase, stageFiles } from './stage-backup';

interface Restored {
  /** Where the old data went, as a backup, if there was any. */
  aside: string | null;
  missingFileIds: string[];
}

const DATABASE = [DATABASE_FILE, `${DATABASE_FILE}-wal`, `${DATABASE_FILE}-shm`];
const FOLDERS = ['files', 'uploads'];

const WOULD_REPLACE_OTHERS =
  'It holds one workspace, and would replace all that is here. Name a new DATA_DIR and, on PostgreSQL, an empty database.';

function holdsData(dataDir: string): boolean {
  const files = join(dataDir, 'files');
  return hasSqlite(dataDir) || (existsSync(files) && readdirSync(files).length > 0);
}

/** The server could not write to what root has made. */
function handToOwner(staged: string, dataDir: string): void {
  if (process.getuid?.() !== 0) return;
  const files = join(dataDir, 'files');
  const { uid, gid } = statSync(existsSync(files) ? files : dataDir);
  if (uid === 0) return;
  for (const path of readdirSync(staged, { recursive: true, encoding: 'utf8' }))
    chownSync(join(staged, path), uid, gid);
}

/** Renames that can be taken back. */
class Moves {
  readonly #done: [from: string, to: string][] = [];

  moveEach(names: string[], from: string, to: string): void {
    for (const name of names.filter((name) => existsSync(join(from, name)))) {
      mkdirSync(to, { recursive: true, mode: 0o700 });
      renameSync(join(from, name), join(to, name));
      this.#done.unshift([join(from, name), join(to, name)]);
    }
  }

  undo(): void {
    for (const [from, to] of this.#done) renameSync(to, from);
  }
}

async function replaceData(
  location: DataLocation & FilesLocation,
  backup: string,
  progress: Progress,
): Promise<Restored> {
  const { dataDir, databaseUrl } = location;
  const bucket = location.bucket && new BucketRestore(reachFileStore(location), backup, progress);
  const staged = join(dataDir, 'restoring');
  const dumped = join(staged, 'replaced');
  const aside = join(dataDir, `before-restore-${timestamp()}`);
  const isOneWorkspace = existsSync(join(backup, WORKSPACE_FILE));
  const beforeReplacing = (db: Database): Promise<void> =>
    isOneWorkspace ? Promise.reject(new OperatorError(WOULD_REPLACE_OTHERS)) : dumpDatabase(db, dumped, { progress });

  const moves = new Moves();
  const swap = (): void => {
    handToOwner(staged, dataDir);
    moves.moveEach(DATABASE, hasSqlite(dumped) ? dumped : dataDir, aside);
    moves.moveEach(FOLDERS, dataDir, aside);
    moves.moveEach(databaseUrl ? FOLDERS : [...DATABASE, ...FOLDERS], staged, dataDir);
  };

  return removingAfter(staged, async () => {
    let missingFileIds: string[];
    try {
      if (isOneWorkspace && holdsData(dataDir)) throw new OperatorError(WOULD_REPLACE_OTHERS);
      const files = await stageDatabase(backup, staged);
      await keepParcelKeys(location, staged);
      missingFileIds = await (bucket?.addAbsent(files) ?? stageFiles(files, backup, staged, progress));
      if (databaseUrl) await loadPostgres({ from: staged, databaseUrl, progress, beforeReplacing, beforeCommit: swap });
      else swap();
    } catch (error) {
      moves.undo();
      await bucket?.undo();
      if (existsSync(aside) && readdirSync(aside).length === 0) rmdirSync(aside);
      throw new OperatorError(`Cannot restore from ${backup}, so nothing was changed: ${reasonOf(error)}`);
    }
    if (databaseUrl) markAsUsingPostgres(dataDir);
    await bucket?.finish(aside).catch((error: unknown) => {
      throw new OperatorError(
        `The database is restored, and the old one is in ${aside}, but the bucket is not in order yet. Restore again: ${reasonOf(error)}`,
      );
    });
    return { aside: existsSync(aside) ? aside : null, missingFileIds };
  });
}

/** Checks and prepares everything beside the data, and only then swaps. */
export async function restore(
  location: DataLocation & FilesLocation,
  backup: string,
  progress: Progress,
): Promise<Restored> {
  if (!hasSqlite(backup)) throw new OperatorError(`${backup} is not a Waypost backup: it has no ${DATABASE_FILE}.`);
  requireDatabaseUrlIfMarked(location);
  // A server of the first release does not lock the folder.
  requireStopped(join(location.dataDir, DATABASE_FILE));
  return aloneInDataDir(location.dataDir, () => replaceData(location, backup, progress));
}
