import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { readBucketAddress } from '@/server/files/bucket-address';
import { openFileStore } from '@/server/files/open-store';
import { Api, sha256 } from '../../support/api';
import { testFileStore } from '../../support/file-store-contract';
import { startProcess, through } from '../../support/processes';
import { Seaweed, SECRET } from '../../support/seaweed';
import { SERVER } from '../../support/server-process';
import { post, slackExport, slackFile, zipOf } from '../../support/slack-export';
import { newLocation, temporaryFolder } from '../../support/storage';
import { startGate } from './gate';

const seaweed = new Seaweed();
beforeAll(() => seaweed.start().then(() => {}));
afterAll(() => seaweed.stop());

const MIB = 1024 ** 2;
const CHUNK = { 'content-type': 'application/offset+octet-stream' };
const storeAt = (url: string) => openFileStore({ dataDir: '', bucket: readBucketAddress(url) });
const idOf = (address: string) => address.split('/').at(-1)!;

/** A workspace whose server reaches the store through a gate, unless it begins `onDisk`. */
async function setUp({ onDisk = false, onSqlite = false } = {}) {
  const place = seaweed.newPlace();
  const gate = await startGate(seaweed.port);
  const location = onSqlite ? { dataDir: temporaryFolder(), databaseUrl: undefined } : await newLocation();
  const env = { FILES_URL: place.url(gate.port) };
  const server = await startProcess(location, onDisk ? {} : env);
  const owner = await new Api(server.url).signUp(server.ownerInvite, 'Owner');
  const general = await owner.general();
  const run = (args: string[], dataDir = location.dataDir) =>
    promisify(execFile)(process.execPath, [SERVER, ...args], {
      env: { DATA_DIR: dataDir, DATABASE_URL: location.databaseUrl, ...env },
    });
  const share = async (bytes: Buffer) => {
    const id = await owner.upload(bytes);
    return { id, messageId: await owner.send(general, '', { attachmentIds: [id] }) };
  };
  return { place, gate, location, env, server, owner, general, run, share };
}

async function begin(api: Api, bytes: Buffer, hash = sha256(bytes)) {
  const headers = { 'upload-length': String(bytes.length), 'upload-metadata': `sha256 ${btoa(hash)}` };
  return (await api.request('/uploads', { method: 'POST', headers })).headers.get('location')!;
}

async function patch(api: Api, address: string, bytes: Buffer, start: number, end?: number) {
  const init = { method: 'PATCH', headers: { ...CHUNK, 'upload-offset': String(start) } };
  return (await api.request(address, { ...init, body: bytes.subarray(start, end) })).status;
}

async function offsetOf(api: Api, address: string) {
  return Number((await api.request(address, { method: 'HEAD' })).headers.get('upload-offset'));
}

describe('the contract', () =>
  testFileStore(() => {
    const { url, held } = seaweed.newPlace();
    return { open: () => storeAt(url()), held };
  }));

test('a read that is cut goes on where it was, and the parts of a process that died are removed', async () => {
  const [place, gate] = [seaweed.newPlace(), await startGate(seaweed.port)];
  const [store, bytes] = [storeAt(place.url(gate.port)), randomBytes(MIB)];
  await store.put('sample', [bytes]);
  let cuts = 2;
  gate.fault = () => (cuts-- > 0 ? 'cut' : undefined);
  expect(sha256(await buffer(store.read('sample')))).toBe(sha256(bytes));
  expect(cuts).toBe(-1);

  await place.begin('files/sample');
  expect(await place.held()).toContain('parts of files/sample');
  await store.remove('sample');
  expect(await place.held()).toEqual([]);
});

test('G8: two servers with separate folders share uploads, downloads and imports', async () => {
  const { place, location, env, server, owner, general } = await setUp();
  const second = await startProcess({ ...location, dataDir: temporaryFolder() }, env);
  const elsewhere = through(second, owner);
  const bytes = randomBytes(9 * MIB);
  const address = await begin(owner, bytes);

  const headers = { ...CHUNK, 'tus-resumable': '1.0.0', cookie: owner.cookie, 'upload-offset': 0 };
  const hanging = request(server.url() + address, {
    method: 'PATCH',
    headers: { ...headers, 'content-length': bytes.length },
  });
  onTestFinished(() => void hanging.destroy());
  hanging.on('error', () => {}).write(bytes.subarray(0, 8.5 * MIB));
  await expect.poll(async () => (await place.held()).length).toBe(2);
  expect(await offsetOf(elsewhere, address)).toBe(8.5 * MIB);
  expect(await patch(elsewhere, address, bytes, 8.5 * MIB, 8.5 * MIB + 3_000)).toBe(204);
  expect(await patch(owner, address, bytes, 8.5 * MIB + 3_000)).toBe(204);

  const joined = await elsewhere.upload(bytes, { filename: 'joined.bin' }, { parallelUploads: 3 });
  const room = await owner.createChannel('sample', true);
  await owner.send(room, '', { attachmentIds: [idOf(address), joined] });
  expect(await elsewhere.fileHashes(room)).toEqual([sha256(bytes), sha256(bytes)]);
  const range = await elsewhere.request(`/files/${joined}`, { headers: { range: 'bytes=5-9' } });
  expect([range.status, Buffer.from(await range.arrayBuffer())]).toEqual([206, bytes.subarray(5, 10)]);
  expect((await (await owner.invite('Member')).request(`/files/${joined}`)).status).toBe(404);

  const small = randomBytes(100);
  const [wrong, cancelled] = [await begin(owner, small, sha256(bytes)), await begin(owner, small)];
  expect([await patch(elsewhere, wrong, small, 0), await patch(owner, cancelled, small, 0, 50)]).toEqual([460, 204]);
  await elsewhere.request(cancelled, { method: 'DELETE' });
  expect((await place.held()).sort()).toEqual([idOf(address), joined].sort().map((id) => `files/${id}`));

  const photo = randomBytes(MIB);
  const files = slackExport([post(1, 'Sample', { files: [slackFile('F1', 'a.bin')] })], {
    '__uploads/F1/a.bin': photo,
  });
  const id = await owner.upload(await zipOf(files), { filename: 'export.zip' });
  const state = async () => (await owner.call('{ imports { state } }'))[0].state;
  await elsewhere.call(`mutation { previewImport(id: "${id}", kind: SLACK) { id } }`);
  await expect.poll(state).toBe('READY');
  await owner.call(`mutation { startImport(id: "${id}") { id } }`);
  await expect.poll(state).toBe('DONE');
  const deck = (await owner.channels()).find(({ name }) => name === 'deck').id;
  await owner.join(deck);
  expect(await elsewhere.fileHashes(deck)).toEqual([sha256(photo)]);
  expect([server.errors + second.errors, await owner.texts(general)]).toEqual(['', []]);
  expect(readdirSync(location.dataDir)).not.toContain('files');
});

test('G13: a store that is down gives 503 for files, loses nothing, and lets words go', async () => {
  const { place, gate, location, env, server, owner, general, run, share } = await setUp();
  const bytes = randomBytes(1_000);
  const [kept, deleted] = [await share(bytes), await share(bytes)];
  const address = await begin(owner, bytes);
  await patch(owner, address, bytes, 0, 400);
  const statuses = (api = owner) =>
    Promise.all([
      api.request(`/files/${kept.id}`).then(({ status }) => status),
      api.request(address, { method: 'HEAD' }).then(({ status }) => status),
      api.request('/uploads', { method: 'POST', headers: { 'upload-length': '1' } }).then(({ status }) => status),
      api.request('/readyz').then(({ status }) => status),
    ]);

  for (const fault of ['silent', 'not found', 'down'] as const) {
    gate.fault = () => fault;
    const answered = statuses();
    await owner.send(general, fault);
    expect(await answered).toEqual([503, 503, 503, 200]);
  }
  expect(await patch(owner, address, bytes, 400)).toBe(503);
  await owner.delete(deleted.messageId);
  await expect.poll(() => server.output + server.errors).toContain('will be removed later');
  await expect(run(['backup', join(temporaryFolder(), 'backup')])).rejects.toThrow(/Cannot back up.*cannot be reached/);
  const late = await startProcess({ ...location, dataDir: temporaryFolder() }, env);
  await expect.poll(() => late.errors).toContain('files cannot be sent or opened for now');
  await late.kill();

  // The store fails once the file is whole in it, and before the record says so.
  gate.fault = ({ method, url }) => (method === 'DELETE' && !url!.endsWith('.0-0') ? 'down' : undefined);
  expect(await patch(owner, address, bytes, 400)).toBe(503);
  gate.fault = () => undefined;
  expect(await offsetOf(owner, address)).toBe(bytes.length);
  await owner.send(general, '', { attachmentIds: [idOf(address)] });
  expect(await owner.fileHashes(general)).toEqual([sha256(bytes), sha256(bytes)]);
  await startProcess(location, env);
  await expect.poll(place.held).toEqual([kept.id, idOf(address)].map((id) => `files/${id}`));
  expect(server.output + server.errors + late.errors).not.toMatch(/of-the-store|sample-key/);
});

test('a server does not start with a wrong secret', async () => {
  const FILES_URL = seaweed.newPlace().url().replace(encodeURIComponent(SECRET), 'mistyped');
  const failure = await startProcess({ dataDir: temporaryFolder() }, { FILES_URL }).catch(String);
  expect(failure).toContain('FILES_URL answered 403 SignatureDoesNotMatch. Check');
  expect(failure).not.toContain('mistyped');
});

test('move-files moves files and uploads, goes on after a break, names what is lost, and moves them back', async () => {
  const { place, gate, location, env, server, owner, general, run, share } = await setUp({ onDisk: true });
  const bytes = randomBytes(1_000);
  const [whole, missing, damaged] = [await share(bytes), await share(bytes), await share(bytes)];
  const address = await begin(owner, bytes);
  await patch(owner, address, bytes, 0, 400);
  const onDisk = () => ['files', 'uploads'].flatMap((name) => readdirSync(join(location.dataDir, name)));
  await expect(run(['move-files'], temporaryFolder())).rejects.toThrow('A server is running on this database');
  await server.kill();
  const warningOf = async (variables: object, warning: string) => {
    const misled = await startProcess(location, variables);
    await expect.poll(() => misled.errors).toContain(warning);
    await misled.kill();
  };
  await warningOf(env, 'still in DATA_DIR');

  rmSync(join(location.dataDir, 'files', missing.id));
  writeFileSync(join(location.dataDir, 'files', damaged.id), 'Damaged');
  gate.fault = ({ method, url }) => (method === 'PUT' && url!.includes(whole.id) ? 'down' : undefined);
  await expect(run(['move-files'])).rejects.toThrow('Run it again');
  expect(onDisk()).toEqual([whole.id]);
  gate.fault = () => undefined;
  await expect(run(['move-files'])).rejects.toThrow(new RegExp(`neither.*: ${missing.id}\n.*damaged.*: ${damaged.id}`));
  expect(onDisk()).toEqual([]);
  await warningOf({}, 'not in DATA_DIR');
  await warningOf({ FILES_URL: seaweed.newPlace().url() }, 'not at FILES_URL');

  const moved = await startProcess(location, env);
  const again = through(moved, owner);
  expect([await offsetOf(again, address), await patch(again, address, bytes, 400)]).toEqual([400, 204]);
  for (const { messageId } of [missing, damaged]) await again.delete(messageId);
  await again.send(general, '', { attachmentIds: [idOf(address)] });
  expect([await again.fileHashes(general), moved.errors]).toEqual([[sha256(bytes), sha256(bytes)], '']);
  await moved.kill();

  await run(['move-files', '--to-disk']);
  expect([onDisk().sort(), await place.held()]).toEqual([[whole.id, idOf(address)], []]);
});

test.each([false, true])('G10: backup, export and restore go through the store (SQLite: %s)', async (onSqlite) => {
  const { place, gate, location, env, server, owner, general, run, share } = await setUp({ onSqlite });
  const [first, second, third, later] = [1, 2, 3, 4].map(() => randomBytes(1_000)) as [Buffer, Buffer, Buffer, Buffer];
  const [deleted, spoiled, untouched] = [await share(first), await share(second), await share(third)];
  const [backup, exported] = [join(temporaryFolder(), 'backup'), join(temporaryFolder(), 'export')];
  await run(['backup', backup]);
  await run(['export', exported]);
  expect(readFileSync(join(exported, 'files', untouched.id))).toEqual(third);
  await owner.delete(deleted.messageId);
  const added = await share(later);
  const store = storeAt(place.url());
  await store.put(spoiled.id, [Buffer.from('Other bytes')]);
  const before = [spoiled, untouched, added].map(({ id }) => `files/${id}`);
  await expect.poll(place.held).toEqual(before);

  if (!onSqlite) await expect(run(['restore', backup], temporaryFolder())).rejects.toThrow('A server is running');
  expect(await place.held()).toEqual(before);
  await server.kill();
  gate.fault = ({ url }) => (url!.includes(untouched.id) ? 'down' : undefined);
  await expect(run(['restore', backup])).rejects.toThrow('nothing was changed');
  expect([await place.held(), String(await buffer(store.read(spoiled.id)))]).toEqual([before, 'Other bytes']);

  gate.fault = () => undefined;
  const aside = /is in (\S+)/.exec((await run(['restore', backup])).stdout)![1]!;
  expect(await place.held()).toEqual([deleted, spoiled, untouched].map(({ id }) => `files/${id}`));
  expect(readdirSync(join(aside, 'files')).sort()).toEqual([spoiled.id, added.id]);
  expect(readFileSync(join(aside, 'files', added.id))).toEqual(later);
  const restored = await new Api((await startProcess(location, env)).url).signIn(owner.email);
  expect(await restored.fileHashes(general)).toEqual([first, second, third].map(sha256));
});
