import { randomBytes } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { completeHeld } from '@/browser/files/download';
import { receivedBytes } from '@/browser/files/received-bytes';
import { openFile } from '@/browser/files/shared-downloads';
import { holdBytes, readHeld } from '@/engine/files/held-files';
import { sliceOf, slicesFrom } from '@/worker/file-slices';
import { sha256 } from '../support/api';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

const MIB = 1024 ** 2;
const isDownload = ({ url }) => url.startsWith('/files/');

/** A body that breaks off after `length` bytes. */
function brokenOff(bytes: Uint8Array, length: number) {
  const chunks = length > 0 ? [bytes.subarray(0, length)] : [];
  return new ReadableStream({
    pull: (controller) => (chunks.length > 0 ? controller.enqueue(chunks.pop()) : controller.error(new TypeError())),
  });
}

async function setUp(size = 2 * MIB + 100) {
  const { server, owner, general } = await startWorkspace();
  const bytes = randomBytes(size);
  const id = await owner.upload(bytes);
  await owner.send(general, '', { attachmentIds: [id] });
  const device = await openDevice(server, owner);
  const ref = { id, channelId: general };
  const { tab, link } = device;

  // As a page would ask. `breaksAfter` has the length at which each next answer breaks off.
  const network = { ranges: [] as (string | undefined)[], breaksAfter: [] as number[], ignoresRanges: false };
  const realFetch = fetch;
  vi.stubGlobal('fetch', async (url, init) => {
    if (!String(url).startsWith('/files/')) return realFetch(url, init);
    network.ranges.push(init.headers.range);
    const headers = { ...(!network.ignoresRanges && init.headers), cookie: owner.cookie };
    const response = await realFetch(link.url + url, { ...init, headers });
    const length = network.breaksAfter.shift();
    if (length === undefined) return response;
    return new Response(brokenOff(new Uint8Array(await response.arrayBuffer()), length), response);
  });
  onTestFinished(() => void vi.unstubAllGlobals());

  const open = async (signal = new AbortController().signal) =>
    sha256(new Uint8Array(await (await openFile(device.tab.store, ref, signal)).arrayBuffer()));
  return { owner, device, tab, link, ref, bytes, hash: sha256(bytes), network, open };
}

test.each([0, 1, MIB, 2 * MIB + 1])('a download of %i bytes is kept, and opens offline', async (size) => {
  const { link, hash, open } = await setUp(size);
  expect(await open()).toBe(hash);
  link.cut();
  expect(await open()).toBe(hash);
});

test.each([false, true])('a download goes on from where it broke off (ranges ignored: %s)', async (ignoresRanges) => {
  const { device, hash, network, open } = await setUp();
  Object.assign(network, { ignoresRanges, breaksAfter: [MIB + 7, 0] });
  await expect(open()).rejects.toThrow('failure.unreachable');
  await device.restart();
  expect(await open()).toBe(hash);
  expect(await open()).toBe(hash);
  expect(network.ranges).toEqual([undefined, `bytes=${MIB + 7}-`, `bytes=${MIB + 7}-`]);
});

test('two who want a file share its download, which outlasts one of them giving up', async () => {
  const { link, hash, network, open } = await setUp();
  const held = link.hold(isDownload, 'before');
  const impatient = new AbortController();
  const [first, second] = [open(impatient.signal), open()];
  await held.reached;
  impatient.abort();
  await expect(first).rejects.toThrow('aborted');
  held.release();
  expect(await second).toBe(hash);
  expect([network.ranges.length, receivedBytes.get().size]).toEqual([1, 0]);
});

test('a portal’s page is not taken for the file, and a file that is gone says so', async () => {
  const { owner, device, link, ref, open } = await setUp(10);
  link.on(isDownload, { answer: { status: 200, body: '<h1>Log in</h1>' } }, 1);
  await expect(open()).rejects.toThrow('failure.unreachable');
  await owner.delete((await owner.messages(ref.channelId))[0].id);
  await expect(open()).rejects.toThrow('file.gone');
  expect(await (await device.database()).count('heldFiles')).toBe(0);
});

test('a file over half the cap opens, and is not kept', async () => {
  const { device, tab, hash, open } = await setUp();
  await tab.commands.setOptions({ cacheMegabytes: 4 });
  expect(await open()).toBe(hash);
  expect(await (await device.database()).count('pieces')).toBe(0);
});

test('only damage drops a stored file, which then comes from the server again', async () => {
  const { device, tab, ref, bytes, hash, network, open } = await setUp();
  await open();
  const reading = readHeld(tab.store, ref.id, { start: 0, end: bytes.length });
  await reading.next();
  await reading.return();
  await expect(readHeld(tab.store, ref.id, { start: bytes.length, end: Infinity }).next()).rejects.toThrow();
  expect(await tab.files.holds(ref.id)).toBe(true);

  await (await device.database()).put('pieces', new ArrayBuffer(5), `${ref.id}:1`);
  expect([await open(), await open()]).toEqual([hash, hash]);
  expect(network.ranges).toEqual([undefined, undefined]);
});

test('a player’s slices are kept while they adjoin, and the rest is fetched once', async () => {
  const { tab, link, ref, bytes, hash, network, open } = await setUp();
  const first = (await sliceOf({ store: tab.store, ...ref }, 'bytes=0-'))!.bytes.size;
  expect(first).toBeLessThan(MIB);
  const tail = await sliceOf({ store: tab.store, ...ref }, `bytes=${2 * MIB}-`);
  expect(Buffer.from(await tail!.bytes.arrayBuffer())).toEqual(bytes.subarray(2 * MIB));
  await holdBytes(tab.store, ref.id, first - 10, bytes.subarray(first - 10, first + 10));

  await completeHeld(tab.store, ref, new AbortController().signal);
  expect(network.ranges.at(-1)).toBe(`bytes=${first + 10}-`);
  link.cut();
  expect(await open()).toBe(hash);
});

test('slices join into a whole range, across what the device holds and what it lacks', async () => {
  const { tab, ref, bytes } = await setUp();
  const source = { store: tab.store, ...ref };
  await sliceOf(source, 'bytes=0-999');
  const parts = [];
  for await (const part of slicesFrom(source, (await sliceOf(source, 'bytes=500-'))!, 2 * MIB)) parts.push(part);
  expect(sha256(Buffer.concat(parts))).toBe(sha256(bytes.subarray(500, 2 * MIB)));
});
