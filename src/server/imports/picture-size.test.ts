import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { openFileStore } from '../files/open-store';
import { readPictureSize } from './picture-size';

const picture = () => sharp({ create: { width: 30, height: 20, channels: 3, background: 'red' } });
const wide = { width: 30, height: 20 };

test.each([
  ['a PNG', () => picture().png().toBuffer(), wide],
  ['a progressive JPEG', () => picture().jpeg({ progressive: true }).toBuffer(), wide],
  ['a JPEG on its side', () => picture().withMetadata({ orientation: 6 }).jpeg().toBuffer(), { width: 20, height: 30 }],
  ['a WebP', () => picture().webp().toBuffer(), wide],
  ['a lossless WebP', () => picture().webp({ lossless: true }).toBuffer(), wide],
  ['a WebP with metadata', () => picture().withMetadata().webp().toBuffer(), wide],
  ['a JPEG that is cut short', async () => (await picture().jpeg().toBuffer()).subarray(0, 30), null],
  ['an empty file', () => '', null],
])('the size of %s', async (_, make, size) => {
  const folder = mkdtempSync(join(tmpdir(), 'waypost-picture-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const store = openFileStore({ dataDir: folder });
  await store.put('picture', [Buffer.from(await make())]);
  expect(await readPictureSize(store, 'picture')).toEqual(size);
});
