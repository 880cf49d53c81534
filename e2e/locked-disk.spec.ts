import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import sharp from 'sharp';
import type { Api } from '../test/support/api';
import { expect, test, type Device } from './support/fixtures';
import { turnOnLock } from './support/locks';

const KINDS = [
  'channel',
  'received',
  'sent',
  'fileName',
  'fileContents',
  'picture',
  'waiting',
  'draft',
  'search',
] as const;
type Words = Record<(typeof KINDS)[number], string>;

/** Of letters that no id has, so that the browser's compression finds nothing to shorten. */
const newWord = () => String.fromCharCode(...randomBytes(36).map((byte) => 'g'.charCodeAt(0) + (byte % 20)));
const newWords = () => Object.fromEntries(KINDS.map((kind) => [kind, newWord()])) as Words;

function readUnlessGone(path: string) {
  try {
    return readFileSync(path);
  } catch (error) {
    if (error.code !== 'ENOENT') throw error;
    return Buffer.alloc(0);
  }
}

/** By kind, the profile's files that hold a third of that word, in UTF-8 or UTF-16. A file's blocks may split it. */
function findInProfile(folder: string, words: Words) {
  const found: Partial<Record<keyof Words, string[]>> = {};
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true }).filter((each) => each.isFile())) {
    const path = join(entry.parentPath, entry.name);
    const bytes = readUnlessGone(path);
    for (const kind of KINDS)
      if (words[kind].match(/.{12}/g)!.some((part) => bytes.includes(part) || bytes.includes(part, 0, 'utf16le')))
        (found[kind] ??= []).push(relative(folder, path));
  }
  return found;
}

/** It ends offline, having read its file, a colleague's picture and a search from the device alone. */
async function work(device: Device, account: Api, colleague: Api, words: Words) {
  const { page } = device;
  const blank = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  const picture = `data:image/png;base64,${Buffer.concat([blank, Buffer.from(words.picture)]).toString('base64')}`;
  await colleague.act({ kind: 'setPicture', dataUrl: picture });
  const channelId = await colleague.createChannel(words.channel);
  await account.join(channelId);
  await colleague.send(channelId, words.received);
  await device.channelLink(words.channel).click();
  await device.expectTexts([words.received]);
  await device.send(words.sent);
  await device.sendFiles({
    name: `${words.fileName}.txt`,
    mimeType: 'text/plain',
    buffer: Buffer.from(words.fileContents),
  });
  await device.expectInSync();
  const avatar = device.message(words.received).locator('img');
  await expect(avatar).toHaveJSProperty('naturalWidth', 8);
  const address = await avatar.getAttribute('src');
  const [{ attachments }] = await account.call(
    `{ messages(channelId: "${channelId}", limit: 1) { attachments { url } } }`,
  );

  await device.goOffline();
  await device.input.fill(words.draft);
  expect(await page.evaluate(async (url) => (await fetch(url)).text(), attachments[0].url)).toBe(words.fileContents);
  const otherTab = await device.newTab(`/chat/${await account.general()}`);
  // A message is written durably, which brings the draft to the disk too.
  await otherTab.send(words.waiting);
  await otherTab.expectPending(1);
  await otherTab.page.getByRole('link', { name: 'Search' }).first().click();
  const widthOf = (src) => {
    const image = Object.assign(new Image(), { src });
    return image.decode().then(() => image.naturalWidth);
  };
  const field = otherTab.page.getByRole('searchbox', { name: 'Search messages' });
  await field.fill(words.received);
  await expect(otherTab.id('search-result')).toHaveCount(1);
  expect(await otherTab.page.evaluate(widthOf, address)).toBe(8);
  await field.fill(words.search);
  await field.press('Enter');
  await expect(otherTab.id('search-result')).toHaveCount(0);
  // Outlasts the delay with which a search goes into the address.
  await page.waitForTimeout(500);
}

test('G16: a browser’s profile has an account’s words without the lock, and none with it @whole', async ({
  owner,
  member,
  open,
}) => {
  for (const [account, colleague, isLocked] of [
    [owner, member, false],
    [member, owner, true],
  ] as const) {
    const words = newWords();
    const device = await open(await account.again(), { persistent: true, fresh: true, installed: true });
    if (isLocked) await turnOnLock(device);
    await work(device, account, colleague, words);
    // Closing writes some files, and compresses the databases' logs, which hides text in UTF-16.
    const whileOpen = findInProfile(device.profile.folder, words);
    await device.context.close();
    const found = { ...whileOpen, ...findInProfile(device.profile.folder, words) };
    if (isLocked) expect(found).toEqual({});
    else expect(Object.keys(found).sort()).toEqual([...KINDS].sort());
  }
});
