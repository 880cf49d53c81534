import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { filesOf } from '@/domain/messages/files';
import { guardDownload } from '@/engine/files/download-guard';
import { syncInBackground } from '@/engine/sync/background';
import { updateOptions } from '@/engine/store/meta';
import { Store } from '@/engine/store/store';
import { sha256 } from '../support/api';
import { openDevice } from '../support/device';
import { isChunk } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

const METERED = { metered: true, dataSaver: true };
const USED_UP = { megabytes: 1, alarm: { level: 'reached', until: Infinity } } as const;

async function setUp() {
  const { server, owner, general } = await startWorkspace();
  const device = await openDevice(server, owner);
  const { tab, link } = device;
  await tab.drained();
  const sendPhoto = async (text: string, size = 1000) => {
    const bytes = randomBytes(size);
    const thumbnail = new Blob([randomBytes(10)], { type: 'image/webp' });
    await tab.files.attach(general, new File([bytes], 'a.jpg', { type: 'image/jpeg' }), {
      width: 4,
      height: 3,
      thumbnail,
    });
    await expect.poll(() => tab.uploads.every((upload) => upload.sha256)).toBe(true);
    await tab.commands.sendMessage(general, { text, replyTo: null });
    await expect.poll(() => owner.texts(general)).toContain(text);
    return sha256(bytes);
  };
  const states = async () => (await owner.rows('message')).flatMap((row) => filesOf(row).map(({ state }) => state));
  const uploadRequests = () => link.requests.filter(({ url }) => url.startsWith('/uploads'));
  /** The service worker finds nothing to do, and asks for no retry. */
  const expectRest = async () => {
    await expect.poll(() => tab.outbox.items.length === tab.outbox.heldUpCount).toBe(true);
    const seen = link.requests.length;
    expect(await syncInBackground(device.ports(), { pull: false, timeBudget: 500 })).toBe(true);
    expect(link.requests.slice(seen)).toEqual([]);
  };
  const sendNow = () => tab.commands.setUploadsAgreed([...tab.view.get().uploads.keys()], true);
  return { owner, general, device, tab, link, sendPhoto, states, uploadRequests, expectRest, sendNow };
}

test('G13: a file that waits for a better link holds up nothing, causes no request, and goes with no tab open', async () => {
  const { owner, general, device, tab, sendPhoto, states, uploadRequests, expectRest } = await setUp();
  await tab.commands.setOptions(METERED);
  await tab.commands.setComposerHolding(general, true);
  const held = await sendPhoto('Held');
  await expectRest();
  expect(uploadRequests()).toEqual([]);

  // The choice was for one message. The next one's cost was named, so it needs no tap however large it is.
  const large = await sendPhoto('Now', 1_100_000);
  await expect.poll(states).toEqual(['coming', 'ready']);

  tab.stop();
  const store = new Store(device.ports());
  await store.write((transaction) => updateOptions(transaction, { metered: false }));
  store.close();
  await expect.poll(() => syncInBackground(device.ports(), { pull: false })).toBe(true);
  expect(await owner.fileHashes(general)).toEqual([held, large]);
});

test('an upload stops when the device becomes metered, and at the budget, which lets text pass', async () => {
  const { owner, general, tab, link, sendPhoto, states, expectRest, sendNow } = await setUp();
  const chunks = link.hold(isChunk, 'before');
  const hash = await sendPhoto('Report');
  await expect.poll(() => link.openRequests.filter(isChunk)).toHaveLength(1);
  await tab.commands.setOptions(METERED);
  await expect.poll(() => link.openRequests.filter(isChunk)).toHaveLength(0);
  await expect.poll(() => tab.view.get().exchangedAt).toBeDefined();
  await expectRest();

  await sendNow();
  await expect.poll(() => link.openRequests.filter(isChunk)).toHaveLength(1);
  await tab.commands.setOptions({ budget: USED_UP });
  await expect.poll(() => link.openRequests.filter(isChunk)).toHaveLength(0);
  chunks.release();
  await tab.send(general, 'Text');
  await expect.poll(() => owner.texts(general)).toEqual(['Report', 'Text']);
  await expectRest();
  expect(await states()).toEqual(['coming']);

  await tab.commands.setOptions({ budget: null });
  await tab.drained();
  expect(await owner.fileHashes(general)).toEqual([hash]);
});

test('a download stops when the device becomes metered and at the budget, and earlier approvals lapse', async () => {
  const { tab } = await setUp();
  const begunFree = guardDownload(tab.store);
  await begunFree();
  await tab.commands.setOptions({ approvedDownloads: ['a-document'] });
  await tab.commands.setOptions(METERED);
  expect(tab.view.get().options.approvedDownloads).toEqual([]);
  await expect(begunFree()).rejects.toThrow('file.nowMetered');

  const askedFor = guardDownload(tab.store);
  await askedFor();
  await askedFor();
  await tab.commands.setOptions({ budget: USED_UP });
  await expect(askedFor()).rejects.toThrow('file.overBudget');
});
