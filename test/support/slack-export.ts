import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { ZipFile, type Options } from 'yazl';
import type { FileHosts } from '@/server/imports/slack/file-hosts';

/** By name. Anything but a string or a buffer is written as JSON. */
export type Files = Record<string, unknown>;

export const TOKEN = 'xoxe-1111-2222-sample';

function bytesOf(content: unknown): Buffer {
  return Buffer.isBuffer(content)
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
}

export function zipOf(files: Files, options: Partial<Options> = {}): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(bytesOf(content), name, options);
  zip.end({ forceZip64Format: options.forceZip64Format ?? false, comment: '' });
  return buffer(zip.outputStream);
}

export async function folderOf(files: Files): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'waypost-export-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), bytesOf(content));
  }
  return folder;
}

export async function fileOf(bytes: Buffer | string): Promise<string> {
  return join(await folderOf({ upload: bytes }), 'upload');
}

export function slackUser(id: string, name: string, more = {}) {
  const login = name.toLowerCase();
  return { id, name: login, profile: { real_name: name, email: `${login}@slack.example` }, ...more };
}

/** A `ts` that many seconds into 2024. */
export function ts(seconds: number, microseconds = 0): string {
  return `${1_704_067_200 + seconds}.${String(microseconds).padStart(6, '0')}`;
}

export function post(seconds: number, text: string, more = {}) {
  return { type: 'message', user: 'U1', ts: ts(seconds), text, ...more };
}

export function slackFile(id: string, name: string, more = {}) {
  return {
    id,
    name,
    mode: 'hosted',
    url_private: `https://files.slack.com/files-pri/T1-${id}/${name}?t=${TOKEN}`,
    ...more,
  };
}

/** Ana, Ben and Cy, and one channel with these messages. */
export function slackExport(messages: unknown[], more: Files = {}): Files {
  return {
    'users.json': [slackUser('U1', 'Ana'), slackUser('U2', 'Ben'), slackUser('U3', 'Cy')],
    'channels.json': [{ id: 'C1', name: 'deck', created: '1704000000', creator: 'U1', members: ['U1', 'U2'] }],
    'deck/2024-01-01.json': messages,
    ...more,
  };
}

/** Stands in for every host. Only the path of an address is used, so no name is ever resolved. */
export async function mockFileHosts(
  answer: (request: IncomingMessage, response: ServerResponse, count: number) => void,
) {
  const asked: { address: string; range: string | undefined }[] = [];
  const waits: number[] = [];
  const server = createServer((request, response) => {
    answer(request, response, asked.length);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  const hosts: FileHosts = {
    fetch: (url, init) => {
      asked.push({ address: url.href, range: new Headers(init.headers).get('range') ?? undefined });
      const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
      // The mock's redirects name real hosts, which `fetch` must never follow, whatever the code under test asks.
      if (init.redirect !== 'manual') throw new Error('Redirects would go unchecked');
      return fetch(origin + url.pathname + url.search, init);
    },
    wait: (ms) => Promise.resolve(void waits.push(ms)),
    deadline: 30_000,
  };
  return { hosts, asked, waits };
}
