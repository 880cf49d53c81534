import { expect } from '@playwright/test';
import { readMeter } from '../../e2e/support/meter';
import type { Device } from '../support/device';
import { figure, report } from '../support/report';
import { test } from '../support/stage';
import { Workspace } from '../support/workspace';
import { Crew, type Written } from './crew';
import { meter, untilSynced } from './metering';
import { prose } from './prose';
import { atMost, reportMeter, size } from './rows';

const DAY = { syncs: 48, sent: 20, received: 200 };

for (const left of [0, 30]) {
  const work = `Metered: one sync with nothing new${left ? `, and ${left} channels left` : ''}`;
  test(work, async ({ stage }) => {
    const workspace = await Workspace.start(stage);
    const subject = await workspace.invite();
    const crew = await Crew.gather(stage, workspace, subject, { people: 5, channels: left + 2, nextText: prose() });
    await crew.write(50);
    const device = await workspace.openDeviceOf(subject);
    await meter(device, crew.channelIds.slice(2));
    const sync = async () => {
      await untilSynced(device, () => device.id('sync-now').click());
      await device.link.quietFor(1_000);
      return device.link.takeTraffic();
    };
    // The first leaves a gap in each left channel, and the second carries its marks.
    await crew.write(50);
    await sync();
    await sync();

    const { bytes, packets, roundTrips } = await sync();
    report({
      work,
      measured: `${size(bytes)} in ${packets} packets; round trips: ${roundTrips}`,
      target: { text: '1,500 B, in one round trip', holds: bytes <= 1_500 && roundTrips === 1 },
    });
  });
}

/** Opens each channel that has news, until it no longer counts as unread. */
async function read(device: Device, messages: Written[]) {
  for (const [id, { text }] of new Map(messages.map((message) => [message.channelId, message]))) {
    // The note about unread chats above may lie over its row.
    await device.page.getByRole('navigation').locator(`a[href*="${id}"]`).dispatchEvent('click');
    await device.message(text).waitFor();
    const isRead = (id: string) =>
      probes
        .engine()
        .view.get()
        .channels.some((each) => each.id === id && each.unreadCount === 0);
    await device.page.waitForFunction(isRead, id, { polling: 50 });
  }
}

test('Metered: 12 hours', async ({ stage }) => {
  const workspace = await Workspace.start(stage);
  const [subject, nextText] = [await workspace.invite(), prose()];
  const crew = await Crew.gather(stage, workspace, subject, { nextText });
  await crew.write(30);
  await crew.changeWatch();
  const device = await workspace.openDeviceOf(subject);
  await meter(device);
  await device.page.clock.install();
  await device.reload();
  await device.link.quietFor(2_000);
  const meteredBefore = await readMeter(device.page);
  device.link.takeTraffic();

  for (let turn = 1; turn <= DAY.syncs; turn++) {
    const shareOf = (count: number) =>
      Math.floor((count * turn) / DAY.syncs) - Math.floor((count * (turn - 1)) / DAY.syncs);
    await crew.changeWatch();
    const messages = await crew.write(shareOf(DAY.received));
    await crew.read(messages);
    await untilSynced(device, () => device.page.clock.fastForward('15:00'));
    await read(device, messages);
    // A send restarts the timer. Straight after a timed sync, it spares none of them.
    if (shareOf(DAY.sent) > 0) await untilSynced(device, () => device.send(nextText()));
    await device.expectPending(0);
  }

  await device.link.quietFor(2_000);
  const { bytes, packets, roundTrips } = device.link.takeTraffic();
  expect(roundTrips).toBeGreaterThanOrEqual(DAY.syncs + DAY.sent);
  report({
    work: 'Metered: 12 hours, a sync every 15 minutes, 20 sent and 200 received, among 60 people',
    measured: `${size(bytes)} in ${figure(packets)} packets and ${roundTrips} round trips`,
    target: atMost(150_000, bytes),
  });
  reportMeter('those 12 hours', (await readMeter(device.page)).total - meteredBefore.total, bytes);
});
