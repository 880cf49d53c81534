import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test as base } from '../../e2e/support/fixtures';
import { sampleSound } from '../../e2e/support/samples';
import { sendAction, sha256 } from '../support/api';
import { FaultProxy } from '../support/fault-proxy';
import { browsers, signIn, type Driver } from './drivers';

// Each file takes 90 s. Firefox ends a service worker 60 s after its last event at the latest.
const BITS_PER_SECOND = 80_000;
const FILE_BYTES = 900_000;
const slowly = { timeout: 150_000 };
base.describe.configure({ timeout: 360_000 });

function noisyBitmap(width: number, height: number) {
  const bitmap = Buffer.concat([Buffer.alloc(54), randomBytes(3 * width * height)]);
  bitmap.write('BM');
  const fields = { 2: bitmap.length, 10: 54, 14: 40, 18: width, 22: height, 26: 1 + (24 << 16) };
  for (const [offset, value] of Object.entries(fields)) bitmap.writeUInt32LE(value, Number(offset));
  return bitmap;
}

for (const [name, start] of Object.entries(browsers)) {
  const test = base.extend<{ link: FaultProxy; driver: Driver }>({
    link: async ({ server }, use) => {
      const link = await new FaultProxy(() => server.port).start();
      await use(link);
      await link.stop();
    },
    driver: async ({ link, member, folder }, use) => {
      const driver = await start(folder);
      try {
        await signIn(driver, link.url, member.email);
        link.limitBandwidth(BITS_PER_SECOND);
        await use(driver);
      } finally {
        writeFileSync(test.info().outputPath('screen.png'), await driver.screenshot().catch(() => ''));
        await driver.close();
      }
    },
  });
  const clickWhenThere = async (driver: Driver, selector: string) => {
    await expect.poll(() => driver.evaluate(`document.querySelectorAll('${selector}').length`)).toBe(1);
    await driver.click(selector);
  };
  const countRequests = (link: FaultProxy, id: string) => link.requests.filter(({ url }) => url.includes(id)).length;

  test(`${name} gets a picture and a download over a slow link, once, and has both offline`, async ({
    owner,
    general,
    folder,
    link,
    driver,
  }) => {
    const report = randomBytes(FILE_BYTES);
    const chart = noisyBitmap(600, FILE_BYTES / 600 / 3);
    const attach = async (bytes: Buffer, filename: string, filetype: string, image: object | null) => {
      const id = await owner.upload(bytes, { filename, filetype });
      return { id, name: filename, type: filetype, size: bytes.length, image };
    };
    const attachments = [
      await attach(chart, 'chart.bmp', 'image/bmp', { width: 600, height: 500, thumbnailId: null }),
      await attach(report, 'report.bin', 'application/octet-stream', null),
    ];
    await owner.act({ ...sendAction(general, ''), attachments });

    const pictureWidth = () =>
      driver.evaluate(`[...document.querySelectorAll('article img')].find((img) => img.complete)?.naturalWidth`);
    const hashOfSaved = (file: string) => () =>
      existsSync(join(folder, file)) && sha256(readFileSync(join(folder, file)));
    // WebKit's test browser asks where to save, in a dialog that its driver cannot answer.
    const canSave = name === 'Firefox';
    if (canSave) await clickWhenThere(driver, '[aria-label="Download report.bin"]');
    await Promise.all([
      expect.poll(pictureWidth, slowly).toBe(600),
      canSave && expect.poll(hashOfSaved('report.bin'), slowly).toBe(sha256(report)),
    ]);
    expect(attachments.map(({ id }) => countRequests(link, id))).toEqual([1, Number(canSave)]);

    link.cut();
    await driver.open(`${link.url}/chat`);
    await expect.poll(pictureWidth).toBe(600);
    if (!canSave) return;
    await clickWhenThere(driver, '[aria-label="Download report.bin"]');
    await expect.poll(hashOfSaved('report(1).bin')).toBe(sha256(report));
  });

  test(`${name} plays a recording to its end over a slow link, and again offline`, async ({
    owner,
    general,
    link,
    driver,
  }) => {
    const seconds = Math.floor(FILE_BYTES / 8000);
    const id = await owner.upload(sampleSound(seconds).buffer, { filename: 'sound.wav', filetype: 'audio/wav' });
    await owner.send(general, '', { attachmentIds: [id] });

    const playToEnd = async () => {
      await expect.poll(() => driver.evaluate(`document.querySelectorAll('audio').length`)).toBe(1);
      // A browser lets a page play only after a click.
      await clickWhenThere(driver, 'textarea');
      await driver.evaluate(
        `void Object.assign(window.player = document.querySelector('audio'), { muted: true, defaultPlaybackRate: 8, playbackRate: 8 }).play()`,
      );
      // Not `ended`: WebKit's player can stay 20 ms short of the end if it has had to wait, with or without a worker.
      const state = () =>
        driver.evaluate(`player.error ? 'Error ' + player.error.code : Math.round(player.currentTime)`);
      await expect.poll(state, slowly).toBe(seconds);
    };
    await playToEnd();
    link.cut();
    await driver.open(`${link.url}/chat`);
    await playToEnd();
  });
}
