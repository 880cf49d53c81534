import type { Device } from './support/device';
import { peerMessagesOf, textsOf } from './support/messages';
import { openPeer } from './support/peers';
import { figure, percentile, report, spread, spreadWithTail, under } from './support/report';
import { reportTenfold } from './support/rows';
import { test, type Stage } from './support/stage';
import { Workspace } from './support/workspace';

const ROUNDS = 6;
const ROUND_SIZE = 50;
/** Long enough for the browser to have finished drawing the message before. */
const REST_MS = 100;

/** From the command that Enter gives until its strict transaction has committed. */
function queue(device: Device, count: number, pause?: number) {
  return device.page.evaluate(
    ({ texts, channelId, pause }) => {
      const { commands } = probes.engine();
      const send = async (text: string) => {
        const committed = probes.committed((storeName) => storeName === 'outbox');
        await commands.sendMessage(channelId, { text, replyTo: null });
        return committed;
      };
      return probes.timeEach(texts, send, pause);
    },
    { texts: textsOf(count), channelId: device.channelId, pause },
  );
}

async function queueBesidePeers(stage: Stage, pause?: number) {
  const device = await (await Workspace.start(stage)).openDevice();
  await device.holdBack(1);
  const peers = { idb: await openPeer(stage, 'idb', 'strict'), rxdb: await openPeer(stage, 'rxdb', 'strict') };
  const messages = peerMessagesOf(ROUNDS * ROUND_SIZE);

  const times = { ours: [] as number[], idb: [] as number[], rxdb: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    times.ours.push(...(await queue(device, ROUND_SIZE, pause)));
    const turn = { some: messages.splice(0, ROUND_SIZE), pause };
    for (const name of ['idb', 'rxdb'] as const)
      times[name].push(
        ...(await peers[name].page.evaluate(({ some, pause }) => probes.timeEach(some, peer.queue, pause), turn)),
      );
  }
  return times;
}

test('queue one message', async ({ stage }) => {
  const times = await queueBesidePeers(stage);
  report({
    work: 'Queue one message, on disk',
    measured: spread(times.ours),
    reference: `idb ${spread(times.idb)}; RxDB ${spread(times.rxdb)}`,
    target: under(1, 'RxDB', times.ours, times.rxdb),
  });
  report({
    work: 'The same, slowest',
    measured: spreadWithTail(times.ours, 99),
    reference: `idb p99 ${figure(percentile(times.idb, 99))} ms`,
  });
});

test('queue one message after a rest', async ({ stage }) => {
  const times = await queueBesidePeers(stage, REST_MS);
  report({
    work: `Queue one, ${REST_MS} ms after the one before`,
    measured: spreadWithTail(times.ours, 99),
    reference: `idb ${spreadWithTail(times.idb, 99)}; RxDB ${spreadWithTail(times.rxdb, 99)}`,
  });
});

test('queue behind a backlog', async ({ stage }) => {
  const workspace = await Workspace.start(stage);
  const measure = async (waiting: number, count: number) => {
    const device = await workspace.openDevice();
    await device.holdBack(waiting);
    const result = { times: await queue(device, count), heap: await device.heap() };
    await device.close();
    return result;
  };
  const small = await measure(10_000, 200);
  const large = await measure(100_000, 30);

  report({ work: 'Queue one with 10,000 waiting', measured: spreadWithTail(small.times, 99) });
  reportTenfold('Queue one with 100,000 waiting', small, large);
});
