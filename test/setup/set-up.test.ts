import { execFile, execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { VARIABLES_HELP } from '@/server/cli/config';
import { sqliteMayAbort } from '@/server/cli/likely-mistakes';
import { SERVER } from '../support/server-process';
import { temporaryFolder } from '../support/storage';

const errorsOf = (args: string[], env: Record<string, string>) =>
  promisify(execFile)(process.execPath, args, { env }).catch(({ stderr }) => stderr);

/** Returns a function that installs SQLite in a copy of the scripts, where these shell scripts are the only programs. */
function sqliteInstaller(programs: Record<string, string>) {
  const [checkout, PATH] = [temporaryFolder(), temporaryFolder()];
  for (const path of ['scripts', 'package.json', 'package-lock.json'])
    cpSync(path, join(checkout, path), { recursive: true });
  for (const [name, script] of Object.entries(programs))
    writeFileSync(join(PATH, name), `#!/bin/sh\n${script}`, { mode: 0o755 });
  const module = `(await import(${JSON.stringify(join(checkout, 'scripts/lib/sqlite.js'))}))`;
  return (options = {}) =>
    errorsOf(['--input-type=module', '--eval', `await ${module}.installSqlite(${JSON.stringify(options)})`], { PATH });
}

const testWithShell = test.skipIf(process.platform === 'win32');

testWithShell('when SQLite cannot be compiled, npm start names what is missing', async () => {
  const install = sqliteInstaller({ npm: 'exit 1', make: '' });
  expect(await install()).toContain('This machine lacks Python 3 and a C++ compiler.');
});

testWithShell('the SQLite that the tests compile is never the one that serves', async () => {
  const compilations = join(temporaryFolder(), 'compilations');
  const install = sqliteInstaller({
    npm: `PATH='${process.env.PATH}'; echo "flags: $CFLAGS" >> '${compilations}'
      mkdir -p node_modules/better-sqlite3/build/Release && cd node_modules/better-sqlite3/build
      touch Makefile Release/better_sqlite3.node`,
  });
  for (const forTests of [true, true, false, false, true]) await install({ forTests });
  expect(readFileSync(compilations, 'utf8')).toBe('flags: -O0\nflags: \n');
});

test('only on Node 24, and only a binary from its newer headers, is SQLite expected to abort', () => {
  const [older, newer] = [join(temporaryFolder(), 'older.node'), join(temporaryFolder(), 'newer.node')];
  writeFileSync(older, '\0_ZN4node25AddEnvironmentCleanupHookEPN2v87IsolateEPFvPvES3_\0');
  writeFileSync(newer, '\0_ZN4node28RemoveEnvironmentCleanupHookEPN2v87IsolateEPFvPvES3_\0');
  const verdicts = [
    sqliteMayAbort('24.19.0', newer),
    sqliteMayAbort('24.19.0', older),
    sqliteMayAbort('26.7.0', newer),
  ];
  expect(verdicts).toEqual([true, false, false]);
});

test('a file that is missing from the installation is not blamed on DATA_DIR', async () => {
  const folder = temporaryFolder();
  for (const path of [SERVER.replace('/cli/main.js', ''), 'package.json'])
    cpSync(path, join(folder, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  const start = () => errorsOf([join(folder, SERVER)], { PORT: '0', DATA_DIR: temporaryFolder() });
  expect(await start()).toMatch(/^This installation of Waypost is incomplete.*schema\.graphql/);

  mkdirSync(join(folder, 'graphql'));
  cpSync('graphql/schema.graphql', join(folder, 'graphql/schema.graphql'));
  expect(await start()).toMatch(/^This installation of Waypost is incomplete.*index\.html/);
});

test('git checks text out with LF even where it is told to use CRLF, and leaves stored bytes alone', () => {
  const folder = temporaryFolder();
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd: folder, stdio: 'ignore' });
  const files = { 'code.ts': 'one\n', 'test/released/format-1/files/id': 'one\r\ntwo\r\n' };
  cpSync('.gitattributes', join(folder, '.gitattributes'));
  mkdirSync(join(folder, 'test/released/format-1/files'), { recursive: true });
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);
  git('init');
  git('add', '.');
  git('checkout-index', '--all', '--prefix=out/');
  expect(Object.keys(files).map((path) => readFileSync(join(folder, 'out', path), 'utf8'))).toEqual(
    Object.values(files),
  );
});

test('compose.yaml passes on every variable that makes sense in its container', () => {
  const fixed = ['PORT', 'HOST', 'DATA_DIR', 'DATABASE_URL', 'TLS_CERT', 'TLS_KEY', 'METRICS_HOST'];
  const names = VARIABLES_HELP.match(/\b[A-Z]+_[A-Z_]+\b/g)!.filter((name) => !fixed.includes(name));
  const compose = readFileSync('compose.yaml', 'utf8');
  expect(names).toContain('LOG_LEVEL');
  expect(names.filter((name) => !compose.includes(`${name}: \${${name}:-}`))).toEqual([]);
});
