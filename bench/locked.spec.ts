import { setTimeout as sleep } from 'node:timers/promises';
import { PIN, turnOnLock, typePin } from '../e2e/support/locks';
import { Screen } from '../e2e/support/screen';
import type { Device } from './support/device';
import { textsOf } from './support/messages';
import { report, spread, under } from './support/report';
import { test, type Stage } from './support/stage';
import { MESSAGE_TEXT, starter } from './support/timing';
import { Workspace } from './support/workspace';

const ROUNDS = 5;
const BACKLOG = 10_000;

type Times = Record<'plain' | 'locked', number[]>;

function reportRatio(work: string, { plain, locked }: Times) {
  const target = under(1.5, 'no lock', locked, plain);
  report({ work: `Locked: ${work}`, measured: spread(locked), reference: `no lock ${spread(plain)}`, target });
}

async function openBoth(stage: Stage) {
  const workspace = await Workspace.start(stage);
  await workspace.write(100);
  const [plain, locked] = [await workspace.openDevice(), await workspace.openDevice()];
  await turnOnLock(locked);
  return { workspace, devices: Object.entries({ plain, locked }) as [keyof Times, Device][] };
}

/** Until each is on disk and in the view. The standby parcel is sealed meanwhile, and its writes can make one try again. */
function queue(device: Device, count: number) {
  return device.page.evaluate(
    ({ texts, channelId }) => {
      const { commands } = probes.engine();
      return probes.timeEach(
        texts,
        async (text) => void (await commands.sendMessage(channelId, { text, replyTo: null })),
      );
    },
    { texts: textsOf(count), channelId: device.channelId },
  );
}

/** A vault's records cannot be watched as they are stored, so this ends when the view has the last message. */
async function catchUp(device: Device, position: number) {
  const watching = await device.page.evaluateHandle((position) => {
    const { view } = probes.engine();
    const hasLast = () => view.get().channels.some(({ latest }) => latest?.position === position);
    const shown = new Promise<number>((resolve) => view.subscribe(() => hasLast() && resolve(performance.now())));
    return { time: probes.sinceOnline(shown) };
  }, position);
  await device.goOnline();
  return watching.evaluate(({ time }) => time);
}

test('queue with the lock on', async ({ stage }) => {
  const { devices } = await openBoth(stage);
  const times: Times = { plain: [], locked: [] };
  for (const [, device] of devices) await device.goOffline();
  for (let round = 0; round < ROUNDS; round++)
    for (const [name, device] of devices) times[name].push(...(await queue(device, 50)));
  reportRatio('queue one message', times);
});

test('catch up and start with the lock on', async ({ stage }) => {
  const { workspace, devices } = await openBoth(stage);
  const catchUps: Times = { plain: [], locked: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [, device] of devices) await device.goOffline();
    await workspace.write(BACKLOG);
    for (const [name, device] of devices) {
      catchUps[name].push(await catchUp(device, await workspace.count()));
      await device.expectInSync();
    }
  }
  reportRatio('catch up 10,000', catchUps);

  for (const [, device] of devices) await device.skipBacklog();
  const [[, plain], [, locked]] = devices as [(typeof devices)[0], (typeof devices)[0]];
  const [context, url] = [locked.page.context(), locked.page.url()];
  const startPlain = await starter(plain.page, MESSAGE_TEXT);
  await locked.page.goto('about:blank');
  await context.setOffline(true);
  await context.addInitScript(watchUnlocking);

  const starts: Times = { plain: [], locked: [] };
  const unlocks: number[] = [];
  for (let round = 0; round < 15; round++) {
    starts.plain.push((await startPlain()).time);
    const screen = new Screen(await context.newPage());
    await sleep(300);
    await screen.page.goto(url, { waitUntil: 'commit' });
    await screen.page.evaluate('unlocking.lockScreen');
    await sleep(300);
    await typePin(screen, PIN);
    const moments = 'Promise.all([unlocking.lockScreen, unlocking.entered, unlocking.unwrapped, unlocking.messages])';
    const [lockScreen, entered, unwrapped, messages] = await screen.page.evaluate<number[]>(moments);
    starts.locked.push(lockScreen! + messages! - unwrapped!);
    unlocks.push(unwrapped! - entered!);
    await screen.page.close();
  }
  reportRatio('offline start, 50,000 stored', starts);
  report({ work: 'Locked: the unlock itself', measured: spread(unlocks) });
});

/** The secret has been found right when its count of failures goes back to nought. */
function watchUnlocking() {
  const painted = (selector: string) =>
    new Promise((resolve) => requestAnimationFrame(() => resolve(probes.painted(selector))));
  const entered = new Promise<number>((resolve) =>
    addEventListener('keydown', ({ key, timeStamp }) => key === 'Enter' && resolve(timeStamp), true),
  );
  const unwrapped = entered.then(() =>
    probes.committed<{ people?: { failures: number }[] }>((_, records) => records.people?.[0]?.failures === 0),
  );
  const [lockScreen, messages] = ['[data-testid=lock-screen]', '[data-message-text]'].map(painted);
  Object.assign(globalThis, { unlocking: { lockScreen, entered, unwrapped, messages } });
}
