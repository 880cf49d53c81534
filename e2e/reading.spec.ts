import { isCatchUp, isNamed } from '../test/support/fault-proxy';
import { expect, PHONE, test, type Device } from './support/fixtures';

/** The numbers of the "Sample" messages that are wholly on screen, once the list has kept still for a few frames. */
function samplesOnScreen(device: Device) {
  return device.id('message-list').evaluate(async (list) => {
    const tops: number[] = [];
    while (tops.length < 20 || new Set(tops.slice(-20)).size > 1) {
      await new Promise(requestAnimationFrame);
      tops.push(list.scrollTop);
    }
    const { top, bottom } = list.getBoundingClientRect();
    return [...list.querySelectorAll('[data-message-text]')]
      .filter((row) => row.getBoundingClientRect().top >= top && row.getBoundingClientRect().bottom <= bottom)
      .flatMap((row) => /Sample (\d+)/.exec(row.textContent)?.[1] ?? [])
      .map(Number);
  });
}

test('G12: someone comes back to a backlog, starts at its first message, sees their mention and answers offline', async ({
  owner,
  member,
  general,
  open,
}) => {
  await owner.sendMany(general, 60, 'Earlier');
  const device = await open(owner, { ...PHONE, installed: true });
  await device.page.goto('about:blank');
  await member.sendMany(general, 9, 'Opening');
  await member.send(general, 'Can you check the pump, @Owner?');
  await member.sendMany(general, 110);
  const unreadOnServer = async () => (await owner.channels())[0].unreadCount;

  await device.page.goto(device.url);
  await expect(device.message('Opening 1')).toBeInViewport();
  await expect(device.page.getByText('New messages', { exact: true })).toBeInViewport();
  await expect(device.messages.filter({ hasText: 'check the pump' })).toBeInViewport();
  const lastShown = (await samplesOnScreen(device)).at(-1)!;
  // The last rows lie under the button that leads to the end.
  await expect.poll(unreadOnServer).toBeLessThanOrEqual(110 - lastShown + 3);
  expect(await unreadOnServer()).toBeGreaterThanOrEqual(110 - lastShown);
  await expect(device.button(/^First of/)).toBeHidden();

  await device.id('message-list').evaluate((list) => list.scrollBy(0, 380));
  const place = await samplesOnScreen(device);
  await device.goOffline();
  await device.page.reload();
  await expect(device.message(`Sample ${place[1]}`)).toBeInViewport();
  expect([place[0], place[0]! - 1]).toContain((await samplesOnScreen(device))[0]);

  await device.input.fill('On my way');
  await device.id('send-button').tap();
  await expect(device.message('On my way')).toBeInViewport();
  const firstAtEnd = (await samplesOnScreen(device))[0]!;
  const skipped = device.button(/^First of \d+ new messages$/);
  const [bar, list] = [await skipped.boundingBox(), await device.id('message-list').boundingBox()];
  expect(bar!.y + bar!.height).toBeLessThanOrEqual(list!.y);

  await device.goOnline();
  await device.expectStatus('On my way', 'sent');
  expect(await unreadOnServer()).toBeGreaterThanOrEqual(110 - place.at(-1)! - 1);
  await skipped.tap();
  expect((await samplesOnScreen(device))[0]).toBeGreaterThan(place[0]!);
  expect((await samplesOnScreen(device))[0]).toBeLessThan(firstAtEnd);
  await device.button(/^Jump to latest/).tap();
  await device.button('Mark as read').tap();
  await expect.poll(unreadOnServer).toBe(0);
});

test('G12: a channel opens at its first unread, says what is on its way, and holds still under a burst', async ({
  owner,
  member,
  general,
  open,
}) => {
  const [deck, hold] = [await member.createChannel('deck'), await member.createChannel('hold')];
  await member.sendMany(deck, 260);
  await owner.join(hold);
  const device = await open(owner);
  const history = device.link.hold(isNamed('History'), 'before');
  await owner.join(deck);
  await device.channelLink('deck, 260 unread').click();
  await expect(device.page.getByText('Getting the messages')).toBeVisible();
  history.release();
  await expect(device.message('Sample 1')).toBeInViewport();
  await device.menu('Channel options', 'Mark as read');
  await expect(device.channelLink('deck')).toHaveAccessibleName('deck');

  await device.channelLink('general').click();
  await member.sendMany(general, 60);
  await expect(device.button(/^Jump to latest/)).toBeVisible();
  expect((await samplesOnScreen(device))[0]).toBe(1);

  await device.goOffline();
  // The first few changes come with the probe, ahead of the catch-up.
  await member.sendMany(deck, 10, 'Later');
  await member.sendMany(hold, 30);
  await device.channelLink('hold').click();
  await expect(device.page.getByText('Any that were written arrive once you are online')).toBeVisible();
  device.link.restore();
  const catchUp = device.link.hold(isCatchUp, 'before');
  await device.tellOnline();
  await expect(device.page.getByText('Any messages are on their way')).toBeVisible();
  catchUp.release();
  await expect(device.message('Sample 1')).toBeInViewport();
  await expect(device.page.getByText('Welcome to')).toBeHidden();
});

test('G12: a catch-up under an open channel stays at its start, says when it was cut off, and hides no mention', async ({
  owner,
  member,
  general,
  open,
}) => {
  await owner.sendMany(general, 40, 'Earlier');
  // Tall enough for the catch-up's first part, with the note under it.
  const device = await open(owner, { viewport: { width: 1280, height: 780 } });
  await device.goOffline();
  await member.sendMany(general, 30);
  await member.send(general, `${'A line of a log\n'.repeat(70)}Shut the valve, @Owner`);
  device.link.restore();
  const rest = device.link.hold(isCatchUp, 'before');
  await device.tellOnline();
  await expect(device.message('Sample 1')).toBeInViewport();
  await expect(device.channelLink('general')).toHaveAccessibleName('general');
  await device.goOffline();
  await expect(device.page.getByText('More may follow once you are online')).toBeInViewport();

  rest.release();
  await device.goOnline();
  await expect(device.button(/^Jump to latest \d+ unread/)).toBeVisible();
  expect((await samplesOnScreen(device))[0]).toBe(1);

  const list = device.id('message-list');
  const log = device.messages.filter({ hasText: 'A line of a log' });
  for (let step = 0; step < 3; step++) {
    await list.evaluate((list) => list.scrollBy(0, 400));
    await samplesOnScreen(device);
  }
  await expect(device.channelLink('general')).toHaveAccessibleName('general, 1 unread, mentions you');
  const { y } = (await log.boundingBox())!;
  await device.page.reload();
  // The "new" line has moved to this message, and adds to its row.
  await expect.poll(async () => Math.abs(((await log.boundingBox())?.y ?? 0) - y)).toBeLessThan(50);
  await samplesOnScreen(device);
  await list.evaluate((list) => list.scrollBy(0, list.scrollHeight));
  await expect(device.channelLink('general')).toHaveAccessibleName('general');
});
