import { setTimeout as sleep } from 'node:timers/promises';
import type { Device } from '../support/device';
import type { Link, Traffic } from '../support/link';
import { figure, report, spread } from '../support/report';
import { test } from '../support/stage';
import { Workspace } from '../support/workspace';
import { prose } from './prose';
import { atMost, reportEach, size } from './rows';

// Longer than a device waits before it sends a mark.
const SETTLED = 1_500;
const WARM_UP = 4;
const MESSAGES = 9;
const TYPED_MESSAGES = 3;
// Sixty words a minute.
const CHARACTERS_A_SECOND = 5;
const QUIET_SPAN = 120_000;

async function settle(...devices: Device[]) {
  await Promise.all(devices.map(({ link }) => link.quietFor(SETTLED)));
  return devices.map(({ link }) => link.takeTraffic());
}

/** Returns what a message has cost each of the two, once its sender has seen that it was read. */
async function tell(sender: Device, reader: Device, text: string) {
  await sender.send(text);
  await reader.message(text).waitFor();
  await sender.expectStatus(text, 'read');
  const [sent, received] = await settle(sender, reader);
  return { sent: sent!, received: received! };
}

test('send and receive, connected', async ({ stage }) => {
  const workspace = await Workspace.start(stage);
  const devices = [await workspace.openDevice(), await workspace.openDevice()];
  const nextText = prose();
  const pair = (turn: number) => [devices[turn % 2]!, devices[(turn + 1) % 2]!] as const;
  // The composer always signals, so the rows without signals have to silence it.
  for (const { page } of devices) await page.evaluate(() => void (probes.engine().sync.signalTyping = () => {}));
  await settle(...devices);

  const costs = [];
  for (let turn = 0; turn < WARM_UP + MESSAGES; turn++) costs.push(await tell(...pair(turn), nextText()));
  for (const [side, work, limit] of [
    ['sent', 'Send one, connected, until it shows as read', 600],
    ['received', 'Receive one, with its delivery and read marks', 700],
  ] as const) {
    const samples = costs.map((cost) => cost[side]);
    reportEach(work, samples.slice(WARM_UP), limit, `; a socket's first ${size(samples[0]!.bytes)}`);
  }

  for (const { page } of devices)
    await page.evaluate(() => Reflect.deleteProperty(probes.engine().sync, 'signalTyping'));
  const typed = [];
  for (let turn = 0; turn < TYPED_MESSAGES; turn++) {
    const [[sender, reader], text] = [pair(turn), nextText()];
    for (let length = CHARACTERS_A_SECOND; length < text.length; length += CHARACTERS_A_SECOND)
      await Promise.all([sender.input.fill(text.slice(0, length)), sleep(1_000)]);
    typed.push(await tell(sender, reader, text));
  }
  reportEach(
    'Send one, with the signals of 15 s of typing',
    typed.map(({ sent }) => sent),
    800,
  );
  report({
    work: 'Receive one, with those signals',
    measured: spread(
      typed.map(({ received }) => received.bytes),
      'B',
    ),
  });
});

/** Adds up until the end of the next heartbeat, so that a span holds a whole number of them. */
async function throughNextBeat(link: Link): Promise<Traffic & { at: number }> {
  const before = link.takeTraffic();
  let beat = link.takeTraffic();
  for (; beat.bytes === 0; beat = link.takeTraffic()) await sleep(100);
  await link.quietFor(SETTLED);
  const sum = (key: keyof Traffic) => before[key] + beat[key] + rest[key];
  const rest = link.takeTraffic();
  return { ...before, bytes: sum('bytes'), packets: sum('packets'), at: performance.now() };
}

test('a quiet hour, connected', async ({ stage }) => {
  const workspace = await Workspace.start(stage);
  await workspace.connectOthers(20);
  const device = await workspace.openDevice();
  await device.link.quietFor(5_000);
  const start = await throughNextBeat(device.link);
  await sleep(QUIET_SPAN);
  const { bytes, packets, at } = await throughNextBeat(device.link);
  const spans = 3_600_000 / (at - start.at);

  await device.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  const [check] = await settle(device);
  const total = bytes * spans + check!.bytes;
  report({
    work: 'A quiet hour, connected',
    measured: `${size(total)} in ${figure(Math.round(packets * spans) + check!.packets)} packets, of which the check for a release is ${size(check!.bytes)}`,
    target: atMost(30_000, total),
  });
});
