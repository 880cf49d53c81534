import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { sha256, type Api } from '../support/api';
import { startWorkspace, type TestServer } from '../support/server';

const onDisk = ({ dataDir }: TestServer) =>
  ['uploads', 'files'].flatMap((folder) => readdirSync(join(dataDir, folder)));

async function begin(account: Api, length: number, headers = {}) {
  return (
    await account.request('/uploads', { method: 'POST', headers: { 'upload-length': String(length), ...headers } })
  ).headers.get('location')!;
}

function append(account: Api, address: string, offset: number, body: string) {
  return account.request(address, {
    method: 'PATCH',
    body,
    headers: { 'upload-offset': String(offset), 'content-type': 'application/offset+octet-stream' },
  });
}

test.each([
  ['as it is', 300_000, {}],
  ['in chunks', 300_000, { chunkSize: 70_000 }],
  ['with parallelUploads', 300_001, { parallelUploads: 4 }],
  ['with data in the first request', 1000, { uploadDataDuringCreation: true }],
  ['with a deferred length', 1000, { uploadLengthDeferred: true, chunkSize: 400 }],
  ['with an empty file', 0, {}],
])('G8: the stock tus client works %s', async (_, size, options) => {
  const { server, owner, general } = await startWorkspace();
  const bytes = randomBytes(size);
  const id = await owner.upload(bytes, { filename: 'log.bin', filetype: 'application/x-log' }, options);
  await owner.send(general, '', { attachmentIds: [id] });
  expect((await owner.messages(general))[0].attachments).toEqual([{ id, name: 'log.bin', size, url: `/files/${id}` }]);
  expect([await owner.fileHashes(general), onDisk(server)]).toEqual([[sha256(bytes)], [id]]);
});

test('G8: a file that is unfinished or fails its hash can be neither read nor attached', async () => {
  const { server, owner, general } = await startWorkspace();
  for (const options of [{}, { parallelUploads: 2 }]) {
    await expect(
      owner.upload(Buffer.from('these bytes'), { sha256: sha256(Buffer.from('other bytes')) }, options),
    ).rejects.toThrow('response code: 460');
  }
  expect(onDisk(server)).toEqual([]);

  const address = await begin(owner, 10);
  await append(owner, address, 0, 'half!');
  expect((await append(owner, address, 5, 'far too much')).status).toBe(413);
  expect((await owner.request(address.replace('uploads', 'files'))).status).toBe(404);
  await expect(owner.send(general, '', { attachmentIds: [address.split('/')[2]] })).rejects.toMatchObject({
    code: 'NOT_FOUND',
    field: 'attachmentIds',
  });
});

test('G9: nobody else can resume, join, cancel, attach or read a file, until it is in their channel', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const part = await begin(owner, 4, { 'upload-concat': 'partial' });
  await append(owner, part, 0, 'mine');
  const id = await owner.upload(Buffer.from('private'));

  const tries = (who: Api) =>
    Promise.all([
      who.request(part, { method: 'HEAD' }),
      append(who, part, 4, ''),
      who.request(`/uploads/${id}`, { method: 'DELETE' }),
      who.request('/uploads', { method: 'POST', headers: { 'upload-concat': `final;${part}` } }),
      who.request(`/files/${id}`),
    ]).then((answers) => [...new Set(answers.map(({ status }) => status))]);
  expect([await tries(member), await tries(server.stranger())]).toEqual([[404], [401]]);
  await expect(member.send(general, '', { attachmentIds: [id] })).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect((await owner.request(part, { method: 'HEAD', headers: { 'upload-account': member.id } })).status).toBe(401);
  expect((await owner.request(part, { method: 'HEAD', headers: { origin: 'https://example.com' } })).status).toBe(403);

  const deck = await owner.createChannel('deck');
  await owner.send(deck, '', { attachmentIds: [id] });
  const statuses = [];
  for (const step of [() => {}, () => member.join(deck), () => member.leave(deck)]) {
    await step();
    statuses.push((await member.request(`/files/${id}`)).status);
  }
  expect(statuses).toEqual([404, 200, 404]);
  expect((await owner.request(`/uploads/${id}`, { method: 'DELETE' })).status).toBe(403);
});

test('downloads answer ranges and conditions, and ignore a malformed date', async () => {
  const { owner } = await startWorkspace();
  const address = `/files/${await owner.upload(Buffer.from('0123456789'))}`;
  const { headers } = await owner.request(address);
  const [etag, date] = [headers.get('etag')!, headers.get('last-modified')!];
  const cases = [
    [{ range: 'bytes=2-4' }, 206, '234'],
    [{ range: 'bytes=-2' }, 206, '89'],
    [{ range: 'bytes=-500' }, 206, '0123456789'],
    [{ range: 'bytes=-0' }, 416, ''],
    [{ range: 'bytes=5-2' }, 200, '0123456789'],
    [{ range: 'BYTES=2-4' }, 206, '234'],
    [{ range: 'bytes=8-', 'if-range': etag }, 206, '89'],
    [{ range: 'bytes=8-', 'if-range': '"another"' }, 200, '0123456789'],
    [{ range: 'bytes=10-' }, 416, ''],
    [{ range: 'lines=x' }, 200, '0123456789'],
    [{ 'if-none-match': `"another", W/${etag}` }, 304, ''],
    [{ 'if-modified-since': date }, 304, ''],
    [{ 'if-match': '"another"' }, 412, ''],
    [{ 'if-unmodified-since': 'Thu, 01 Jan 2015 00:00:00 GMT' }, 412, ''],
    [{ 'if-modified-since': 'soon 9999' }, 200, '0123456789'],
    [{ 'if-unmodified-since': '0' }, 200, '0123456789'],
  ] as const;
  for (const [conditions, status, body] of cases) {
    const response = await owner.request(address, { headers: conditions });
    expect([conditions, response.status, await response.text()]).toEqual([conditions, status, body]);
  }
});

test('HEAD gives the headers of the whole file without reading it', async () => {
  const { server, owner } = await startWorkspace();
  const id = await owner.upload(Buffer.from('0123456789'));
  // A folder has a size too, but reading it fails.
  const path = join(server.dataDir, 'files', id);
  rmSync(path);
  mkdirSync(join(path, 'inside'), { recursive: true });
  const { status, headers } = await owner.request(`/files/${id}`, { method: 'HEAD', headers: { range: 'bytes=0-0' } });
  expect([status, headers.get('content-length')]).toEqual([200, String(statSync(path).size)]);
  await server.stop();
  await server.start();
  expect(server.logged).toEqual([]);
});

test('a browser that is sent to a file it cannot have gets a sentence, and a script gets JSON', async () => {
  const { server, owner } = await startWorkspace();
  const id = await owner.upload(Buffer.from('lost'));
  rmSync(join(server.dataDir, 'files', id));
  const open = async (who: Api, file: string, accept: string) => {
    const response = await who.request(`/files/${file}`, { headers: { accept } });
    return [response.status, response.headers.get('content-type')!.split(';')[0], await response.text()];
  };
  const page = 'text/html,application/xhtml+xml,*/*;q=0.8';
  expect([
    await open(owner, id, page),
    await open(owner, 'never-there', page),
    await open(server.stranger(), id, page),
    await open(owner, id, '*/*'),
  ]).toEqual([
    [404, 'text/html', expect.stringContaining('The server has lost this file')],
    [404, 'text/html', expect.stringContaining('may have been deleted')],
    [401, 'text/html', expect.stringContaining('Sign in')],
    [
      404,
      'application/json',
      expect.stringContaining('{"errors":[{"message":"There is no such file.","extensions":{"code":"NOT_FOUND"'),
    ],
  ]);
});

test('tus: X-HTTP-Method-Override stands for the method', async () => {
  const { server, owner } = await startWorkspace();
  const id = await owner.upload(Buffer.from('0123456789'), {}, { overridePatchMethod: true, chunkSize: 4 });
  expect(await (await owner.request(`/files/${id}`)).text()).toBe('0123456789');
  const as = (method: string, who = owner) =>
    who.request(`/uploads/${id}`, { method: 'POST', headers: { 'x-http-method-override': method } });
  expect((await as('HEAD')).headers.get('upload-offset')).toBe('10');
  const statuses = [await as('PATCH'), await as('GET'), await as('DELETE', server.stranger()), await as('DELETE')];
  expect([statuses.map(({ status }) => status), onDisk(server)]).toEqual([[403, 405, 401, 204], []]);
});

test('tus: an unknown version gets 412 with the known one, and nothing is done', async () => {
  const { server, owner } = await startWorkspace();
  const part = await begin(owner, 0, { 'upload-concat': 'partial' });
  for (const [address, method, headers] of [
    ['/uploads', 'POST', { 'upload-length': '1' }],
    ['/uploads', 'POST', { 'upload-concat': `final;${part}` }],
    [part, 'DELETE', {}],
  ] as const) {
    const response = await owner.request(address, { method, headers: { ...headers, 'tus-resumable': '2.0.0' } });
    expect([response.status, response.headers.get('tus-version')]).toEqual([412, '1.0.0']);
  }
  expect(onDisk(server)).toEqual([part.split('/')[2]]);
});

test('only safe media is inline, and a name stays a name', async () => {
  const { server, owner } = await startWorkspace();
  const cases = [
    ['a, "b" 100%#1.png', 'image/png', 'inline', 'a, "b" 100%#1.png'],
    ['../../отчёт 🚢.svg', 'image/svg+xml', 'attachment', '_.._отчёт 🚢.svg'],
    ['page\r\nSet-Cookie: x.html', 'text/html\r\nx: y', 'attachment', 'page Set-Cookie: x.html'],
    ['..', '', 'attachment', 'file'],
  ];
  for (const [filename, filetype, disposition, savedAs] of cases) {
    const { headers } = await owner.request(
      `/files/${await owner.upload(Buffer.from('<script>'), { filename, filetype })}`,
    );
    const [kind, , name] = headers.get('content-disposition')!.split('; ');
    expect([kind, decodeURIComponent(name!.slice("filename*=UTF-8''".length))]).toEqual([disposition, savedAs]);
    expect(headers.get('content-type')).toBe(disposition === 'inline' ? filetype : 'application/octet-stream');
    expect([headers.get('x-content-type-options'), headers.get('content-security-policy')]).toEqual([
      'nosniff',
      expect.stringContaining('sandbox'),
    ]);
  }
  await expect(owner.upload(Buffer.from('x'), { id: '../../escape' })).rejects.toThrow('response code: 400');
  expect(onDisk(server).join()).toMatch(/^([\da-f-]{36},?){4}$/);
});

test('deleting a message deletes its files, and unused uploads expire', async () => {
  const { server, owner, general } = await startWorkspace();
  const [kept, deleted] = [
    await owner.upload(Buffer.from('a')),
    await owner.upload(Buffer.from('b')),
    await owner.upload(Buffer.from('unattached')),
  ];
  const unfinished = await begin(owner, 5);
  await owner.send(general, '', { attachmentIds: [kept] });
  await owner.delete(await owner.send(general, '', { attachmentIds: [deleted] }));
  expect((await owner.request(`/files/${deleted}`)).status).toBe(404);
  await expect.poll(() => onDisk(server)).toHaveLength(3);

  await server.runFor(8 * DAY);
  expect((await owner.request(unfinished, { method: 'HEAD' })).status).toBe(404);
  expect(onDisk(server)).toEqual([kept]);
});

test('the size limit holds for a whole file and for the sum of its parts', async () => {
  const { owner } = await startWorkspace({ maxFileBytes: 100 });
  for (const options of [{}, { parallelUploads: 2 }])
    await expect(owner.upload(randomBytes(101), {}, options)).rejects.toThrow('response code: 413');
  const { headers } = await owner.request('/uploads', { method: 'OPTIONS' });
  expect([headers.get('tus-max-size'), headers.get('tus-extension')]).toEqual([
    '100',
    expect.stringContaining('concatenation'),
  ]);
});

test.runIf(process.platform === 'linux')(
  'a full disk gets a clear error, and the upload goes on once there is room',
  async () => {
    const { server, owner } = await startWorkspace();
    const address = await begin(owner, 4);
    const path = join(server.dataDir, address);
    rmSync(path);
    symlinkSync('/dev/full', path);
    const refusal = await append(owner, address, 0, 'data');
    expect([refusal.status, await refusal.text()]).toEqual([507, 'The server’s disk is full.\n']);

    rmSync(path);
    writeFileSync(path, '');
    await append(owner, address, 0, 'data');
    expect(await (await owner.request(address.replace('uploads', 'files'))).text()).toBe('data');
  },
);
