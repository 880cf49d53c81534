import { peerMessagesOf } from './support/messages';
import { openPeer } from './support/peers';
import { report, spread, under } from './support/report';
import { reportLongTasks, reportTenfold } from './support/rows';
import { test, type Stage } from './support/stage';
import { Workspace } from './support/workspace';

const ROUNDS = 5;
const ALREADY_THERE = 100;

/** Each round starts a copy of one browser that was away while the messages were written. */
async function fallBehind(stage: Stage, count: number, otherChannels = 0) {
  const workspace = await Workspace.start(stage);
  await workspace.write(ALREADY_THERE);
  const away = await workspace.openDevice({ otherChannels });
  await away.close();
  if (otherChannels > 0) await workspace.scatter(count - 1);
  await workspace.write(otherChannels > 0 ? 1 : count);
  const last = await workspace.count();

  const cost = { times: [] as number[], heap: 0, longTasks: [] as number[] };
  const catchUp = async (roundTrip = 0) => {
    const device = await away.openCopy();
    device.link.roundTrip = roundTrip;
    const { time, longTasks } = await device.catchUp(last);
    cost.times.push(time);
    cost.longTasks.push(...longTasks);
    cost.heap = Math.max(cost.heap, await device.heap());
    await device.close();
  };
  return { cost, catchUp };
}

async function catchUpPeer(stage: Stage, name: 'idb' | 'rxdb', count: number) {
  const { page, server, close } = await openPeer(stage, name);
  server.messages = peerMessagesOf(count);
  const [time] = await page.evaluate(() => probes.timeEach([null], peer.catchUp));
  await close();
  return time!;
}

test('catch up', async ({ stage }) => {
  const small = await fallBehind(stage, 10_000);
  const peers = { idb: [] as number[], rxdb: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    await small.catchUp();
    for (const name of ['idb', 'rxdb'] as const) peers[name].push(await catchUpPeer(stage, name, 10_000));
  }
  report({
    work: 'Catch up 10,000, until on disk',
    measured: spread(small.cost.times),
    reference: `idb ${spread(peers.idb)}; RxDB ${spread(peers.rxdb)}`,
    target: under(1, 'RxDB', small.cost.times, peers.rxdb),
  });

  const large = await fallBehind(stage, 100_000);
  for (let round = 0; round < 3; round++) await large.catchUp();
  reportTenfold('Catch up 100,000', small.cost, large.cost);
  reportLongTasks('Tasks over 50 ms in all those catch-ups', [...small.cost.longTasks, ...large.cost.longTasks]);
});

test('catch up over a satellite link', async ({ stage }) => {
  const { cost, catchUp } = await fallBehind(stage, 10_000);
  for (let round = 0; round < 3; round++) await catchUp(600);
  report({ work: 'Catch up 10,000 at 600 ms round trip', measured: spread(cost.times) });
});

test('catch up over many channels', async ({ stage }) => {
  const { cost, catchUp } = await fallBehind(stage, 10_000, 50);
  for (let round = 0; round < ROUNDS; round++) await catchUp();
  report({ work: 'Catch up 10,000 over 50 channels', measured: spread(cost.times) });
  reportLongTasks('Tasks over 50 ms in those', cost.longTasks);
});
