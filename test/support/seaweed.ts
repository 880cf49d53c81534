import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { AwsClient } from 'aws4fetch';
import { freePort } from './free-port';

const OWN_COPY = fileURLToPath(new URL('../../node_modules/.cache/seaweedfs', import.meta.url));
const PARTS = ['s3', 'master', 'volume', 'filer'];
const BUCKET = 'sample';
const KEY = 'sample-key';
export const SECRET = 'sample/secret+of-the-store';

function find() {
  return [...(process.env.PATH ?? '').split(delimiter), join(OWN_COPY, 'bin')]
    .map((folder) => join(folder, 'weed'))
    .find((program) => existsSync(program));
}

function requireProgram() {
  if (!find()) {
    console.log('No SeaweedFS found. Installing one.');
    spawnSync('micromamba', ['create', '-y', '-p', OWN_COPY, '-c', 'conda-forge', 'seaweedfs'], { stdio: 'inherit' });
  }
  const program = find();
  if (program) return program;
  throw new Error('These tests need SeaweedFS, and none could be installed. Put its `weed` on the PATH.');
}

/** A real S3 store with one bucket, on loopback only. */
export class Seaweed {
  port = 0;
  readonly #folder = mkdtempSync(join(tmpdir(), 'waypost-seaweed-'));
  readonly #client = new AwsClient({ accessKeyId: KEY, secretAccessKey: SECRET, service: 's3', retries: 0 });
  readonly #ports = new Set<number>();
  #child?: ChildProcess;
  #prefixes = 0;

  async start() {
    const identity = { name: 'sample', credentials: [{ accessKey: KEY, secretKey: SECRET }], actions: ['Admin'] };
    writeFileSync(join(this.#folder, 's3.json'), JSON.stringify({ identities: [identity] }));
    const ports = this.#ports;
    while (ports.size < 8) ports.add(await freePort());
    const flags = PARTS.flatMap((part) => [`${part}.port`, `${part}.port.grpc`]).map(
      (flag, index) => `-${flag}=${[...ports][index]}`,
    );
    this.port = [...ports][0]!;
    const args = [
      ...['server', '-dir=.', '-ip=127.0.0.1', '-ip.bind=127.0.0.1', '-s3.ip.bind=127.0.0.1', ...flags],
      ...['-master.telemetry=false', '-master.peers=none', '-master.volumeSizeLimitMB=1024', '-volume.max=20'],
      ...['-volume.minFreeSpace=100MiB', '-s3', '-s3.config=s3.json', '-s3.port.iceberg=0'],
      ...['-filer.localSocket=filer.sock', '-s3.localSocket=s3.sock'],
    ];
    const env = { HOME: this.#folder, TMPDIR: this.#folder };
    const child = (this.#child = spawn(requireProgram(), args, { cwd: this.#folder, env }));
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => (output = (output + chunk).slice(-4_000)));
    for (let attempt = 0; attempt < 300 && child.exitCode === null; attempt++) {
      await this.#ask('', { method: 'PUT' }).catch(() => {});
      if (await this.#takesWrites()) return this;
      await sleep(200);
    }
    await this.stop();
    throw new Error(`SeaweedFS did not start: ${output}`);
  }

  async stop() {
    if (this.#child?.kill('SIGKILL')) await once(this.#child, 'close');
    rmSync(this.#folder, { recursive: true, force: true });
    // No flag moves these.
    for (const part of PARTS)
      for (const port of this.#ports) rmSync(`/tmp/seaweedfs-${part}-grpc-${port}.sock`, { force: true });
  }

  /** An empty prefix. `held` lists its objects and its unfinished multipart uploads, without the product's help. */
  newPlace() {
    const prefix = `team/${++this.#prefixes}/`;
    const keys = async (query: string) => {
      const xml = await (await this.#ask(`?${query}&prefix=${prefix}`)).text();
      if (xml.includes('<Error>')) throw new Error(xml);
      return [...xml.matchAll(/<Key>(.*?)</g)].map(([, key]) => key!.slice(prefix.length));
    };
    return {
      url: (port = this.port) => `http://${KEY}:${encodeURIComponent(SECRET)}@127.0.0.1:${port}/${BUCKET}/${prefix}`,
      held: async () => [...(await keys('list-type=2')), ...(await keys('uploads=')).map((key) => `parts of ${key}`)],
      begin: (key: string) => this.#ask(`/${prefix}${key}?uploads=`, { method: 'POST' }),
    };
  }

  /** It takes one write at once, and holds up the next until it is 15 seconds old. */
  async #takesWrites() {
    for (const name of ['first', 'second', 'third']) {
      const answer = await this.#ask(`/ready-${name}`, { method: 'PUT', body: name.repeat(1_000) }).catch(() => {});
      if (!answer?.ok) return false;
      await sleep(200);
    }
    return true;
  }

  #ask(path: string, init?: RequestInit) {
    return this.#client.fetch(`http://127.0.0.1:${this.port}/${BUCKET}${path}`, init);
  }
}
