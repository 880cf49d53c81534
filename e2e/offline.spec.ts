import { anything, isBatch } from '../test/support/fault-proxy';
import { expect, test } from './support/fixtures';

test('G1, G5: offline messages wait with a count, then go through progress to complete', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(owner);
  await device.context.setOffline(true);
  await device.expectOffline();
  await device.send('One');
  await device.expectStatus('One', 'pending');
  await device.expectPending(1);
  await device.send('Two', 'Three');
  await device.expectPending(3);

  const batch = device.link.hold(isBatch, 'before');
  await device.context.setOffline(false);
  await expect(device.id('sync-progress')).toBeVisible();
  await device.expectStatus('Three', 'sending');
  batch.release();
  await device.expectInSync();
  await expect(device.id('status-sent')).toHaveCount(3);
  expect(await owner.texts(general)).toEqual(['One', 'Two', 'Three']);
});

test('G1, G7: history, queue and draft survive a browser restart with no network', async ({ owner, general, open }) => {
  await owner.send(general, 'History');
  const device = await open(owner, { persistent: true });
  await device.installed();
  await device.goOffline();
  await device.send('Queued');
  await device.input.pressSequentially('Draft');
  // This read waits behind the write of each keystroke.
  expect(await device.countStored('drafts', owner.id)).toBe(1);

  const restarted = await device.restartBrowser();
  await restarted.expectTexts(['History', 'Queued']);
  await restarted.expectPending(1);
  await expect(restarted.input).toHaveValue('Draft');
  device.link.restore();
  await restarted.tellOnline();
  await restarted.expectInSync();
  expect(await owner.texts(general)).toEqual(['History', 'Queued']);
});

test('G2: a lost answer leaves one message', async ({ owner, general, open }) => {
  const device = await open(owner);
  device.link.muteSockets();
  device.link.on(isBatch, { lose: 'answer' }, 1);
  await device.send('Once');
  await device.expectStatus('Once', 'sent');
  await device.expectTexts(['Once']);
  expect(await owner.texts(general)).toEqual(['Once']);
});

for (const stage of ['before', 'after'] as const) {
  test(`G2: a server killed ${stage} applying a send leaves one message`, async ({ server, owner, general, open }) => {
    const device = await open(owner);
    device.link.muteSockets();
    const batch = device.link.hold(isBatch, stage, 1);
    await device.send('Once');
    await batch.reached;
    await server.kill();
    await device.goOffline();
    await device.expectPending(1);

    await server.start();
    await device.goOnline();
    await device.expectInSync();
    await device.expectTexts(['Once']);
    expect(await owner.texts(general)).toEqual(['Once']);
  });
}

test('G2: a browser that quits mid-request delivers once at its next start', async ({ owner, general, open }) => {
  const device = await open(owner, { persistent: true, serviceWorkers: 'block' });
  const batch = device.link.hold(isBatch, 'before');
  await device.send('Interrupted');
  await batch.reached;
  await device.context.close();
  device.link.restore();

  await (await device.restartBrowser()).expectStatus('Interrupted', 'sent');
  batch.release();
  await batch.answered;
  expect(await owner.texts(general)).toEqual(['Interrupted']);
});

test('G5: a device that was away for 1,200 messages catches up, and holds them all', async ({
  owner,
  member,
  general,
  open,
}) => {
  const device = await open(owner);
  await device.installed();
  await device.goOffline();
  const ids = await member.sendMany(general, 1200);
  await device.goOnline();
  await expect(device.page).toHaveTitle(/^\(999\+\)/);
  await device.expectInSync();
  await expect(device.message('Sample 1')).toBeInViewport();

  await device.goOffline();
  await device.button(/^Jump to latest/).click();
  await expect(device.message('Sample 1200')).toBeInViewport();
  await device.page.goto(`${device.url}/chat/${general}?message=${ids[499]}`);
  await expect(device.message('Sample 500')).toBeInViewport();
});

test('G7: after one page was visited, every route opens and reloads offline', async ({ owner, general, open }) => {
  const deck = await owner.createChannel('deck');
  const id = await owner.send(general, 'Linked');
  const device = await open(owner);
  await device.installed();
  await device.goOffline();

  const headings = {
    '/': 'general',
    [`/chat/${deck}`]: 'deck',
    '/chat': 'deck',
    [`/chat/${general}?message=${id}`]: 'general',
    '/settings': 'Settings',
    '/sign-in': 'Sign in to Waypost',
    '/join/token': 'Welcome to Waypost',
  };
  for (const [path, heading] of Object.entries(headings)) {
    await device.page.goto(device.url + path);
    await device.page.reload();
    await device.expectHeading(heading);
  }

  // An address with a query is one that Next.js would act on, as it starts and on the way back.
  await device.page.goto(`${device.url}/chat/${general}?open=search`);
  await expect(device.dialog).toBeVisible();
  await device.page.keyboard.press('Escape');
  await device.page.evaluate(() => (window.isSamePage = true));
  await device.channelLink('deck').click();
  for (const [step, heading] of [
    ['goBack', 'general'],
    ['goForward', 'deck'],
    ['goBack', 'general'],
  ] as const) {
    await device.page[step]();
    await device.expectHeading(heading);
    await expect(device.page).toHaveTitle(`${heading} · Waypost`);
  }
  expect(await device.page.evaluate(() => [window.isSamePage, location.search])).toEqual([true, '']);
  await device.page.goto(`${device.url}/sign-in?next=/chat`);
  await expect(device.page).toHaveTitle(/^Sign in/);
});

test('G7: with every request hanging, the app starts, changes channel and writes before any has timed out', async ({
  owner,
  open,
}) => {
  await owner.send(await owner.createChannel('deck'), 'On deck');
  const device = await open(owner);
  await device.installed();
  let timedOut = false;
  device.link.hold(anything, 'before');
  await device.page.reload();
  device.page.on('requestfailed', (request) => (timedOut ||= request.frame().url().includes('/chat/')));

  await device.channelLink('deck').click();
  await expect(device.message('On deck')).toBeVisible();
  await device.send('Written anyway');
  expect(timedOut).toBe(false);
  await device.expectOffline();
});

test('G5: a link that swallows bytes is noticed by the heartbeat, and the device catches up', async ({
  owner,
  member,
  general,
  open,
}) => {
  const device = await open(owner, { prepare: (context) => context.clock.install() });
  device.link.stall();
  await member.send(general, 'Missed');
  await expect(async () => {
    await device.page.clock.fastForward(4_000);
    await expect(device.id('offline-indicator')).toBeVisible({ timeout: 200 });
  }).toPass({ intervals: [0], timeout: 40_000 });
  await device.goOnline();
  await expect(device.message('Missed')).toBeVisible();
});

test('G5: after five minutes without the server, it is tried again within five seconds', async ({
  owner,
  member,
  general,
  open,
}) => {
  const device = await open(owner, { prepare: (context) => context.clock.install() });
  await device.goOffline();
  for (let round = 0; round < 12; round++) {
    const failed = device.page.waitForEvent('requestfailed');
    await device.page.clock.fastForward(25_000);
    await failed;
  }
  await member.send(general, 'Back');
  await expect(await device.openOutbox()).toContainText('No connection');
  device.link.restore();
  await expect(device.message('Back')).toBeVisible();
});

test('status and sending follow the server, not navigator.onLine', async ({ owner, general, open }) => {
  const device = await open(owner, {
    prepare: (context) => context.addInitScript(() => Object.defineProperty(navigator, 'onLine', { value: false })),
  });
  await device.page.evaluate(() => dispatchEvent(new Event('offline')));
  await device.send('Got through');
  await device.expectInSync();
  expect(await owner.texts(general)).toEqual(['Got through']);

  await device.goOffline();
  await device.page.evaluate(() => dispatchEvent(new Event('online')));
  await device.send('Did not');
  await device.expectStatus('Did not', 'pending');
  await device.expectOffline();
});

test('behind a portal nothing is marked sent, nothing of it is cached, and nobody is signed out', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(owner);
  await device.installed();
  device.link.on(anything, { answer: { status: 200, body: '<h1>Portal</h1>' } });
  await device.send('Patient');
  await device.page.evaluate(
    () => new Promise((resolve) => Object.assign(new Image(), { onerror: resolve, src: '/icons/icon-512.png' })),
  );
  await device.page.reload();
  await device.expectOffline();
  await device.expectPending(1);

  const cached = await device.page.evaluate(async () => {
    const opened = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
    const responses = (await Promise.all(opened.map((cache) => cache.matchAll()))).flat();
    return Promise.all(responses.map(async (response) => response.url + (await response.text()).slice(0, 20)));
  });
  expect(cached.join()).toContain('index.html');
  expect(cached.join()).not.toMatch(/<h1>Portal|graphql/);
  await device.goOnline();
  await device.expectInSync();
  expect(await owner.texts(general)).toEqual(['Patient']);
});

test('on plain HTTP chat works, through an outage too, and a notice says what needs HTTPS', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(owner, { host: 'waypost.test' });
  expect(
    await device.page.evaluate(() => ['serviceWorker' in navigator, 'locks' in navigator, 'randomUUID' in crypto]),
  ).toEqual([false, false, false]);
  await expect(device.page.getByText('need HTTPS')).toBeVisible();
  await device.send('Online');
  await device.goOffline();
  await device.send('Offline');
  await device.goOnline();
  await device.expectInSync();
  expect(await owner.texts(general)).toEqual(['Online', 'Offline']);
});
