import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { readHeldBlob } from '@/engine/files/held-files';
import { createCipher, newDataKey } from '@/engine/locking/cipher';
import { dropHistory } from '@/engine/locking/drop-history';
import { moveDatabase } from '@/engine/locking/move-database';
import { DEVICE_KEY_RECORD } from '@/engine/store/device-key';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

const WORDS = ['Sample history', 'Sample sent', 'Sample waiting', 'Sample draft', 'sample.bin', 'general'];

/** An offline device with something in each of its stores. */
async function setUp() {
  const { server, owner, general } = await startWorkspace();
  await owner.send(general, 'Sample history');
  const device = await openDevice(server, owner);
  const file = randomBytes(2_000);
  await device.tab.sendFile(general, file, 'Sample sent');
  await device.tab.drained();
  await device.goOffline();
  await device.tab.send(general, 'Sample waiting');
  await device.tab.commands.saveDraft(general, { text: 'Sample draft', replyTo: null });

  const move = (name: string, cipher: typeof device.cipher, flip = async () => {}) =>
    moveDatabase({
      from: device.ports().database,
      to: { factory: device.factory, name, cipher },
      replacing: { deviceKey: new Map([[DEVICE_KEY_RECORD, undefined]]) },
      flip: async () => {
        await flip();
        Object.assign(device, { databaseName: name, cipher });
      },
    });
  const wordsOnDisk = async () => {
    const database = await device.database();
    const stored = await Promise.all([...database.objectStoreNames].map((name) => database.getAll(name)));
    const text = JSON.stringify(stored, (_, value) =>
      value instanceof Uint8Array ? Buffer.from(value).toString() : value,
    );
    return WORDS.filter((word) => text.includes(word));
  };
  return { owner, general, device, file, move, wordsOnDisk };
}

test('G16: a vault shows no word, and a device is whole after a move into one and out again', async () => {
  const { general, device, file, move, wordsOnDisk } = await setUp();
  expect(await wordsOnDisk()).toEqual(WORDS);
  for (const [name, cipher] of [
    ['vault', createCipher(newDataKey())],
    ['plain', undefined],
  ] as const) {
    await move(name, cipher);
    const tab = await device.restart();
    expect(await wordsOnDisk()).toEqual(cipher ? [] : WORDS);
    await expect.poll(() => tab.texts(general)).toEqual(['Sample history', 'Sample sent', 'Sample waiting']);
    expect(tab.view.get().drafts.get(general)?.text).toBe('Sample draft');
    const [fileId] = await tab.store.read((transaction) => transaction.keys('heldFiles'));
    const held = await readHeldBlob(tab.store, fileId!, { start: 0, end: file.length });
    expect(Buffer.from(await held!.arrayBuffer())).toEqual(file);
  }
});

test('G1: a write during a move is refused, and a move that fails leaves the original in use', async () => {
  const { general, device, move } = await setUp();
  const { tab } = device;
  const cipher = createCipher(newDataKey());
  await expect(move('vault', cipher, () => Promise.reject(new Error('Sample crash')))).rejects.toThrow('Sample crash');
  await tab.send(general, 'After a failed move');

  let late!: Promise<unknown>;
  await move('vault', cipher, async () => void (late = tab.send(general, 'Too late').catch(({ problem }) => problem)));
  expect(await late).toBe('failing');
  const moved = await device.restart();
  await expect.poll(() => moved.texts(general).slice(2)).toEqual(['Sample waiting', 'After a failed move']);
});

test('G9: a vault’s history is dropped without its key, and a damaged entry costs no other', async () => {
  const { owner, general, device, move } = await setUp();
  await device.tab.send(general, 'Sample damaged');
  await device.tab.commands.saveDraft(general, { text: 'Sample draft', replyTo: null });
  await move('vault', createCipher(newDataKey()));
  device.tab.stop();
  const database = await device.database();
  await database.put('outbox', new Uint8Array(80), (await database.getAllKeys('outbox')).at(-1));
  await dropHistory({ factory: device.factory, name: 'vault' });
  for (const name of ['rows', 'pages', 'sent', 'pieces']) expect(await database.count(name)).toBe(0);

  const tab = await device.restart();
  await expect.poll(() => [...tab.view.get().recoverable.values()]).toMatchObject([{ content: { kind: 'damaged' } }]);
  await device.goOnline();
  await expect.poll(() => owner.texts(general)).toEqual(['Sample history', 'Sample sent', 'Sample waiting']);
  expect(tab.view.get().drafts.get(general)?.text).toBe('Sample draft');
});
