import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import type { DataLocation } from '@/server/db/open';
import { Api } from './api';
import { SERVER, ServerProcess } from './server-process';
import { temporaryFolder } from './storage';

/** The built server without the app, until the test ends. */
export function startProcess({ dataDir, databaseUrl = '' }: DataLocation, env = {}) {
  const server = new ServerProcess(dataDir, { WAYPOST_API_ONLY: '1', DATABASE_URL: databaseUrl, ...env });
  onTestFinished(() => server.kill().then(() => {}));
  return server.start();
}

/** On SQLite, with an owner. The test fails if the server logs a warning or an error. */
export async function startWorkspaceProcess(env = {}) {
  const server = await startProcess({ dataDir: temporaryFolder() }, env);
  onTestFinished(() => expect(server.errors + server.output).not.toMatch(/"level":[456]0|Error|Warning/));
  const owner = await new Api(server.url).signUp(server.ownerInvite, 'Owner');
  return { server, owner, general: await owner.general() };
}

/** Rejects with what it printed unless it ends well. */
export function waypost({ dataDir, databaseUrl }: DataLocation, ...args: string[]) {
  return promisify(execFile)(process.execPath, [SERVER, ...args], {
    env: { DATA_DIR: dataDir, DATABASE_URL: databaseUrl },
  });
}

/** The same sign-in, talking to another server. */
export function through(server: { url: () => string }, { cookie, id, email }: Api) {
  return Object.assign(new Api(server.url), { cookie, id, email });
}
