import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { peerMessagesOf } from './support/messages';
import { openPeer } from './support/peers';
import { report, spread, under } from './support/report';
import { reportTenfold, type Cost } from './support/rows';
import { test, type Stage } from './support/stage';
import { Workspace } from './support/workspace';

const ROUND_TRIP = 100;
const ROUNDS = 5;
// Workbox takes a round trip for each, so a few tell as much as a thousand.
const WORKBOX_MESSAGES = 30;

async function drainOurs(workspace: Workspace, count: number, cost: Cost) {
  const before = await workspace.count();
  const device = await workspace.openDevice();
  await device.holdBack(count);
  device.link.roundTrip = ROUND_TRIP;
  cost.times.push(await device.drain());
  expect(await workspace.count()).toBe(before + count);
  cost.heap = Math.max(cost.heap, await device.heap());
  await device.close();
}

async function drainPeer(stage: Stage, name: 'idb' | 'rxdb' | 'workbox', count: number) {
  const { page, link, server, close } = await openPeer(stage, name);
  await page.evaluate((messages) => peer.holdBack(messages), peerMessagesOf(count));
  await sleep(500);
  link.roundTrip = ROUND_TRIP;
  const [time] = await page.evaluate(() => probes.timeEach([null], peer.drain));
  expect(server.pushed).toBe(count);
  await close();
  return time!;
}

test('drain a backlog', async ({ stage }) => {
  const workspace = await Workspace.start(stage);
  // A server that has only just started has yet to compile its own code.
  await workspace.write(5_000);
  const [small, large]: [Cost, Cost] = [
    { times: [], heap: 0 },
    { times: [], heap: 0 },
  ];
  const peers = { idb: [] as number[], rxdb: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    await drainOurs(workspace, 1_000, small);
    for (const name of ['idb', 'rxdb'] as const) peers[name].push(await drainPeer(stage, name, 1_000));
  }
  const workbox = (await drainPeer(stage, 'workbox', WORKBOX_MESSAGES)) / WORKBOX_MESSAGES;
  report({
    work: 'Drain 1,000 at 100 ms round trip',
    measured: spread(small.times),
    reference: `idb ${spread(peers.idb)}; RxDB ${spread(peers.rxdb)}; Workbox ${Math.round(workbox)} ms a message`,
    target: under(1, 'RxDB', small.times, peers.rxdb),
  });

  for (let round = 0; round < 2; round++) await drainOurs(workspace, 10_000, large);
  reportTenfold('Drain 10,000', small, large);
});
