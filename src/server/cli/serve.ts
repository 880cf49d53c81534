import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase } from '../db/open';
import { internet } from '../previews/fetch-page';
import { startServer } from '../server';
import { StartupError, type Config } from './config';
import { seedDemo } from './demo';
import { inPackage } from './package-files';

function explainListenError(error: NodeJS.ErrnoException, { host, port }: Config): Error {
  switch (error.code) {
    case 'EADDRINUSE':
      return new StartupError(`Port ${port} is already in use. Stop what is using it, or set PORT to another.`);
    case 'EACCES':
      return new StartupError(`This user may not listen on port ${port}. Set PORT to 1024 or higher.`);
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
    case 'EINVAL':
      return new StartupError(`HOST must be an address of this machine, not ${JSON.stringify(host)}.`);
    default:
      return error;
  }
}

function addressOf({ host, publicUrl }: Config, port: number): string {
  if (publicUrl) return publicUrl.origin;
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

function throwawayFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'waypost-demo-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function serve(wanted: Config, isDemo: boolean): Promise<void> {
  const config = isDemo ? { ...wanted, dataDir: throwawayFolder() } : wanted;
  const db = await openDatabase(config.dataDir).catch((error: Error) => {
    throw new StartupError(`Cannot open the database in DATA_DIR (${config.dataDir}): ${error.message}`);
  });
  const server = await startServer({
    ...config,
    db,
    schemaFile: inPackage('graphql/schema.graphql'),
    webRoot: process.env.WAYPOST_API_ONLY ? undefined : inPackage('out'),
    // Not lower: request lines would log the invitation tokens in their addresses.
    logger: { level: 'warn' },
    now: Date.now,
    previewNetwork: config.linkPreviews ? internet : undefined,
  }).catch((error: NodeJS.ErrnoException) => {
    throw explainListenError(error, config);
  });

  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => void server.close().then(() => db.destroy()));
  }

  const address = addressOf(config, server.port);
  const lines = [`Waypost is running at ${address}`];
  if (server.ownerInvite && isDemo) {
    lines.push('This is a demo with sample data, which is thrown away when it stops. Open both links:');
    // A browser keeps one sign-in for each host name, and loopback has two.
    const addresses = [address, address.replace('//127.0.0.1', '//localhost')];
    for (const { name, token } of await seedDemo(server.services, server.ownerInvite))
      lines.push(`${name}: ${addresses.shift()}/enter/${token}`);
  } else if (server.ownerInvite) {
    lines.push(`Create the owner's account at ${address}/join/${server.ownerInvite}`);
  }
  console.log(lines.join('\n'));
}
