import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { freePort } from './free-port';
import { temporaryFolder } from './storage';

const PACKAGE = 'prometheus-alertmanager';
const OWN_COPY = fileURLToPath(new URL('../../node_modules/.cache/alertmanager', import.meta.url));
const TEMPLATES = 'usr/share/prometheus/alertmanager';

function find() {
  return [...(process.env.PATH ?? '').split(delimiter), join(OWN_COPY, 'usr/bin')]
    .flatMap((folder) => [join(folder, PACKAGE), join(folder, 'alertmanager')])
    .find((path) => existsSync(path));
}

/** Unpacks Debian's package. Installing it would start a service that listens on every address. */
function unpack() {
  console.log('No Alertmanager found. Fetching one.');
  mkdirSync(OWN_COPY, { recursive: true });
  const run = (command: string) => spawnSync(command, { shell: true, cwd: OWN_COPY, stdio: 'inherit' });
  if (process.getuid?.() === 0) run('apt-get update');
  run(`apt-get download ${PACKAGE} && dpkg -x ${PACKAGE}_*.deb . && rm ${PACKAGE}_*.deb`);
  const program = find();
  // Debian's build has no flag for the folder of its templates, so this copy gets a relative path of the same length.
  if (program?.startsWith(OWN_COPY))
    writeFileSync(program, readFileSync(program, 'latin1').replaceAll(`/${TEMPLATES}`, `${TEMPLATES}/`), 'latin1');
  return program;
}

export function requireAlertmanager() {
  const program = find() ?? unpack();
  if (program) return program;
  throw new Error('The tests need Alertmanager, and none could be fetched. Put `alertmanager` on the PATH.');
}

/** The real program on loopback, with one Slack receiver, until the test ends. Returns a function that gives it an alert. */
export async function startAlertmanager(program: string, receiver: object) {
  const [folder, address] = [temporaryFolder(), `127.0.0.1:${await freePort()}`];
  const config = {
    route: { receiver: 'chat', group_by: ['alertname'], group_wait: '0s', group_interval: '1s' },
    receivers: [{ name: 'chat', slack_configs: [receiver] }],
  };
  writeFileSync(join(folder, 'config.yml'), JSON.stringify(config));
  symlinkSync(join(OWN_COPY, 'usr'), join(folder, 'usr'));
  const flags = [
    '--config.file=config.yml',
    '--storage.path=.',
    '--cluster.listen-address=',
    `--web.listen-address=${address}`,
  ];
  const child = spawn(program, [...flags, `--web.external-url=http://${address}`], {
    cwd: folder,
    env: {},
    stdio: 'ignore',
  });
  const exited = once(child, 'exit');
  onTestFinished(async () => void (child.kill('SIGKILL'), await exited));
  await expect.poll(async () => (await fetch(`http://${address}/-/ready`)).status).toBe(200);
  return async (alert: object) => {
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify([alert]) };
    expect((await fetch(`http://${address}/api/v2/alerts`, request)).status).toBe(200);
  };
}
