import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../../../test/support/storage';
import { DATABASE_FILE, openSqlite } from './sqlite';
import { BackgroundCheckpoints } from './sqlite-checkpoints';

// Over the backlog that wakes the thread, and under the one at which SQLite would copy the log itself.
const BYTES = 8_000_000;

test('a long log is copied with no further commit, and closing meanwhile leaves one whole file', async () => {
  const folder = temporaryFolder();
  const db = await openSqlite(folder);
  await sql`create table filler (bytes blob)`.execute(db);
  const fill = () =>
    db.transaction().execute((inside) => sql`insert into filler values (zeroblob(${BYTES}))`.execute(inside));
  const storedBytes = () => statSync(join(folder, DATABASE_FILE)).size;

  await fill();
  await expect.poll(storedBytes).toBeGreaterThan(BYTES);
  await fill();
  await db.destroy();
  expect(readdirSync(folder)).toEqual([DATABASE_FILE]);
  expect(storedBytes()).toBeGreaterThan(2 * BYTES);
});

test('a fault of its own is reported once, and fails no commit', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  const checkpoints = new BackgroundCheckpoints(new Sqlite(':memory:').close());
  checkpoints.afterCommit();
  checkpoints.afterCommit();
  expect(warn).toHaveBeenCalledOnce();
});
