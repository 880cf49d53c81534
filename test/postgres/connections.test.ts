import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { SECOND } from '@/domain/primitives/time';
import { migrations } from '@/server/db/migrate';
import { closingAfter, openDatabase, reachDatabase } from '@/server/db/open';
import { Api } from '../support/api';
import { PostgresServer } from '../support/postgres';
import { startProcess } from '../support/processes';
import { startSilentProxy } from '../support/silent-proxy';
import { newLocation, temporaryFolder } from '../support/storage';

test('when its connections go silent in a write, it is not ready, then writes again, and can be stopped', async () => {
  const location = await newLocation();
  const proxy = await startSilentProxy(location.databaseUrl!);
  const server = await startProcess({ ...location, databaseUrl: proxy.url }, { DATABASE_TIMEOUT: '2' });
  const owner = await new Api(server.url).signUp(server.ownerInvite, 'Owner');
  const general = await owner.general();
  const send = (text: string) =>
    owner.post(`mutation { sendMessage(channelId: "${general}", text: "${text}") { id } }`);
  const readiness = async () => (await owner.request('/readyz')).status;

  // By then the transaction holds the workspace's counter, which PostgreSQL has to take from it.
  const silenced = proxy.silenceAt('Swallowed');
  const swallowed = send('Swallowed');
  await silenced;
  await expect.poll(readiness).toBe(503);
  expect((await swallowed).status).toBe(503);
  await expect.poll(async () => (await send('After')).status).toBe(200);
  await expect.poll(readiness).toBe(200);
  expect(await owner.texts(general)).toEqual(['After']);

  proxy.silence();
  expect(await server.kill('SIGTERM')).toBe(0);
});

test('the timeout ends a statement of a server, but not a migration', async () => {
  const slow = sql`select pg_sleep(1.7)`;
  const known = { ...migrations, '9999-slow': { up: async (db) => void (await slow.execute(db)) } };
  await closingAfter(openDatabase(await newLocation(), known, SECOND / 2), (db) =>
    expect(slow.execute(db)).rejects.toThrow('statement timeout'),
  );
});

test('a command’s connection has no timeout, since a backup or an export may take hours', async () => {
  const timeouts = sql`select setting from pg_settings where name ~ '^(statement|idle_in_transaction_session)_timeout'`;
  const { rows } = await closingAfter(reachDatabase(await newLocation()), (db) => timeouts.execute(db));
  expect(rows).toEqual([{ setting: '0' }, { setting: '0' }]);
});

test('it opens a connection with no parameter that PgBouncer would refuse', async () => {
  let names: string[] = [];
  const pooler = createServer((socket) =>
    socket.once('data', (startup) => {
      const words = startup.toString('utf8', 8).split('\0');
      names = words.filter((word, index) => word && index % 2 === 0);
      socket.destroy();
    }),
  );
  await once(pooler.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void pooler.close());
  const databaseUrl = `postgres://waypost@127.0.0.1:${(pooler.address() as AddressInfo).port}/waypost?sslmode=disable`;
  await expect(openDatabase({ dataDir: '', databaseUrl }, migrations, SECOND)).rejects.toThrow();
  expect(names.sort()).toEqual(['application_name', 'client_encoding', 'database', 'user']);
});

function issueCertificate(name: string) {
  const folder = temporaryFolder();
  const files = { cert: join(folder, 'cert.pem'), key: join(folder, 'key.pem') };
  const args = `req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=${name}`;
  execFileSync('openssl', [...args.split(' '), '-out', files.cert, '-keyout', files.key], { stdio: 'ignore' });
  return files;
}

test('sslmode means what it does in libpq', async () => {
  const [own, other] = [issueCertificate('localhost'), issueCertificate('other')];
  const postgres = await PostgresServer.create({ certificate: own });
  onTestFinished(() => postgres.remove());
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('HOME', temporaryFolder());
  const [withTls, withoutTls] = [postgres.url, inject('postgresUrl')];
  const byName = withTls.replace('127.0.0.1', 'localhost');
  const outcomeOf = (databaseUrl: string) =>
    closingAfter(reachDatabase({ dataDir: '', databaseUrl }), (db) =>
      sql<{ ssl: boolean }>`select ssl from pg_stat_ssl where pid = pg_backend_pid()`.execute(db),
    ).then(
      ({ rows }) => (rows[0]!.ssl ? 'encrypted' : 'plain'),
      () => 'refused',
    );

  const cases = [
    [withTls, '', 'encrypted'],
    [withTls, 'sslmode=disable', 'plain'],
    [withTls, 'sslmode=allow', 'plain'],
    [withTls, 'sslmode=prefer', 'encrypted'],
    [withTls, 'sslmode=require', 'encrypted'],
    [withTls, `sslmode=require&sslrootcert=${own.cert}`, 'encrypted'],
    [withTls, `sslmode=require&sslrootcert=${other.cert}`, 'refused'],
    [withTls, `sslmode=verify-ca&sslrootcert=${own.cert}`, 'encrypted'],
    [withTls, `sslmode=verify-ca&sslrootcert=${other.cert}`, 'refused'],
    [withTls, 'sslmode=verify-ca', 'refused'],
    [withTls, `sslmode=verify-full&sslrootcert=${own.cert}`, 'refused'],
    [byName, `sslmode=verify-full&sslrootcert=${own.cert}`, 'encrypted'],
    [byName, 'sslmode=verify-full', 'refused'],
    [byName, 'sslrootcert=system', 'refused'],
    [withoutTls, '', 'plain'],
    [withoutTls, 'sslmode=prefer', 'plain'],
    [withoutTls, 'sslmode=require', 'refused'],
    // The driver's own words, which the first release took.
    [withTls, 'sslmode=no-verify', 'encrypted'],
    [withTls, 'ssl=true', 'refused'],
  ] as const;
  const outcomes = [];
  for (const [url, query] of cases) outcomes.push([url, query, await outcomeOf(`${url}?${query}`)]);
  expect(outcomes).toEqual(cases);

  vi.stubEnv('PGSSLMODE', 'require');
  expect([await outcomeOf(withTls), await outcomeOf(withoutTls)]).toEqual(['encrypted', 'refused']);
  expect(() => reachDatabase({ dataDir: '', databaseUrl: `${withTls}?sslmode=required` })).toThrow('sslmode must be');
});
