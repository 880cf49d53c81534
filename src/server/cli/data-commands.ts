import { resolve } from 'node:path';
import type { Command } from 'commander';
import { closingAfter, reachDatabase } from '../db/open';
import { OperatorError, reasonOf } from '../runtime/operator-error';
import { backUp } from '../transfer/backup';
import { exportWorkspace } from '../transfer/export-workspace';
import type { LostFiles } from '../transfer/lost-files';
import { moveToPostgres } from '../transfer/move-to-postgres';
import { restore } from '../transfer/restore';
import { readConfig } from './config';
import { chooseWorkspace, requireInstallation, withInstallation } from './installation';
import { showProgress as progress } from './progress';

function explainAs(what: string): (error: unknown) => never {
  return (error) => {
    throw new OperatorError(`${what}: ${reasonOf(error)}`);
  };
}

function reportLost({ missing, damaged }: LostFiles): void {
  const lines = [
    missing.length > 0 && `It lacks files that are missing from DATA_DIR too: ${missing.join(', ')}`,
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
  console.log(`Backed up to ${folder}`);
  reportLost(lost);
}

async function restoreFrom(folder: string): Promise<void> {
  const config = readConfig();
  const { aside, missingFileIds } = await restore(config, folder, progress);
  console.log(
    `Restored to ${config.dataDir}${config.databaseUrl ? ' and DATABASE_URL' : ''}.${aside ? ` The data that was there is in ${aside}` : ''}`,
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
    const lost = await exportWorkspace(source, config.dataDir, folder).catch(explainAs(`Cannot export to ${folder}`));
    console.log(`Exported to ${folder}`);
    reportLost(lost);
  });
}

async function move(): Promise<void> {
  const { dataDir, databaseUrl } = readConfig();
  if (!databaseUrl) throw new OperatorError('Set DATABASE_URL to the empty PostgreSQL database to move to.');
  await requireInstallation({ dataDir });
  const kept = await moveToPostgres(dataDir, databaseUrl, progress).catch(
    explainAs('Nothing was moved to DATABASE_URL'),
  );
  console.log(
    `Moved. Serve with this DATABASE_URL and the same DATA_DIR, which keeps the files. The old database is ${kept}`,
  );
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
}
