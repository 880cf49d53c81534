import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { sendAction } from '../test/support/api';
import { cameraPhoto } from '../test/support/camera-photo';
import { expect, PHONE, test, type Device } from './support/fixtures';
import { file, samplePhoto, sampleSound, sampleVideo } from './support/samples';

/** For each picture: its shape, and whether its top left corner is red. */
function describePictures(device: Device, selector: string) {
  return device.page.locator(selector).evaluateAll((images: HTMLImageElement[]) =>
    images.map((image) => {
      if (!image.naturalWidth) return 'not loaded';
      const context = new OffscreenCanvas(20, 10).getContext('2d')!;
      context.drawImage(image, 0, 0, 20, 10);
      return `${Number((image.naturalWidth / image.naturalHeight).toFixed(1))}:1 ${context.getImageData(0, 0, 1, 1).data[0]! > 200 ? 'upright' : 'turned'}`;
    }),
  );
}

async function download(device: Device, name: string) {
  const started = Promise.race([device.page.waitForEvent('download'), device.context.waitForEvent('download')]);
  await device.page.getByRole('link', { name: `Download ${name}` }).click();
  const saved = await started;
  return [saved.suggestedFilename(), readFileSync(await saved.path(), 'utf8')];
}

test('photos are upright however they were stored, keep their box, and open offline once opened', async ({
  owner,
  member,
  open,
}) => {
  const [sender, reader] = [await open(owner), await open(member, { installed: true })];
  const photos = [];
  // EXIF for upright, mirrored and turned. The browser applies all eight alike.
  for (const orientation of [1, 2, 6]) photos.push(await samplePhoto(sender.page, orientation));
  await sender.goOffline();
  await sender
    .id('attach-input')
    .setInputFiles([
      ...photos,
      file('corrupt.jpg', 'image/jpeg', 'not a picture'),
      file('phone.heic', 'image/heic', '\0\0\0\x18ftypheic'),
    ]);
  await expect(sender.page.getByText(/cannot shrink.*corrupt.jpg.*phone.heic.*may hold the positions/)).toBeVisible();
  await sender.id('send-button').click();
  const upright = Array(3).fill('2:1 upright');
  await expect.poll(() => describePictures(sender, 'article img')).toEqual(upright);

  const thumbnails = reader.link.hold(({ url }) => url.startsWith('/files/'), 'before');
  await sender.goOnline();
  await expect(reader.page.getByRole('link', { name: /Download (corrupt.jpg|phone.heic)/ })).toHaveCount(2);
  const { height } = (await reader.messages.boundingBox())!;
  thumbnails.release();
  await expect.poll(() => describePictures(reader, 'article img')).toEqual(upright);
  expect((await reader.messages.boundingBox())!.height).toBe(height);

  const original = () =>
    reader.dialog
      .getByRole('img', { name: 'photo-6.jpg' })
      .last()
      .evaluate((image: HTMLImageElement) => image.naturalWidth);
  await reader.button('View photo-6.jpg').click();
  await expect.poll(original).toBe(900);
  await expect.poll(() => reader.countStored('pieces', member.id)).toBe(4);
  reader.link.cut();
  await reader.page.reload();
  await expect.poll(() => describePictures(reader, 'article img')).toEqual(upright);
  await reader.button('View photo-6.jpg').click();
  await expect.poll(original).toBe(900);
  await expect.poll(() => describePictures(reader, '[role=dialog] img[alt="photo-6.jpg"]')).toEqual(['2:1 upright']);

  await expect(reader.button('Actual size')).toBeHidden();
  await reader.button('Close').click();
  await reader.page.setViewportSize({ width: 390, height: 700 });
  // The list is still finding its place, and could move between a click's press and release.
  await reader.button('View photo-6.jpg').press('Enter');
  await reader.button('Actual size').click();
  expect(await reader.dialog.getByRole('img', { name: 'photo-6.jpg' }).boundingBox()).toMatchObject({
    width: 900,
    x: (390 - 900) / 2,
  });
});

test('photos go small, upright and without their position unless "Original" is chosen, as a grid that swipes', async ({
  owner,
  member,
  general,
  open,
}) => {
  const [photo, sender, reader] = await Promise.all([
    cameraPhoto({ orientation: 6 }),
    open(owner),
    open(member, PHONE),
  ]);
  const [smaller, original] = [sender.button(/^Smaller/), sender.button(/^Original/)];
  const warning = sender.page.getByText(/IMG_0001.jpg.* holds the position/);
  const bytesOf = async (id: string) => (await sender.context.request.get(`${sender.url}/files/${id}`)).body();

  await sender.id('attach-input').setInputFiles(photo);
  await expect(smaller).toHaveText(/Smaller [234]\d\d\skB/);
  await expect(original).toHaveText(/Original 2\.\d\sMB/);
  await expect(warning).toBeHidden();
  await original.click();
  await expect(warning).toBeVisible();
  await smaller.click();
  await expect(warning).toBeHidden();
  const small = await samplePhoto(sender.page);
  await sender.id('attach-input').setInputFiles([small, { ...small, name: 'last.jpg' }]);
  await expect(sender.page.getByText('3 files attached')).toBeVisible();
  const uploads = sender.link.hold(({ url }) => url.startsWith('/uploads'), 'before');
  await sender.id('send-button').click();

  const grid = reader.id('picture-grid');
  await expect(sender.messages.getByRole('progressbar')).toHaveCount(1);
  await expect(grid.getByRole('button', { name: /on its way/ })).toHaveCount(3);
  await expect(grid.getByRole('button').first()).toHaveCSS('background-image', /^url\("data:image\/png/);
  const { height } = (await reader.messages.boundingBox())!;
  uploads.release();
  await expect(grid.getByRole('button', { name: /on its way/ })).toHaveCount(0);
  await expect
    .poll(() => describePictures(reader, 'article img'))
    .toEqual(['0.8:1 upright', '2:1 upright', '2:1 upright']);
  expect((await reader.messages.boundingBox())!.height).toBe(height);

  const sent = await bytesOf((await owner.messages(general))[0].attachments[0].id);
  const { width, exif, xmp } = await sharp(sent).metadata();
  expect({ width, exif, xmp }).toEqual({ width: 1536, exif: undefined, xmp: undefined });
  const previewSide = await grid
    .locator('img')
    .first()
    .evaluate((image: HTMLImageElement) => image.naturalHeight);
  expect(sent.length).toBeLessThan(580_000);
  expect(previewSide).toBeLessThanOrEqual(640);

  await reader.button('View IMG_0001.jpg').click();
  await expect(reader.dialog).toContainText('1 of 3');
  const touch = await reader.context.newCDPSession(reader.page);
  // The finger rests before it lifts. Otherwise the machine's speed would decide how far the row is flung.
  const startedAt = Date.now() / 1000;
  const finger = (type, seconds: number, x?: number) =>
    touch.send('Input.dispatchTouchEvent', {
      type,
      timestamp: startedAt + seconds,
      touchPoints: x ? [{ x, y: 200 }] : [],
    });
  await finger('touchStart', 0, 320);
  for (const [step, x] of [260, 180, 100, 40].entries()) await finger('touchMove', 0.05 * (step + 1), x);
  await finger('touchEnd', 0.7);
  await expect(reader.dialog).toContainText('2 of 3');
  await expect(reader.dialog.getByRole('img', { name: 'photo-1.jpg' }).last()).toBeInViewport({ ratio: 1 });
  await reader.page.keyboard.press('ArrowRight');
  await expect(reader.dialog.getByRole('img', { name: 'last.jpg' }).last()).toBeInViewport({ ratio: 1 });
  await reader.button('Previous picture').click();
  await expect(reader.dialog).toContainText('2 of 3');

  await sender.id('attach-input').setInputFiles(photo);
  await original.click();
  await sender.input.fill('As taken');
  await sender.id('send-button').click();
  await expect.poll(async () => (await owner.messages(general))[1]?.attachments).toHaveLength(1);
  expect((await bytesOf((await owner.messages(general))[1].attachments[0].id)).equals(photo.buffer)).toBe(true);

  await sender.act('As taken', 'More actions');
  await sender.page.getByRole('menuitem', { name: /^Forward/ }).click();
  await sender.dialog.getByRole('option', { name: 'general' }).click();
  await sender.dialog.getByRole('button', { name: 'Forward', exact: true }).click();
  await expect(warning).toBeVisible();
  expect(await owner.messages(general)).toHaveLength(2);
  await sender.button('Forward anyway').click();
  await expect.poll(() => owner.messages(general)).toHaveLength(3);
});

test('audio and video play and seek, and again offline', async ({ owner, general, open }) => {
  const device = await open(owner, { installed: true });
  const ids = [];
  for (const { buffer, name, mimeType } of [sampleSound(), await sampleVideo(device.page)])
    ids.push(await owner.upload(buffer, { filename: name, filetype: mimeType }));
  await owner.send(general, '', { attachmentIds: ids });

  const playAndSeek = (selector: string, to: number) =>
    device.page.locator(selector).evaluate(async (player: HTMLMediaElement, to) => {
      player.muted = true;
      await player.play();
      player.pause();
      player.currentTime = to;
      await new Promise((resolve) => (player.onseeked = resolve));
      return player.currentTime;
    }, to);
  expect([await playAndSeek('audio', 8), await playAndSeek('video', 0.25)]).toEqual([8, 0.25]);
  await expect.poll(() => device.countStored('pieces', owner.id)).toBe(2);
  device.link.cut();
  await device.page.reload();
  expect([await playAndSeek('audio', 8), await playAndSeek('video', 0.25)]).toEqual([8, 0.25]);
});

test('a stored recording outlasts reads that are cancelled, and plays on when its row has gone', async ({
  owner,
  member,
  general,
  open,
}) => {
  const device = await open(owner, { installed: true });
  const id = await owner.upload(sampleSound(300).buffer, { filename: 'sound.wav', filetype: 'audio/wav' });
  await owner.send(general, '', { attachmentIds: [id] });
  await download(device, 'sound.wav');
  await expect.poll(() => device.countStored('pieces', owner.id)).toBe(3);
  const player = await device.page.locator('audio').elementHandle();
  // As a player does when its bar is dragged, and the browser when a download is cancelled.
  await player!.evaluate(async ({ src }: HTMLAudioElement) => {
    for (const headers of [{}, { range: 'bytes=1-' }, {}, { range: 'bytes=2-' }])
      await (await fetch(src, { headers })).body!.cancel();
    await (await fetch(src)).arrayBuffer();
  });
  expect.soft(device.link.requests.filter(({ url }) => url.startsWith('/files/'))).toHaveLength(1);

  const isPlaying = () => player!.evaluate((audio: HTMLAudioElement) => !audio.paused && audio.isConnected);
  await device.input.click();
  await player!.evaluate((audio: HTMLAudioElement) => Object.assign(audio, { muted: true }).play());
  await member.sendMany(general, 150);
  await device.openSettings();
  expect(await isPlaying()).toBe(true);
  const bar = device.page.getByRole('region', { name: 'Now playing' });
  await bar.getByRole('link', { name: 'sound.wav' }).click();
  await expect(bar).toBeHidden();
  expect(await player!.evaluate((audio) => audio === document.querySelector('article audio'))).toBe(true);
  await device.openSettings();
  expect(await isPlaying()).toBe(true);
  await device.button('Stop').click();
  expect(await isPlaying()).toBe(false);
});

test('a file that cannot be had says why, and a deleted picture leaves the viewer', async ({
  server,
  owner,
  member,
  general,
  open,
}) => {
  const device = await open(member, { installed: true });
  const soft = expect.configure({ soft: true });
  const photo = await samplePhoto(device.page);
  const id = await owner.upload(photo.buffer, { filename: 'wave.gif', filetype: 'image/gif' });
  const thumbnailId = await owner.upload(photo.buffer, { filename: 'thumbnail', filetype: 'image/jpeg' });
  const attachments = [{ id, name: '', type: '', size: 0, image: { width: 900, height: 450, thumbnailId } }];
  const action = { ...sendAction(general, ''), attachments };
  await owner.act(action);
  await soft(device.button('View wave.gif')).toHaveText('GIF');
  await device.button('View wave.gif').click();
  await expect(device.dialog).toBeVisible();
  await owner.delete(action.messageId);
  await soft(device.dialog).toBeHidden();
  await device.page.keyboard.press('Escape');

  const lostId = await owner.upload(Buffer.from('lost'), { filename: 'lost.txt' });
  const soundId = await owner.upload(sampleSound().buffer, { filename: 'sound.wav', filetype: 'audio/wav' });
  await owner.send(general, '', { attachmentIds: [lostId, soundId] });
  rmSync(join(server.dataDir, 'files', lostId));
  await device.page.getByRole('link', { name: 'Download lost.txt' }).click();
  await soft(device.page.getByText('The server no longer has this file')).toBeVisible();

  await device.goOffline();
  await device.page.locator('audio').evaluate((audio: HTMLAudioElement) => audio.play().catch(() => {}));
  await soft(device.messages).toContainText('This file is not on this device');
  await device.goOnline();
  await expect(device.page.locator('audio')).toBeVisible();
});

test('G9: files keep their names, download again offline, and leave the device with their channel', async ({
  owner,
  member,
  open,
}) => {
  const deck = await owner.createChannel('deck');
  await member.join(deck);
  const [sender, reader] = [
    await open(owner, { path: `/chat/${deck}` }),
    await open(member, { installed: true, path: `/chat/${deck}` }),
  ];
  const names = [
    'a, b 100% #1.txt',
    'отчёт 🚢.txt',
    "it's the evacuation route for the upper deck and the crane, rev B.txt",
  ];
  await sender.sendFiles(
    ...names.map((name) => file(name, 'text/plain', name)),
    file('unopened.txt', 'text/plain', ''),
  );
  for (const name of names) expect(await download(reader, name)).toEqual([name, name]);
  await reader.page.setViewportSize({ width: 360, height: 740 });
  const longName = reader.id('attachment').getByText(/evacuation.*….*rev B\.txt/);
  expect(await longName.evaluate((name) => name.scrollWidth - name.clientWidth)).toBe(0);

  await expect.poll(() => reader.countStored('pieces', member.id)).toBe(3);
  await reader.goOffline();
  expect(await download(reader, names[1]!)).toEqual([names[1], names[1]]);
  await reader.page.getByRole('link', { name: 'Download unopened.txt' }).click();
  await expect(reader.page.getByText('This file is not on this device')).toBeVisible();

  await member.leave(deck);
  await reader.goOnline();
  await expect.poll(() => reader.countStored('pieces', member.id)).toBe(0);
});

test('HTML and SVG with a script are inert, waiting or sent, from the server or the device', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(owner, { installed: true });
  const script = '<script>localStorage.setItem("ran", "yes")</script>';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">${script}</svg>`;
  await device.goOffline();
  await device.sendFiles(
    file('page.html', 'text/html', script),
    file('image.svg', 'image/svg+xml', svg),
    file('fake.png', 'image/png', svg),
  );
  await expect(device.messages.locator('img, a')).toHaveCount(0);
  await device.goOnline();
  await expect.poll(() => device.countStored('heldFiles', owner.id)).toBe(3);

  const withoutWorker = await open(owner);
  for (const reader of [device, withoutWorker]) {
    const page = await reader.context.newPage();
    for (const { url, name } of (await owner.messages(general))[0].attachments) {
      const outcome = await page.goto(reader.url + url).then((response) => response!.headers()['content-type'], String);
      expect(outcome).toContain(name === 'fake.png' ? 'image/png' : 'Download is starting');
    }
    expect(await reader.page.evaluate(() => localStorage.getItem('ran'))).toBeNull();
  }
});
