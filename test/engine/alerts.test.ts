import { expect, onTestFinished, test, vi } from 'vitest';
import { browserEngineOf, type BrowserEngine } from '@/browser/alerts/browser-engine';
import { receivePush, type PushPorts } from '@/browser/alerts/receive-push';
import { Tray } from '@/browser/alerts/tray';
import { HOUR, SECOND } from '@/domain/primitives/time';
import { watchArrivals } from '@/engine/alerts/arrivals';
import { claimArrival } from '@/engine/alerts/own-notices';
import { syncInBackground } from '@/engine/sync/background';
import { sendAction } from '../support/api';
import { openDevice } from '../support/device';
import { translatorOf } from '../support/languages';
import { MockPushService } from '../support/push-service';
import { startWorkspace } from '../support/server';

/** The system's list. WebKit's never replaces by tag, and does not close what is under 30 seconds old. */
class MockRegistration {
  showing = [];
  /** Every call, as `[body, sound]`. */
  calls = [];
  isYoung = false;

  constructor(private engine: BrowserEngine) {}

  async showNotification(title, options) {
    const close = () => this.isYoung || (this.showing = this.showing.filter((other) => other !== notification));
    const notification = { title, ...structuredClone(options), close };
    if (this.engine !== 'webkit') this.showing = this.showing.filter(({ tag }) => tag !== options.tag);
    this.showing.push(notification);
    this.calls.push([options.body, options.silent ? 'silent' : 'sound']);
  }

  async getNotifications() {
    return [...this.showing];
  }

  get bodies() {
    return this.showing.map(({ body }) => body);
  }
}

/** A member's device with push, whose pushes wait at their service until the test delivers them. */
async function setUp(engine: BrowserEngine = 'chromium', translator = translatorOf('en')) {
  const service = await new MockPushService().start();
  onTestFinished(() => service.stop());
  const { server, owner, general } = await startWorkspace({ pushOrigins: [service.origin] });
  const member = await owner.invite('Member');
  const { endpoint, keys } = service.subscription;
  await member.call('mutation($subscription: PushSubscription) { setPushSubscription(subscription: $subscription) }', {
    subscription: { endpoint, ...keys, timeZone: 'UTC' },
  });
  const device = await openDevice(server, member);
  const { tab } = device;
  const system = new MockRegistration(engine);
  const locked = new Map<string, string>();
  const tray = new Tray(
    system,
    async () => translator,
    async () => locked,
    engine,
  );

  /** The push that this brings about. */
  const pushOf = async (work: Promise<unknown>) => {
    await work;
    await server.running.services.background.idle();
    return service.notices.splice(0).at(-1);
  };
  const deliver = (payload: unknown, ports: Partial<PushPorts> = {}) =>
    receivePush(
      {
        tray,
        clock: device.ports().clock,
        windows: [],
        currentStore: async () => tab.store,
        unsubscribe: async () => {},
        sync: async () => {},
        ...ports,
      },
      () => payload,
    );
  const sync = (timeBudget: number) => syncInBackground(device.ports(), { pull: true, timeBudget });
  const say = (text: string) => pushOf(owner.send(general, text));

  /** What a tab in the background makes of the messages that come from now on. */
  const listen = () => {
    const alerts = [];
    let work = Promise.resolve();
    watchArrivals(tab.view, (arrival) => {
      work = work.then(async () => void alerts.push((await claimArrival(tab.store, tab.view.get(), arrival))?.body));
    });
    return () => work.then(() => alerts.filter(Boolean));
  };
  const reaches = (channelId: string, position: number) =>
    expect.poll(() => tab.channel(channelId)?.hasHistory && tab.channel(channelId)?.latest?.position).toBe(position);
  const expectShowing = (bodies: string[]) =>
    expect.poll(() => tray.review(tab.store).then(() => system.bodies)).toEqual(bodies);

  return {
    server,
    owner,
    member,
    general,
    device,
    tab,
    system,
    tray,
    locked,
    pushOf,
    deliver,
    sync,
    say,
    listen,
    reaches,
    expectShowing,
  };
}

const clockTime = (offset: number) => new Date(Date.now() + offset).toTimeString().slice(0, 5);

test.each([
  ['Do not disturb', (commands) => commands.perform({ kind: 'setPresence', presence: 'dnd' }), []],
  [
    'muting',
    (commands, channelId) => commands.perform({ kind: 'muteChannel', channelId, muted: true }),
    [['@Member Look', 'sound']],
  ],
  [
    'quiet hours',
    async (commands) => {
      await commands.setSetting('notifications.quietHoursStart', clockTime(-HOUR));
      await commands.setSetting('notifications.quietHoursEnd', clockTime(HOUR));
      await commands.setSetting('notifications.quietHoursEnabled', true);
    },
    [],
  ],
  [
    'no sound and no preview',
    async (commands) => {
      await commands.setSetting('notifications.sound', false);
      await commands.setSetting('chat.messagePreview', false);
    },
    [
      ['New message', 'silent'],
      ['New message', 'silent'],
    ],
  ],
])('%s, chosen offline, applies to a push, whose message is stored all the same', async (_, choose, calls) => {
  const { device, tab, general, system, deliver, say } = await setUp();
  await device.goOffline();
  await choose(tab.commands, general);
  for (const text of ['Lunch', '@Member Look']) await deliver(await say(text));
  expect(system.calls).toEqual(calls);
  await expect.poll(() => tab.channel(general)?.unreadCount).toBe(2);
});

test('Do not disturb holds back a late push, but not once it has been ended elsewhere', async () => {
  const { member, device, tab, system, deliver, say } = await setUp();
  const late = await say('Late');
  await member.act({ kind: 'setPresence', presence: 'dnd' });
  await expect.poll(() => tab.view.get().presence).toBe('dnd');
  await device.goOffline();
  await deliver(late);
  await member.act({ kind: 'setPresence', presence: 'online' });
  await deliver(await say('Back'));
  expect(system.bodies).toEqual(['Back']);
  expect(system.calls).toHaveLength(1);
});

test('a message alerts once, whether a tab or its push is first, and an older push does not replace a newer', async () => {
  const { device, general, system, deliver, say, listen, reaches } = await setUp();
  const alerts = listen();
  const first = await say('Tab first');
  await reaches(general, 1);
  expect(await alerts()).toEqual(['Tab first']);
  await deliver(first);

  await device.goOffline();
  const [older, newer] = [await say('Older'), await say('Push first')];
  // Too long for a push to carry, so the tab learns of them later.
  for (const push of [newer, older, newer]) await deliver({ ...push, rows: [] });
  await device.goOnline();
  await reaches(general, 3);
  expect(await alerts()).toEqual(['Tab first']);
  expect(system.calls).toEqual([['Push first', 'sound']]);
});

test('a tab alerts to a mention before a deleted message, in a gap, and in a channel that one was added to', async () => {
  const { owner, member, general, device, tab, deliver, say, listen, reaches } = await setUp();
  const [deck, open] = [await owner.createChannel('deck', true), await owner.createChannel('open')];
  await owner.send(open, '@everyone Long ago');
  const alerts = listen();

  await device.goOffline();
  await owner.send(general, '@Member Look');
  await owner.delete(await owner.send(general, 'Gone'));
  await device.goOnline();
  await expect.poll(alerts).toEqual(['@Member Look']);

  await device.goOffline();
  await say('@Member In the gap');
  await deliver(await say('Pushed'), { windows: [{ focused: true }] });
  await expect.poll(alerts).toContain('Pushed');
  await device.goOnline();
  await expect.poll(alerts).toContain('@Member In the gap');

  await device.goOffline();
  await owner.act({ kind: 'setMember', channelId: deck, userId: member.id, member: true });
  for (const text of ['@Member Welcome', 'Later']) await owner.send(deck, text);
  await device.goOnline();
  await reaches(deck, 2);
  // What one finds on joining by oneself, or on fetching everything again, is not news.
  await tab.commands.perform({ kind: 'joinChannel', channelId: open });
  await reaches(open, 1);
  await tab.maintenance.resync();
  await owner.send(general, 'Last');
  await reaches(general, 5);
  expect(await alerts()).toEqual(['@Member Look', 'Pushed', '@Member In the gap', '@Member Welcome', 'Last']);
});

test('a mention’s notification stays beside later ones, and each follows its message', async () => {
  const { owner, member, general, system, deliver, say, expectShowing } = await setUp();
  const pushes = [await say('@Member Look'), await say('One'), await say('Two')];
  for (const push of pushes) await deliver(push);
  const [mention, one, two] = pushes.map(({ messageId }) => messageId);
  expect(system.bodies).toEqual(['@Member Look', 'Two']);

  await owner.delete(two);
  await expectShowing(['@Member Look', 'One']);
  await owner.edit(one, 'One, edited');
  await expectShowing(['@Member Look', 'One, edited']);
  await member.act({ kind: 'markRead', channelId: general, messageId: mention, position: 1 });
  await expectShowing(['One, edited']);
  expect(system.calls.slice(3).map(([, sound]) => sound)).toEqual(['silent', 'silent']);
  await owner.delete(one);
  await expectShowing([]);
});

test('with no tab, a deletion’s push withdraws without a link, and a later push’s sync withdraws what was read', async () => {
  const { owner, member, general, device, system, pushOf, deliver, sync, say } = await setUp();
  await device.goOffline();
  const secret = await say('A secret');
  await deliver(secret);
  await deliver(await pushOf(owner.delete(secret.messageId)));
  await deliver(secret);
  expect(system.bodies).toEqual([]);
  expect(system.calls).toHaveLength(1);

  const mention = await say('@Member Look');
  await deliver(mention);
  await member.act({ kind: 'markRead', channelId: general, messageId: mention.messageId, position: 2 });
  const later = await say('Later');
  await deliver(later, { sync: (budget) => (device.link.restore(), sync(budget)) });
  expect(system.bodies).toEqual(['Later']);
});

test('G9: notifications go with a channel, and with a sign-out from elsewhere', async () => {
  const { owner, member, system, pushOf, deliver, say, expectShowing } = await setUp();
  const deck = await owner.createChannel('deck', true);
  await owner.act({ kind: 'setMember', channelId: deck, userId: member.id, member: true });
  await deliver(await pushOf(owner.send(deck, 'Private')));
  await deliver(await say('Public'));
  await expectShowing(['Private', 'Public']);
  await owner.act({ kind: 'setMember', channelId: deck, userId: member.id, member: false });
  await expectShowing(['Public']);

  const late = await say('Late');
  await owner.call(`mutation { setActive(userId: "${member.id}", active: false) { id } }`);
  await expectShowing([]);
  await deliver(late);
  expect(system.calls).toHaveLength(2);
});

test.each([0, 5])(
  'a push from a restored server alerts, although its position had been read (%i other changes)',
  async (others) => {
    const { server, owner, general, device, tab, system, deliver, say, reaches } = await setUp();
    const restore = await server.backUp();
    await deliver(await say('Lost'));
    await reaches(general, 1);
    await tab.commands.markRead({ channelId: general, position: 1 });
    await device.goOffline();
    await restore();
    for (let index = 0; index < others; index++) await owner.createChannel(`other-${index}`);
    await deliver(await say('New'));
    expect(system.bodies).toEqual(['New']);
  },
);

test('WebKit is shown something for every push, with a sound and words only where they are due', async () => {
  const { device, tab, system, deliver, say } = await setUp('webkit');
  await device.goOffline();
  const push = await say('In use');
  await deliver(push, { windows: [{ focused: true }] });
  await tab.commands.perform({ kind: 'setPresence', presence: 'dnd' });
  await deliver(await say('Not now'));
  await deliver({ ...push, accountId: 'someone else' });
  await deliver({ from: 'a later release' });
  await deliver(push, { currentStore: () => Promise.reject(new Error('No storage')) });
  const unsubscribe = vi.fn(async () => {});
  await deliver(push, { currentStore: async () => null, unsubscribe });

  expect(system.calls).toEqual([['In use', 'silent'], ...Array(5).fill(['New messages', 'silent'])]);
  expect(system.bodies).toEqual(['New messages']);
  expect(unsubscribe).toHaveBeenCalledOnce();
});

test('notifications do not pile up in WebKit, once it lets them be closed', async () => {
  const { system, deliver, say, expectShowing } = await setUp('webkit');
  await deliver(await say('One'));
  await deliver(await say('Two'), { windows: [{ focused: true }] });
  expect(system.bodies).toEqual(['Two']);
  system.isYoung = true;
  await deliver(await say('Three'));
  expect(system.bodies).toEqual(['Two', 'Three']);
  system.isYoung = false;
  await expectShowing(['Three']);
});

test('Firefox is shown a placeholder only for a push that it would count against the subscription', async () => {
  const { device, tab, system, deliver, say } = await setUp('gecko');
  await device.goOffline();
  await tab.commands.perform({ kind: 'setPresence', presence: 'dnd' });
  await deliver(await say('With a tab'), { windows: [{ focused: false }] });
  expect(system.calls).toEqual([]);
  for (const text of ['One', 'Two']) await deliver(await say(text));
  expect(system.calls).toEqual([['New messages', 'silent']]);
  expect(system.bodies).toEqual(['New messages']);
});

test('a push is shown and over in time when the storage and the link both hang', async () => {
  const { tab, system, deliver, say } = await setUp();
  const push = await say('Sample');
  const never = () => new Promise(() => {});
  const store = { environment: tab.store.environment, read: never, write: never };
  // A clock on which only the deadlines that run out take time.
  let [now, shownAt] = [0, Infinity];
  const after = (delay, run) => {
    const timer = setImmediate(() => ((now += delay), run()));
    return () => clearImmediate(timer);
  };
  vi.spyOn(system, 'showNotification').mockImplementation(async () => void (shownAt = now));
  await deliver(push, { clock: { now: () => now, after }, currentStore: async () => store, sync: never });
  expect(shownAt).toBeLessThan(30 * SECOND);
  expect(now).toBeLessThan(60 * SECOND);
});

test('a push of the first release shows, and is withdrawn when its channel has been read', async () => {
  const { general, tab, deliver, say, reaches, expectShowing } = await setUp();
  await deliver({ ...(await say('Sample')), message: undefined });
  await reaches(general, 1);
  await expectShowing(['Sample']);
  await tab.commands.markRead({ channelId: general, position: 1 });
  await expectShowing([]);
});

test.each([
  ['AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Mobile Safari/537.36', 'chromium'],
  ['Gecko/20100101 Firefox/140.0', 'gecko'],
  ['AppleWebKit/605.1.15 (KHTML, like Gecko) CriOS/140.0 Mobile/15E148 Safari/604.1', 'webkit'],
  ['AppleWebKit/605.1.15 (KHTML, like Gecko) FxiOS/140.0 Mobile/15E148 Safari/605.1.15', 'webkit'],
])('%s is %s', (userAgent, engine) => expect(browserEngineOf(userAgent)).toBe(engine));

test('a push has English for older workers, and shows in the device’s language', async () => {
  const { owner, member, general, system, pushOf, deliver, say } = await setUp('chromium', translatorOf('fr'));
  await member.setSetting('chat.messagePreview', false);
  const pushed = await say('Secret');
  expect(pushed).toMatchObject({ title: 'Owner in general', body: 'New message' });
  await deliver(pushed);
  expect(system.showing).toMatchObject([
    { title: 'Owner dans general', body: 'Nouveau message', lang: 'fr', actions: [{ title: 'Répondre' }] },
  ]);

  const newer = await pushOf(owner.send(general, 'Later'));
  await deliver({ ...newer, body: 'New order', bodyPhrase: { key: 'notice.ofALaterRelease' } });
  expect(system.bodies).toEqual(['New order']);
});

test('a locked account’s notification says only whose it is, open or not, and stays until its owner has read it (G16)', async () => {
  const { owner, member, general, tab, system, tray, locked, pushOf, deliver, say, reaches, expectShowing } =
    await setUp();
  await deliver(await say('Before the lock'));
  locked.set(member.id, 'Amina');
  await expectShowing([]);

  const unsubscribe = vi.fn();
  const closed = { currentStore: async () => null, unsubscribe };
  const [ordinary, urgent] = ['New', 'Urgent'].map((kind) => `${kind} message. Open Waypost to read it.`);
  await deliver(await say('Bed 4 has a fever'));
  await deliver(await pushOf(owner.act({ ...sendAction(general, 'Bed 5 now'), urgent: true })), closed);
  await deliver(await pushOf(owner.delete(await owner.send(general, 'Withdrawn'))), closed);
  const last = await say('Bed 6 is asleep');
  await deliver(last, closed);
  await deliver({ ...last, accountId: owner.id }, closed);
  expect(system.calls.slice(1).map(([body]) => body)).toEqual([ordinary, urgent, ordinary]);
  expect(system.showing).toMatchObject([
    { title: expect.stringContaining('Amina'), body: urgent, requireInteraction: true },
    { body: ordinary, requireInteraction: false },
  ]);
  expect(JSON.stringify(system.showing)).not.toMatch(/Bed|Owner|general|actions/);
  expect(unsubscribe).not.toHaveBeenCalled();

  await reaches(general, 5);
  await expectShowing([urgent, ordinary]);
  await member.act({ kind: 'markRead', channelId: general, messageId: last.messageId, position: 5 });
  await expect.poll(() => tray.review(tab.store).then(() => system.bodies)).not.toContain(ordinary);
  locked.clear();
  await tray.review(null);
  expect(system.bodies).toEqual([]);
});
