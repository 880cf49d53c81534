import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const DEBIAN = '/usr/lib/postgresql';
const OWN_COPY = fileURLToPath(new URL('../../node_modules/.cache/postgresql', import.meta.url));

function find() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((first, second) => +second - +first) : [];
  return [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.map((version) => join(DEBIAN, version, 'bin')),
    join(OWN_COPY, 'bin'),
  ].find((folder) => ['initdb', 'postgres'].every((program) => existsSync(join(folder, program))));
}

function tryRun(command: string, ...args: string[]) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { env, stdio: 'inherit' }).status === 0;
}

function install() {
  console.log('No PostgreSQL found. Installing one.');
  const asRoot = process.getuid?.() === 0 && tryRun('apt-get', 'update');
  if (asRoot) tryRun('apt-get', 'install', '-y', '--no-install-recommends', 'postgresql');
  else tryRun('micromamba', 'create', '-y', '-p', OWN_COPY, '-c', 'conda-forge', 'postgresql');
  return find();
}

export function requirePostgresPrograms() {
  const folder = find() ?? install();
  if (folder) return folder;
  throw new Error('The tests need PostgreSQL 15 or newer, and none could be installed. Put its `initdb` on the PATH.');
}
