import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { PROVIDER_RETURN_PATH } from '@/domain/protocol/app-paths';
import { migrations } from '../db/migrate';
import { hasSqlite } from '../db/sqlite';
import { loadSchema } from '../graphql/schema';
import { stopOnSignals } from '../operating/graceful-stop';
import { createLog } from '../operating/log';
import { serveMetrics } from '../operating/metrics-server';
import { internet } from '../previews/guarded-request';
import { OperatorError } from '../runtime/operator-error';
import { startServer, type RunningServer } from '../server';
import { shareDataDir } from '../transfer/folder-lock';
import { markAsUsingPostgres } from '../transfer/postgres-marker';
import { readCertificate, type CertificateFiles } from './certificate';
import { addressOf, type Config } from './config';
import { seedDemo } from './demo/seed';
import { checkFileStore } from './file-store-checks';
import { openInstallation } from './installation';
import { sharesSqlite, sqliteMayAbort } from './likely-mistakes';
import { inPackage } from './package-files';
import { checkProviderWorkspace } from './provider-config';

const SCHEMA_FILE = inPackage('graphql/schema.graphql');
const WEB_ROOT = inPackage('out');

/** `prefix` is that of the variables which chose the address. */
function explainStartError(
  { host, port }: { host: string; port: number },
  prefix = '',
): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    if (error.path === SCHEMA_FILE || error.path?.startsWith(WEB_ROOT + sep))
      throw new OperatorError(
        `This installation of Waypost is incomplete. Install or build it again: ${error.message}`,
      );
    if (error.path) throw new OperatorError(`Cannot keep files in DATA_DIR: ${error.message}`);
    switch (error.code) {
      case 'EADDRINUSE':
        throw new OperatorError(
          `Port ${port} is already in use. Stop what is using it, or set ${prefix}PORT to another.`,
        );
      case 'EACCES':
        throw new OperatorError(`This user may not listen on port ${port}. Set ${prefix}PORT to 1024 or higher.`);
      case 'SQLITE_READONLY':
        throw new OperatorError('This user may not write to the database in DATA_DIR.');
      case 'EADDRNOTAVAIL':
      case 'ENOTFOUND':
      case 'EAI_AGAIN':
      case 'EINVAL':
        throw new OperatorError(`${prefix}HOST must be an address of this machine, not ${JSON.stringify(host)}.`);
      default:
        throw error;
    }
  };
}

function throwawayFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'waypost-demo-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function renewCertificate(server: RunningServer, files: CertificateFiles): void {
  try {
    server.replaceCertificate(readCertificate(files));
    server.services.log.info('Read the certificate again');
  } catch (error) {
    server.services.log.error({ err: error }, 'Kept the old certificate');
  }
}

async function describeFirstSteps(server: RunningServer, config: Config, isDemo: boolean): Promise<string[]> {
  const address = addressOf({ ...config, port: server.port });
  const lines = [`Waypost is running at ${address}`];
  if (config.providerSettings) lines.push(`The provider's redirect address is ${address}${PROVIDER_RETURN_PATH}`);
  if (!server.ownerInvite) return lines;
  if (isDemo) {
    lines.push('This is a demo with sample data, which is thrown away when it stops. Open both links:');
    // A browser keeps one sign-in for each host name, and loopback has two.
    const addresses = [
      address,
      address.replace(/\/\/(127\.0\.0\.1|localhost)/, (_, host) =>
        host === 'localhost' ? '//127.0.0.1' : '//localhost',
      ),
    ];
    for (const { name, token } of await seedDemo(server.services, server.ownerInvite))
      lines.push(`${name}: ${addresses.shift()}/enter/${token}`);
    return lines;
  }
  lines.push(`Create the owner's account at ${address}/join/${server.ownerInvite}`);
  if (config.databaseUrl && hasSqlite(config.dataDir))
    lines.push(
      'DATA_DIR holds a SQLite database, which is not used. To go on with it, stop and run waypost move-to-postgres.',
    );
  return lines;
}

export async function serve(wanted: Config, isDemo: boolean): Promise<void> {
  const config = isDemo
    ? {
        ...wanted,
        dataDir: throwawayFolder(),
        databaseUrl: undefined,
        bucket: undefined,
        providerSettings: undefined,
        passwordsOff: false,
      }
    : wanted;
  const { certificateFiles, metricsAddress } = config;
  const certificate = certificateFiles && readCertificate(certificateFiles);
  // Before SQLite is used, since the abort can come at once.
  if (sqliteMayAbort())
    console.error(
      'Warning: better-sqlite3 was compiled for Node 24.19 or later, which can abort the process at any time. Install Waypost again with Node 22.',
    );
  shareDataDir(config.dataDir);
  const isShared = sharesSqlite(config);
  const schema = await Promise.resolve(SCHEMA_FILE).then(loadSchema).catch(explainStartError(config));
  const db = await openInstallation(config, migrations, config.databaseTimeout);
  await checkProviderWorkspace(db, config.providerSettings);
  const aboutFiles = await checkFileStore(db, config);
  const server = await startServer({
    ...config,
    db,
    certificate,
    schema,
    webRoot: process.env.WAYPOST_API_ONLY ? undefined : WEB_ROOT,
    log: createLog(config.logLevel),
    now: Date.now,
    previewNetwork: config.linkPreviews ? internet : undefined,
  }).catch(explainStartError(config));
  const metrics =
    metricsAddress &&
    (await serveMetrics(server.services.metrics, metricsAddress).catch(explainStartError(metricsAddress, 'METRICS_')));

  stopOnSignals(() => server.close().then(() => Promise.all([metrics?.close(), db.destroy()])), server.services.log);
  if (certificateFiles) process.on('SIGHUP', () => renewCertificate(server, certificateFiles));

  if (config.databaseUrl) markAsUsingPostgres(config.dataDir);
  if (isShared)
    console.error('Warning: another process has this SQLite database open. Several servers need PostgreSQL.');
  if (aboutFiles) console.error(`Warning: ${aboutFiles}`);
  const lines = await describeFirstSteps(server, config, isDemo);
  if (metrics) lines.push(`Metrics are at ${metrics.listeningOrigin}/metrics`);
  console.log(lines.join('\n'));
}
