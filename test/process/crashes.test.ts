import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { sentBytes } from '@/engine/files/upload';
import { operation, sendAction, sha256 } from '../support/api';
import { openDevice } from '../support/device';
import { isBatch } from '../support/fault-proxy';
import { startWorkspaceProcess } from '../support/processes';

const MIB = 1024 ** 2;
const KILLS = Number(process.env.KILLS ?? 7);

test(
  `G2, G10: killed ${KILLS} times under writes, the server loses and doubles nothing that it acknowledged`,
  { timeout: KILLS * 15_000 },
  async () => {
    const { server, owner, general } = await startWorkspaceProcess();
    const acknowledged: string[] = [];
    const unanswered: object[][] = [];
    let written = 0;

    for (let round = 0; round < KILLS; round++) {
      let answersLeft = 1 + (round % 7);
      let killed;
      const write = async () => {
        for (let count = 0; count < 50; count++) {
          const batch = Array.from({ length: 5 }, () => operation(sendAction(general, `Message ${++written}`)));
          if (!(await owner.apply(batch).catch(() => null))) return unanswered.push(batch);
          acknowledged.push(...batch.map(({ action }) => action.text));
          // The other writers are somewhere inside their requests.
          if (--answersLeft === 0) killed = server.kill();
        }
      };
      await Promise.all([write(), write(), write(), write()]);
      await killed;
      await server.start();
    }

    const stored = async () => {
      const texts: string[] = [];
      for (let before = 1001; before < written + 1001; before += 1000) {
        const page = await owner.call(
          `{ messages(channelId: "${general}", before: ${before}, limit: 1000) { position text } }`,
        );
        texts.push(...page.filter(({ position }) => position >= before - 1000).map(({ text }) => text));
      }
      return texts;
    };
    const survivors = new Set(await stored());
    expect(acknowledged.filter((text) => !survivors.has(text))).toEqual([]);
    expect(unanswered.length).toBeGreaterThanOrEqual(KILLS);

    for (const batch of unanswered) await owner.apply(batch);
    const all = await stored();
    expect([all.length, new Set(all).size]).toEqual([written, written]);
  },
);

test.each(['before', 'after'] as const)(
  'G2: a server killed %s applying a device’s send leaves one message',
  async (stage) => {
    const { server, owner, general } = await startWorkspaceProcess();
    const device = await openDevice({ running: server }, owner);
    const { link, tab } = device;
    link.muteSockets();
    const batch = link.hold(isBatch, stage, 1);
    await tab.send(general, 'Once');
    await batch.reached;
    await server.kill();
    await device.goOffline();
    expect(tab.outbox.waitingCount).toBe(1);

    await server.start();
    await device.goOnline();
    await tab.drained();
    await expect.poll(() => tab.texts(general)).toEqual(['Once']);
    expect(await owner.texts(general)).toEqual(['Once']);
  },
);

test('G8: an upload goes on from where it was when the server was killed', async () => {
  const { server, owner, general } = await startWorkspaceProcess();
  const device = await openDevice({ running: server }, owner);
  const { link, tab } = device;
  const bytes = randomBytes(9 * MIB);
  const held = link.holdChunksAfter(2 * MIB);
  await tab.sendFile(general, bytes);
  await held.reached;
  await expect.poll(() => sentBytes(tab.uploads[0]!)).toBeGreaterThanOrEqual(2 * MIB);
  await server.kill();
  await device.goOffline();

  await server.start();
  link.requests.length = 0;
  await device.goOnline();
  await expect.poll(() => owner.fileHashes(general), { interval: 100 }).toEqual([sha256(bytes)]);
  expect(link.uploadedBytes()).toBeLessThanOrEqual(7 * MIB);
});
