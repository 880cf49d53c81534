import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { freePort } from './free-port';
import { requirePostgresPrograms } from './postgres-programs';

// PostgreSQL refuses to run as root.
const NOBODY = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

/** An empty database in today's format, on the server that the unit tests share. */
export const MIGRATED_TEMPLATE = 'migrated';

export const databaseNameOf = (url: string) => new URL(url).pathname.slice(1);

export async function queryPostgres(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** Returns the address of a new, empty database on the server at `url`. */
export async function createDatabase(url: string, options = '') {
  const name = `test_${randomBytes(8).toString('hex')}`;
  await queryPostgres(url, `create database ${name} ${options}`);
  return new URL(`/${name}`, url).href;
}

export async function dropDatabase(url: string) {
  await queryPostgres(new URL('/postgres', url).href, `drop database ${databaseNameOf(url)} with (force)`);
}

interface Options {
  durable?: boolean;
  /** PEM files, with which it also offers TLS. */
  certificate?: { cert: string; key: string };
}

/** A real server on loopback, with a folder of its own. */
export class PostgresServer {
  url = '';
  #programs = requirePostgresPrograms();
  #folder = mkdtempSync(join(tmpdir(), 'waypost-postgres-'));
  #child?: ChildProcess;

  private constructor(private settings: string[]) {}

  /** Unless it is `durable`, it does not wait for the disk, which only a power cut would show. */
  static async create({ durable = false, certificate }: Options = {}) {
    const server = new PostgresServer(durable ? [] : ['fsync=off', 'full_page_writes=off']);
    server.#initialise();
    if (certificate) server.#offerTls(certificate);
    server.url = `postgres://postgres@127.0.0.1:${await freePort()}/postgres`;
    return server.start();
  }

  async start() {
    const settings = [
      `port=${new URL(this.url).port}`,
      'listen_addresses=127.0.0.1',
      'unix_socket_directories=',
      ...this.settings,
    ];
    const args = ['-D', 'data', ...settings.flatMap((setting) => ['-c', setting])];
    const child = (this.#child = spawn(this.#program('postgres'), args, { ...NOBODY, cwd: this.#folder }));
    let output = '';
    await new Promise<void>((resolve, reject) => {
      child.stderr.on(
        'data',
        (chunk) => (output = output.slice(-2_000) + chunk).includes('ready to accept') && resolve(),
      );
      child.once('error', reject).once('exit', () => reject(new Error(`PostgreSQL ended at start: ${output}`)));
    });
    return this;
  }

  /** SIGQUIT ends it as a crash would, and its next start recovers. */
  async stop() {
    if (this.#child?.kill('SIGQUIT')) await once(this.#child, 'exit');
  }

  async remove() {
    await this.stop();
    rmSync(this.#folder, { recursive: true, force: true });
  }

  #program(name: string) {
    return join(this.#programs, name);
  }

  #offerTls({ cert, key }: NonNullable<Options['certificate']>) {
    for (const [name, source] of Object.entries({ 'server.crt': cert, 'server.key': key })) {
      const path = join(this.#folder, 'data', name);
      writeFileSync(path, readFileSync(source), { mode: 0o600 });
      if (NOBODY.uid) chownSync(path, NOBODY.uid, NOBODY.gid);
    }
    this.settings.push('ssl=on');
  }

  #initialise() {
    if (NOBODY.uid) chownSync(this.#folder, NOBODY.uid, NOBODY.gid);
    // Most servers sort text by a language's rules, unlike SQLite.
    const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=en-US'];
    execFileSync(this.#program('initdb'), ['-D', 'data', '-U', 'postgres', '--auth=trust', '--no-sync', ...locale], {
      ...NOBODY,
      cwd: this.#folder,
    });
  }
}
