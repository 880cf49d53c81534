import { spawn } from 'node:child_process';
import { prepareSources } from './lib/prepare.js';
import { root, scriptOf, toolEnvironment } from './lib/run.js';

await prepareSources();

// Next.js serves the pages and passes /graphql on to the API, one port up.
const host = process.env.HOST || '127.0.0.1';
const port = Number(process.env.PORT || 3000);
const api = { HOST: '127.0.0.1', PORT: String(port + 1), PUBLIC_URL: `http://${host}:${port}`, WAYPOST_API_ONLY: '1' };

/** @type {[string[], Record<string, string>][]} */
const commands = [
  [
    [scriptOf('tsx'), 'watch', '--clear-screen=false', '--include=graphql/schema.graphql', 'src/server/cli/main.ts'],
    api,
  ],
  [
    [scriptOf('next'), 'dev', '--hostname', host, '--port', String(port)],
    { WAYPOST_DEV_API: `http://${api.HOST}:${api.PORT}` },
  ],
];
const children = commands.map(([args, env]) =>
  spawn(process.execPath, args, {
    cwd: root,
    stdio: ['ignore', 'inherit', 'inherit'],
    env: { ...toolEnvironment, ...env },
  }),
);

/** @returns {void} */
function stopAll() {
  for (const child of children) child.kill();
}
for (const child of children) child.on('exit', stopAll);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stopAll);
