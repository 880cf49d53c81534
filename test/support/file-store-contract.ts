import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import type { FileStore } from '@/server/files/file-store';
import { sha256 } from './api';
import { temporaryFolder } from './storage';

const MIB = 1024 ** 2;
const ID = 'sample-file';

interface Place {
  /** Each call stands for another process. */
  open: () => FileStore;
  /** All that the place holds. */
  held: () => Promise<string[]>;
}

function* inChunksOf(bytes: Buffer, size: number) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function* breaking(bytes: Buffer) {
  yield* inChunksOf(bytes, 64 * 1024);
  throw new Error('The link broke');
}

/** What every file store has to do. */
export function testFileStore(newPlace: () => Place) {
  test('G8: an upload goes on in any process, in chunks of any size, and becomes one file', async () => {
    const { open, held } = newPlace();
    const bytes = randomBytes(17 * MIB);
    expect([await open().uploadedBytes(ID), await open().write(ID, 0, [])]).toEqual([null, 0]);
    let offset = (await open().uploadedBytes(ID))!;
    for (const size of [1, ...Array(40).fill(3_000), 9 * MIB, 1, bytes.length]) {
      const chunk = bytes.subarray(offset, offset + size);
      expect(await open().write(ID, offset, [...inChunksOf(chunk, 64 * 1024)])).toBe((offset += chunk.length));
    }
    expect((await held()).length).toBeLessThan(20);
    expect([await open().sizeOf(ID), await open().hashUpload(ID)]).toEqual([null, sha256(bytes)]);

    await open().publish(ID);
    await open().publish(ID);
    expect([await open().sizeOf(ID), await open().uploadedBytes(ID)]).toEqual([bytes.length, null]);
    expect(sha256(await buffer(open().read(ID)))).toBe(sha256(bytes));
    expect(await held()).toEqual([`files/${ID}`]);
  });

  test('G8: the bytes of a broken request are kept, and a request that has lost its lock spoils nothing', async () => {
    const store = newPlace().open();
    const bytes = randomBytes(300_000);
    await expect(store.write(ID, 0, breaking(bytes.subarray(0, 100_000)))).rejects.toThrow('The link broke');
    expect(await store.uploadedBytes(ID)).toBe(100_000);
    await store.write(ID, 100_000, [bytes.subarray(100_000, 200_000)]);
    await store.write(ID, 100_000, [bytes.subarray(100_000, 100_010)]);
    expect(await store.uploadedBytes(ID)).toBe(200_000);
    await store.write(ID, 150_000, [bytes.subarray(150_000)]);
    expect(await store.hashUpload(ID)).toBe(sha256(bytes));
  });

  test('a file is read by ranges, saved and replaced, may be empty, and is said to be missing if it is', async () => {
    const store = newPlace().open();
    const read = async (id, range?) => String(await buffer(store.read(id, range)));
    await store.put(ID, [Buffer.from('A longer one that goes')]);
    await store.put(ID, [Buffer.from('01234'), Buffer.from('56789')]);
    await store.write('empty', 0, []);
    await store.publish('empty');
    const ranges = [
      [0, 0],
      [3, 5],
      [8, 99],
      [10, 99],
    ].map(([start, end]) => read(ID, { start, end }));
    expect(await Promise.all(ranges)).toEqual(['0', '345', '89', '']);
    expect([await store.sizeOf('empty'), await read('empty', { start: 0, end: 9 })]).toEqual([0, '']);

    const folder = temporaryFolder();
    await store.saveAs(ID, join(folder, 'copy'));
    expect(readFileSync(join(folder, 'copy'), 'utf8')).toBe('0123456789');
    expect(await store.sizeOf('sample')).toBeNull();
    await expect(read('sample')).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(store.saveAs('sample', join(folder, 'none'))).rejects.toMatchObject({ code: 'ENOENT' });
    expect(existsSync(join(folder, 'none'))).toBe(false);
  });

  test('removing leaves nothing, even of bytes that are still coming, and spares a longer id', async () => {
    const { open, held } = newPlace();
    const store = open();
    await store.write(`${ID}-1`, 0, [Buffer.from('Part')]);
    await store.write(ID, 0, [Buffer.from('Before')]);
    await store.write(
      ID,
      6,
      (async function* () {
        yield Buffer.from('During');
        await open().remove(ID);
        yield Buffer.from('After');
      })(),
    );
    expect([await store.uploadedBytes(ID), await store.uploadedBytes(`${ID}-1`)]).toEqual([null, 4]);

    await store.put('whole', [Buffer.from('Whole')]);
    await expect(store.put('broken', breaking(randomBytes(9 * MIB)))).rejects.toThrow('The link broke');
    expect(await store.sizeOf('broken')).toBeNull();
    for (const id of [`${ID}-1`, 'whole', 'broken', 'never-there']) await store.remove(id);
    expect(await held()).toEqual([]);
  });
}
