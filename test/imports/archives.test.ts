import { rename, symlink, truncate } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CodedError } from '@/domain/validation/errors';
import { checkTextSize } from '@/server/imports/archives/limits';
import { openArchive } from '@/server/imports/archives/open-archive';
import { inEnglish } from '@/server/language/wording';
import { fileOf, folderOf, zipOf } from '../support/slack-export';

const RECORD = 'PK\x01\x02';
const END = 'PK\x05\x06';
const two = { 'a.json': '[1]', 'b/c.json': '[2]' };
const large = Buffer.alloc(1e6, 'Sample text. ');

async function open(path: string) {
  const archive = await openArchive({ path });
  onTestFinished(() => archive.close());
  return archive;
}

async function contentOf(path: string) {
  const content: Record<string, string> = {};
  for (const entry of (await open(path)).entries) content[entry.name] = (await buffer(entry.chunks())).toString();
  return content;
}

/** Changes a ZIP from the first record with that signature on. */
async function changed(zip: Promise<Buffer>, signature: string, change: (record: Buffer) => unknown) {
  const bytes = await zip;
  change(bytes.subarray(bytes.indexOf(signature)));
  return bytes;
}

function refusalOf(error: unknown) {
  return error instanceof CodedError ? inEnglish(error.phrase) : error;
}

describe('an archive', () => {
  const again = { 'x/y/a.json': '[1]', 'x/y/b/c.json': '[2]', '__MACOSX/x/._y': '', 'x/.DS_Store': '' };

  test.each<[string, () => Promise<string>]>([
    ['a ZIP', () => zipOf(two).then(fileOf)],
    ['uncompressed', () => zipOf(two, { compress: false }).then(fileOf)],
    ['ZIP64', () => zipOf(two, { forceZip64Format: true }).then(fileOf)],
    ['zipped again on a Mac', () => zipOf(again).then(fileOf)],
    [
      'a ZIP that counts too few entries',
      () => changed(zipOf(two), END, (end) => end.writeUInt16LE(0, 10)).then(fileOf),
    ],
    ['a folder', () => folderOf(two)],
    ['the folder above it', () => folderOf(again)],
  ])('reads the same as %s', async (_, make) => {
    expect(await contentOf(await make())).toEqual(two);
  });

  test('reads names as UTF-8 without the flag, composed, and other bytes as ZIP’s code page', async () => {
    const unflagged = changed(zipOf({ ['новый'.normalize('NFD')]: '' }), RECORD, (record) =>
      record.writeUInt16LE(0, 8),
    );
    const legacy = changed(zipOf({ 'x/cafe': '', y: '' }), RECORD, (record) => record.write('\\caf\x82', 47, 'latin1'));
    expect(await contentOf(await fileOf(await unflagged))).toEqual({ новый: '' });
    expect(await contentOf(await fileOf(await legacy))).toEqual({ 'x/café': '', y: '' });
    expect(await contentOf(await folderOf({ ['новый'.normalize('NFD')]: '' }))).toEqual({ новый: '' });
  });

  test('streams a large entry, and can be left halfway', async () => {
    const [entry] = (await open(await fileOf(await zipOf({ large })))).entries;
    for await (const chunk of entry!.chunks()) if (chunk.length < large.length) break;
    expect((await buffer(entry!.chunks())).equals(large)).toBe(true);
  });

  test('follows no link, not even one that takes a listed folder’s place', async () => {
    const [outside, folder] = [await folderOf({ 'c.json': '[9]' }), await folderOf(two)];
    await symlink(outside, join(folder, 'folder'));
    await symlink(join(outside, 'c.json'), join(folder, 'file.json'));
    expect(await contentOf(folder)).toEqual(two);

    const { entries, links } = await open(folder);
    await rename(join(folder, 'b'), join(folder, 'moved'));
    await symlink(outside, join(folder, 'b'));
    expect(links).toBe(2);
    expect(await buffer(entries[1]!.chunks()).catch(refusalOf)).toMatch('b/c.json is damaged');
    expect(await open(await fileOf(await zipOf(two, { mode: 0o120777 })))).toMatchObject({ entries: [], links: 2 });
  });

  const inRecord = (change: (record: Buffer) => unknown, files: object = two) =>
    changed(zipOf({ ...files }), RECORD, change);
  test.each<[string, () => Promise<Buffer | string> | string, string]>([
    ['nothing', () => '', 'This file is empty'],
    ['a PDF', () => '%PDF-1.7 sample', 'This is a PDF'],
    ['a web page', () => '<!doctype html>Sign in', 'This is not a ZIP file'],
    ['half a ZIP', async () => (await zipOf(two)).subarray(0, 150), 'cut short or damaged'],
    ['too high a count', () => changed(zipOf(two), END, (end) => end.writeUInt16LE(9, 10)), 'cut short or damaged'],
    [
      'part of a split ZIP',
      () => changed(zipOf(two), END, (end) => end.writeUInt16LE(1, 4)).then((zip) => zip.subarray(9)),
      'cut short',
    ],
    ['a password', () => inRecord((record) => record.writeUInt16LE(1, 8)), 'is encrypted'],
    ['strong encryption', () => inRecord((record) => record.writeUInt16LE(0x41, 8)), 'is encrypted'],
    [
      'Deflate64',
      () => inRecord((record) => record.writeUInt16LE(9, 10)),
      'a.json is compressed in an unsupported way',
    ],
    ['a wrong checksum', () => inRecord((record) => record.writeUInt32LE(1, 16)), 'a.json is damaged'],
    ['a wrong place', () => inRecord((record) => record.writeUInt32LE(3, 42)), 'a.json is damaged'],
    ['too large a size', () => inRecord((record) => record.writeUInt32LE(4, 24)), 'a.json is damaged'],
    ['too small a size', () => inRecord((record) => record.writeUInt32LE(9, 24), { large }), 'large is damaged'],
    ['damaged data', () => changed(zipOf({ large }), 'PK', (all) => all.fill(0xff, 200, 900)), 'large is damaged'],
    ['a bomb', () => inRecord((record) => record.writeUInt32LE(2e9, 24)), 'over 200 times its size'],
    [
      'too many entries',
      () => changed(zipOf(two, { forceZip64Format: true }), 'PK\x06\x06', (end) => end.writeUInt32LE(1_000_001, 32)),
      'more files than the limit of 1,000,000',
    ],
  ])('refuses %s, with the cause', async (_, make, cause) => {
    expect(await contentOf(await fileOf(await make())).catch(refusalOf)).toMatch(cause);
  });

  test('hands over no more bytes than its directory admitted to', async () => {
    const { entries } = await open(await fileOf(await inRecord((record) => record.writeUInt32LE(6e5, 24), { large })));
    let bytes = 0;
    await expect(async () => {
      for await (const chunk of entries[0]!.chunks()) bytes += chunk.length;
    }).rejects.toThrow(CodedError);
    expect(bytes).toBeLessThanOrEqual(6e5);
  });

  test('refuses what is missing or too large', async () => {
    const folder = await folderOf({ sparse: '' });
    await truncate(join(folder, 'sparse'), 501e9);
    expect(await open(folder).catch(refusalOf)).toMatch('over the limit of 500 GB');
    expect(await open(join(folder, 'none')).catch(refusalOf)).toMatch(/no file or folder .*none/);
    expect(() => {
      checkTextSize({ name: 'a.json', size: 100e6 + 1 });
    }).toThrow('refusal.archiveEntryTooLarge');
  });
});
