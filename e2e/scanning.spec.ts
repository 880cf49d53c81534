import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { fakeCameraArgument, HANDHELD, photograph, recordLoop, writeFilm } from './support/camera';
import { expect, PHONE, test } from './support/fixtures';

/** Headless Chromium never hides a tab. */
function setHidden(page: Page, hidden: boolean) {
  return page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, hidden);
}

test('G15: a parcel crosses from a screen to a camera, after a refusal and an interruption @whole', async ({
  owner,
  member,
  general,
  open,
  folder,
  launchOptions,
}) => {
  const film = join(folder, 'camera.mjpeg');
  const author = await open(member, PHONE);
  const carrier = await open(owner, {
    ...PHONE,
    persistent: true,
    fresh: true,
    permissions: ['notifications'],
    args: [...launchOptions.args!, fakeCameraArgument(film)],
  });
  await carrier.page.goto(`${carrier.url}/parcels`);
  // A device needs the link once, to register its key.
  await author.page.goto(`${author.url}/parcels`);
  await expect(author.id('show-parcel')).toBeEnabled();
  await author.page.goto(`${author.url}/chat/${general}`);
  await author.expectInSync();
  author.link.cut();
  await author.send('The ford is passable');
  await author.page.evaluate(() => (history.pushState(null, '', '/parcels'), dispatchEvent(new Event('popstate'))));
  await author.id('show-parcel').click();
  const recording = await recordLoop(author.page, (shots) => shots.length >= 12);
  const [first, ...others] = await Promise.all(
    recording.shots.map(({ at }) => photograph(recording, at + 100, HANDHELD)),
  );

  writeFilm(film, [first!]);
  const scanner = carrier.id('scanner');
  await carrier.id('scan-parcel').click();
  await expect(scanner).toContainText('The camera is blocked.');
  await carrier.context.grantPermissions(['camera']);
  await carrier.button('Try again').click();
  const progress = scanner.getByRole('progressbar');
  await expect(progress).toHaveAttribute('aria-valuenow', /^[1-9]\d$/);
  const share = await progress.getAttribute('aria-valuenow');

  const stream = await scanner.locator('video').evaluateHandle((video: HTMLVideoElement) => video.srcObject);
  await setHidden(carrier.page, true);
  await expect.poll(() => stream.evaluate(({ active }) => active)).toBe(false);
  await expect(progress).toHaveAttribute('aria-valuenow', share!);
  writeFilm(film, others.toReversed());
  await setHidden(carrier.page, false);

  await expect(carrier.id('carried-parcel')).toContainText('Member');
  await expect.poll(() => owner.texts(general)).toEqual(['The ford is passable']);
});
