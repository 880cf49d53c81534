import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test as base } from '../../e2e/support/fixtures';
import { ServerProcess } from '../support/server-process';

const COMMANDS = [
  'serve',
  'backup',
  'restore',
  'export',
  'move-to-postgres',
  'invite',
  'reset-password',
  'create-workspace',
  'workspaces',
  'reset-second-factor',
  'erase-person',
  'delete-workspace',
  'move-files',
  'parcels',
];
const WHAT_RUNS =
  /^(package\.json|README\.md|LICENSE|graphql\/schema\.graphql|dist\/THIRD-PARTY-NOTICES\.txt|dist\/server\/cli\/main\.js|out\/.*(?<!\.map|\.txt))$/;

// Without what `npm run` adds, which would point back at the checkout.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD)/.test(name)));
const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();

/** Each starts from the last commit, in a clone that has never been built. */
const sources = {
  'npm pack': (clone: string) => join(clone, run(clone, 'npm', 'pack', '--silent')),
  'a git URL': (clone: string) => `git+${pathToFileURL(clone)}`,
};

for (const [name, sourceOf] of Object.entries(sources)) {
  const test = base.extend({
    server: async ({ folder }, use) => {
      run('.', 'git', 'clone', '--quiet', '.', join(folder, 'clone'));
      const home = join(folder, 'home');
      mkdirSync(home);
      writeFileSync(join(home, 'package.json'), '{}');
      run(home, 'npm', 'install', sourceOf(join(folder, 'clone')));
      const server = Object.assign(new ServerProcess(''), {
        command: [join(home, 'node_modules/.bin/waypost')],
        cwd: home,
      });
      await use(await server.start());
      expect([await server.kill('SIGTERM'), server.errors]).toEqual([0, '']);
    },
  });

  test(`installed from ${name}, it carries only what runs, and two people chat`, async ({
    server,
    owner,
    member,
    open,
  }) => {
    const [home, waypost] = [server.cwd!, server.command[0]!];
    const installed = join(home, 'node_modules/waypost');
    const files = readdirSync(installed, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const paths = files.map(({ parentPath, name }) => join(parentPath, name).slice(installed.length + 1));
    expect(paths.filter((path) => !WHAT_RUNS.test(path))).toEqual([]);
    expect(readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(/^fastify \d[^]*^react \d/m);

    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    for (const command of COMMANDS) {
      expect(run(home, waypost, command, '--help')).toContain(`Usage: waypost ${command}`);
      expect(run(home, waypost, command, '--version')).toBe(version);
    }

    const [first, second] = [await open(owner), await open(member)];
    await first.send('Hello');
    await expect(second.message('Hello')).toBeVisible();
    await second.installed();
    await second.goOffline();
    await second.page.reload();
    await second.send('Hello back');
    await second.goOnline();
    await first.expectTexts(['Hello', 'Hello back']);
    expect(run(home, waypost, 'backup', 'copy')).toContain('Backed up');
  });
}
