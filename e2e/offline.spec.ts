import { anything, isBatch } from '../test/support/fault-proxy';
import { expect, test } from './support/fixtures';

test('G1, G5: offline messages wait with a count, then go through progress to complete @quick', async ({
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

test('G1, G2, G7: history, draft and a send under way survive a browser restart with no network, and it arrives once', async ({
  owner,
  general,
  open,
}) => {
  await owner.send(general, 'History');
  const device = await open(owner, { installed: true, persistent: true });
  const batch = device.link.hold(isBatch, 'before');
  await device.send('Interrupted');
  await batch.reached;
  await device.input.pressSequentially('Draft');
  // This read waits behind the write of each keystroke.
  expect(await device.countStored('drafts', owner.id)).toBe(1);

  await device.restartBrowser();
  device.link.cut();
  const restarted = await device.newTab();
  await restarted.expectTexts(['History', 'Interrupted']);
  await restarted.expectPending(1);
  await expect(restarted.input).toHaveValue('Draft');
  device.link.restore();
  await restarted.tellOnline();
  await restarted.expectStatus('Interrupted', 'sent');
  batch.release();
  await batch.answered;
  expect(await owner.texts(general)).toEqual(['History', 'Interrupted']);
});

test('G5: a device that was away for 1,200 messages catches up, and holds them all', async ({
  owner,
  member,
  general,
  open,
}) => {
  const device = await open(owner, { installed: true });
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

test('G7: after one page was visited, every route opens offline @quick', async ({ owner, general, open }) => {
  const deck = await owner.createChannel('deck');
  const id = await owner.send(general, 'Linked');
  const device = await open(owner, { installed: true });
  await device.goOffline();

  const headings = {
    '/': 'general',
    [`/chat/${deck}`]: 'deck',
    '/chat': 'deck',
    [`/chat/${general}?message=${id}`]: 'general',
    '/inbox': 'Inbox',
    '/saved': 'Saved',
    '/people': 'People',
    '/search': 'Search',
    '/settings': 'Settings',
    '/sign-in': 'Sign in to Waypost',
    '/join/token': 'Welcome to Waypost',
  };
  for (const [path, heading] of Object.entries(headings)) {
    await device.page.goto(device.url + path);
    await device.expectHeading(heading);
  }

  // An address with a query is one that Next.js would act on, as it starts and on the way back.
  await device.page.goto(`${device.url}/chat/${general}?open=new`);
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
  await device.page.reload();
  await device.expectHeading('general');
  await device.page.goto(`${device.url}/sign-in?next=/chat`);
  await expect(device.page).toHaveTitle(/^Sign in/);
});

test('G7: with every request hanging, the app starts, changes channel and writes before any has timed out', async ({
  owner,
  open,
}) => {
  await owner.send(await owner.createChannel('deck'), 'On deck');
  const device = await open(owner, { installed: true });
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
  const device = await open(owner, { fresh: true, prepare: (page) => page.clock.install() });
  device.link.stall();
  await member.send(general, 'Missed');
  await expect(async () => {
    await device.page.clock.fastForward(4_000);
    await expect(device.id('offline-indicator')).toBeVisible({ timeout: 200 });
  }).toPass({ intervals: [0], timeout: 40_000 });
  await device.goOnline();
  await expect(device.message('Missed')).toBeVisible();
});

test('status and sending follow the server, not navigator.onLine', async ({ owner, general, open }) => {
  const device = await open(owner, {
    prepare: (page) => page.addInitScript(() => Object.defineProperty(navigator, 'onLine', { value: false })),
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
  const device = await open(owner, { installed: true });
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
