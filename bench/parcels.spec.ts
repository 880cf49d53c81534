import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import {
  fakeCameraArgument,
  HANDHELD,
  photograph,
  PICTURE_TIME,
  recordLoop,
  writeFilm,
  type Conditions,
} from '../e2e/support/camera';
import { Device } from './support/device';
import { textsOf } from './support/messages';
import { report, spread } from './support/report';
import { Stage, test } from './support/stage';
import { Workspace } from './support/workspace';

const MESSAGES = 20;
const TARGET_SECONDS = 15;
const ROUNDS = 3;
/** The film lasts as long as the target, and the camera comes to the screen this long after the loop began. */
const LATE_BY = 2_000;
const PICTURES = (1_000 * TARGET_SECONDS) / PICTURE_TIME;

const SCENES: { name: string; conditions: Conditions; isSimple?: boolean; loses?: boolean }[] = [
  { name: 'blurred and tilted', conditions: HANDHELD },
  {
    name: 'dim, with one second in three lost',
    conditions: { ...HANDHELD, side: 380, levels: [35, 110] },
    loses: true,
  },
  { name: 'out of focus, in larger squares', conditions: { ...HANDHELD, blur: 3 }, isSimple: true },
];

async function visit(device: Device, path: string) {
  await device.page.evaluate((to) => (history.pushState(null, '', to), dispatchEvent(new Event('popstate'))), path);
}

/** From the press on Scan, so with the camera's start, until the scanner has everything and closes. */
async function timeScan(page: Page) {
  const start = performance.now();
  await page.getByTestId('scan-parcel').click();
  await page.getByTestId('scanner').waitFor();
  await page.waitForFunction(() => !document.querySelector('[data-testid=scanner]'), null, { timeout: 40_000 });
  return (performance.now() - start) / 1_000;
}

for (const { name, conditions, isSimple, loses } of SCENES) {
  test(`scan a parcel: ${name}`, async ({ stage, launchOptions }) => {
    const workspace = await Workspace.start(stage);
    const author = await workspace.openDevice();
    await visit(author, '/parcels');
    await expect(author.id('show-parcel')).toBeEnabled();
    await author.page.goBack();
    await author.goOffline();
    await author.send(...textsOf(MESSAGES));
    await author.page.setViewportSize({ width: 360, height: 640 });
    await visit(author, '/parcels');
    await author.id('show-parcel').click();
    if (isSimple) await author.id('frame-loop').getByRole('switch').click();
    const end = LATE_BY + PICTURES * PICTURE_TIME;
    const recording = await recordLoop(author.page, (shots) => (shots.at(-1)?.at ?? 0) > end);
    await author.close();

    const lost = await photograph(recording, 0, { ...conditions, blur: 20 });
    const pictures: Buffer[] = [];
    for (let at = LATE_BY; at < end; at += PICTURE_TIME) {
      pictures.push(loses && at % 3_000 < 1_000 ? lost : await photograph(recording, at, conditions));
    }

    const film = join(stage.folder(), 'camera.mjpeg');
    const args = [...launchOptions.args!, fakeCameraArgument(film)];
    await new Stage({ ...launchOptions, args }).serve(async (filmed) => {
      const carrier = await Device.signIn(filmed, {
        link: await filmed.link(workspace.server.port),
        account: workspace.owner,
        channelId: workspace.channelId,
      });
      await carrier.page.context().grantPermissions(['camera']);
      await carrier.goOffline();
      await visit(carrier, '/parcels');
      const times = [];
      for (let round = 0; round < ROUNDS; round++) {
        const first = (round * PICTURES) / ROUNDS;
        writeFilm(film, [...pictures.slice(first), ...pictures.slice(0, first)]);
        times.push(await timeScan(carrier.page));
      }
      await expect(carrier.id('carried-parcel')).toHaveCount(1);
      await carrier.goOnline();
      await expect.poll(() => workspace.count()).toBe(MESSAGES);
      report({
        work: `${MESSAGES} messages from screen to camera, ${name}`,
        measured: spread(times, 's'),
        target: { text: `under ${TARGET_SECONDS} s`, holds: Math.max(...times) < TARGET_SECONDS },
      });
    });
  });
}
