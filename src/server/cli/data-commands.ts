import { resolve } from 'node:path';
import type { Command } from 'commander';
import { closingAfter, reachDatabase } from '../db/open';
import { ignoreOutage } from '../db/outage';
import { openFileStore, reachFileStore } from '../files/open-store';
import { OperatorError, reasonOf } from '../runtime/operator-error';
import { auditCommand } from '../transfer/audit-command';
import { backUp } from '../transfer/backup';
import { exportWorkspace } from '../transfer/export-workspace';
import type { LostFiles } from '../transfer/lost-files';
import { moveFiles } from '../transfer/move-files';
import { moveToPostgres } from '../transfer/move-to-postgres';
import { restore } from '../transfer/restore';
import { withServersStopped } from '../transfer/servers-stopped';
import { readConfig, type Config } from './config';
import { chooseWorkspace, requireInstallation, withInstallation } from './installation';
import { showProgress as progress } from './progress';

function explainAs(what: string): (error: unknown) => never {
  return (error) => {
    throw new OperatorError(`${what}: ${reasonOf(error)}`);
  };
}

function placeOfFiles({ bucket }: Config): string {
  return bucket ? 'FILES_URL' : 'DATA_DIR';
}

function reportLost({ missing, damaged }: LostFiles, ofMissing: string): void {
  const lines = [
    missing.length > 0 && `${ofMissing}: ${missing.join(', ')}`,
    damaged.length > 0 && `These files are damaged. Look for them in an earlier backup: ${damaged.join(', ')}`,
  ].filter(Boolean);
  if (lines.length > 0) throw new OperatorError(lines.join('\n'));
}

async function backUpTo(folder: string, { workspace: workspaceId }: { workspace?: string }): Promise<void> {
  const config = readConfig();
  const explain = explainAs(`Cannot back up to ${folder}`);
  await requireInstallation(config);
  if (workspaceId !== undefined)
    await closingAfter(reachDatabase(config), (db) => chooseWorkspace(db, workspaceId)).catch(explain);
  const lost = await backUp(config, folder, { workspaceId, progress }).catch(explain);
  // A database that takes no writes is when a backup matters most.
  await closingAfter(reachDatabase(config), (db) => auditCommand(db, 'backedUp', workspaceId)).catch(ignoreOutage);
  console.log(`Backed up to ${folder}`);
  reportLost(lost, `It lacks files that are missing from ${placeOfFiles(config)} too`);
}

async function restoreFrom(folder: string): Promise<void> {
  const config = readConfig();
  const { aside, missingFileIds } = await restore(config, folder, progress);
  console.log(
    `Restored to ${config.dataDir}${config.databaseUrl ? ' and DATABASE_URL' : ''}${config.bucket ? ' and FILES_URL' : ''}.${aside ? ` The data that was there is in ${aside}` : ''}`,
  );
  console.log(
    'Every sign-in, API token and invitation has ended. Once signed in, devices offer their last 7 days again.',
  );
  console.log(
    'Warning: changes of access since the backup are undone. Repeat any deactivation, removal, change of role or password.',
  );
  if (missingFileIds.length > 0)
    throw new OperatorError(
      `The backup lacks these files or has them damaged, so they cannot be opened: ${missingFileIds.join(', ')}`,
    );
}

function exportTo(folder: string, options: { workspace?: string }): Promise<void> {
  const config = readConfig();
  return withInstallation(config, async (db) => {
    const source = { db, workspaceId: await chooseWorkspace(db, options.workspace), progress };
    const lost = await exportWorkspace(source, reachFileStore(config), folder).catch(
      explainAs(`Cannot export to ${folder}`),
    );
    console.log(`Exported to ${folder}`);
    reportLost(lost, `It lacks files that are missing from ${placeOfFiles(config)} too`);
  });
}

async function move(): Promise<void> {
  const config = readConfig();
  const { dataDir, databaseUrl } = config;
  if (!databaseUrl) throw new OperatorError('Set DATABASE_URL to the empty PostgreSQL database to move to.');
  await requireInstallation({ dataDir });
  const kept = await moveToPostgres(dataDir, databaseUrl, progress).catch(
    explainAs('Nothing was moved to DATABASE_URL'),
  );
  console.log(
    `Moved. Serve with this DATABASE_URL and the same ${placeOfFiles(config)}, which keeps the files. The old database is ${kept}`,
  );
}

async function moveFilesOver({ toDisk = false }: { toDisk?: boolean }): Promise<void> {
  const config = readConfig();
  if (!config.bucket) throw new OperatorError(`Set FILES_URL to the bucket to move ${toDisk ? 'from' : 'to'}.`);
  await requireInstallation(config);
  const lost = await withServersStopped(config, () =>
    withInstallation(config, async (db) => {
      const [bucket, folder] = [openFileStore(config), { dataDir: config.dataDir }];
      const route = toDisk ? { from: bucket, to: openFileStore(folder) } : { from: reachFileStore(folder), to: bucket };
      const lost = await moveFiles(db, route, progress).catch(explainAs('The move has stopped. Run it again to go on'));
      await auditCommand(db, 'filesMoved');
      return lost;
    }),
  );
  console.log(`Moved and checked. Serve ${toDisk ? 'without' : 'with this'} FILES_URL.`);
  reportLost(lost, 'These files are neither in DATA_DIR nor at FILES_URL');
}

export function addDataCommands(program: Command): void {
  const toPath = (folder: string): string => resolve(folder);
  program
    .command('backup')
    .description('copy the database and files to a new folder, also while serving')
    .argument('<folder>', 'one that does not exist yet', toPath)
    .option('--workspace <id>', 'copy only this one, to restore it as an installation of its own')
    .action(backUpTo);
  program
    .command('restore')
    .description('put a backup in place of the data, with every server stopped')
    .argument('<folder>', 'a backup, made from either kind of database', toPath)
    .action(restoreFrom);
  program
    .command('export')
    .description('write a workspace as JSON Lines with its files, also while serving')
    .argument('<folder>', 'one that does not exist yet', toPath)
    .option('--workspace <id>', 'needed when there are several')
    .action(exportTo);
  program
    .command('move-to-postgres')
    .description('copy the SQLite database in DATA_DIR to DATABASE_URL, with the server stopped')
    .action(move);
  program
    .command('move-files')
    .description('move the files in DATA_DIR to FILES_URL and check their hashes, with every server stopped')
    .option('--to-disk', 'move them back')
    .action(moveFilesOver);
}
