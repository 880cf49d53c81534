import { expect } from '@playwright/test';
import { operation, sendAction } from '../test/support/api';
import type { Device } from './support/device';
import { textsOf } from './support/messages';
import { report, spread, under } from './support/report';
import { test } from './support/stage';
import { Workspace } from './support/workspace';

const SIZES = [20, 1_000, 10_000];
const ROUNDS = 20;

/** Times a timeline from its making until it has its messages. A `rootPage` is in memory, as when its channel is open. */
function open(device: Device, threadId?: string, rootPage?: number) {
  return device.page.evaluate(
    async ({ channelId, threadId, rootPage }) => {
      const { messages, view } = probes.engine();
      const held = rootPage === undefined ? [] : [{ channelId, page: rootPage }];
      const dropPages = async () => {
        messages.watchPages([])();
        while (view.get().pages.size !== held.length) await probes.afterPaint();
      };
      const stopWatching = messages.watchPages(held);
      await dropPages();
      const times = await probes.timeEach(Array.from({ length: 60 }), async () => {
        const timeline = messages.createTimeline(channelId, 'end', threadId);
        const close = timeline.open();
        await new Promise<void>((resolve) => timeline.state.subscribe(resolve));
        const readAt = performance.now();
        if (timeline.state.get()!.messages.length < 20) throw new Error('It has read too few.');
        close();
        await dropPages();
        return readAt;
      });
      stopWatching();
      return times;
    },
    { channelId: device.channelId, threadId, rootPage },
  );
}

test('open a thread', async ({ stage }) => {
  const workspace = await Workspace.start(stage);
  const { owner, channelId } = workspace;
  const device = await workspace.openDevice();
  await device.openSettings();
  const rootIds = await owner.sendMany(channelId, SIZES.length);
  // The replies lie between 10,000 other messages.
  for (let round = 0; round < ROUNDS; round++) {
    const replies = SIZES.flatMap((size, index) =>
      textsOf(size / ROUNDS, 500_000).map((text) => ({ ...sendAction(channelId, text), threadId: rootIds[index] })),
    );
    await owner.apply(replies.map((action) => operation(action)));
    await workspace.write(500);
  }
  const latest = () => device.page.evaluate(() => probes.engine().view.get().channels[0]!.latest?.position);
  await expect.poll(latest, { timeout: 60_000 }).toBe(await workspace.count());
  await device.goOffline();

  const channel = await open(device);
  for (const [index, size] of SIZES.entries()) {
    for (const [from, rootPage] of [
      ['its channel', 0],
      ['a link', undefined],
    ] as const) {
      const thread = await open(device, rootIds[index], rootPage);
      report({
        work: `Read a thread of ${size.toLocaleString('en')}, from ${from}`,
        measured: spread(thread),
        reference: `the channel ${spread(channel)}`,
        target: under(2, 'the channel', thread, channel),
      });
    }
  }
});
