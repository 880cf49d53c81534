import { operation, sendAction } from '../test/support/api';
import { isNamed } from '../test/support/fault-proxy';
import { expect, PHONE, test, type Device } from './support/fixtures';

/** Where a row is, once it has kept still for a few frames. */
function settledTop(device: Device, text: string) {
  return device.message(text).evaluate(async (row) => {
    const tops: number[] = [];
    while (tops.length < 15 || new Set(tops.slice(-15)).size > 1) {
      await new Promise(requestAnimationFrame);
      tops.push(row.getBoundingClientRect().top);
    }
    return tops.at(-1)!;
  });
}

test('the row being read stays put while an older page and twenty new messages arrive', async ({
  owner,
  member,
  open,
}) => {
  const deck = await member.createChannel('deck');
  const ids = await member.sendMany(deck, 260);
  const device = await open(owner);
  const older = device.link.hold(isNamed('History'), 'before');
  await owner.join(deck);
  await expect(device.channelLink('deck')).toHaveAccessibleName('deck, 260 unread');
  await owner.act({ kind: 'markRead', channelId: deck, messageId: ids.at(-1), position: 260 });
  await expect(device.channelLink('deck')).toHaveAccessibleName('deck');
  await device.channelLink('deck').click();
  await expect(device.message('Sample 260')).toBeInViewport();
  expect(await device.messages.count()).toBeLessThan(55);

  await device.id('message-list').hover();
  await device.page.mouse.wheel(0, -100_000);
  await expect(device.page.getByText('Getting older messages')).toBeVisible();
  const before = await settledTop(device, 'Sample 205');
  older.release();
  await expect(device.message('Sample 200')).toBeAttached();
  await member.sendMany(deck, 20, 'New');
  await expect(device.button('20 new messages')).toBeVisible();
  expect(Math.abs((await settledTop(device, 'Sample 205')) - before)).toBeLessThanOrEqual(2);

  await device.button('20 new messages').click();
  await expect(device.message('New 1')).toBeInViewport();
});

test('G12: what shows on the way to a link stays unread, and the "new" line stays at the start of a backlog', async ({
  owner,
  member,
  general,
  open,
}) => {
  const deck = await member.createChannel('deck');
  const ids = await member.sendMany(deck, 260);
  const device = await open(owner);
  device.link.hold(isNamed('History'), 'before');
  await owner.join(deck);
  await expect(device.channelLink('deck')).toHaveAccessibleName('deck, 260 unread');
  const lookUp = device.link.hold(isNamed('MessagePosition'), 'before');
  await device.page.goto(`${device.url}/chat/${deck}?message=${ids[19]}`);
  await settledTop(device, 'Sample 260');
  await settledTop(device, 'Sample 260');
  await expect(device.channelLink('deck')).toHaveAccessibleName('deck, 260 unread');
  lookUp.release();

  await device.channelLink('general').click();
  for (const batch of ['First', 'Second']) {
    await member.sendMany(general, 4, batch);
    await expect(device.message(`${batch} 4`)).toBeInViewport();
    await expect.poll(async () => (await owner.channels())[0].unreadCount).toBe(0);
  }
  await expect(device.page.getByText('New messages', { exact: true }).locator('..')).toContainText('First 1');
});

test('scrolling reaches the first of 700 messages and comes back', async ({ owner, general, open }) => {
  await owner.sendMany(general, 700);
  const device = await open(owner);
  await device.id('message-list').hover();
  for (const [direction, text] of [
    [-1, 'Sample 1'],
    [1, 'Sample 700'],
  ] as const) {
    await expect(async () => {
      await device.page.mouse.wheel(0, direction * 2500);
      await expect(device.message(text)).toBeInViewport({ timeout: 100 });
    }).toPass({ intervals: [0], timeout: 40_000 });
  }
  await device.send('At the end');
  await expect(device.message('At the end')).toBeInViewport();
});

test('a link to a message on the device opens there, and not by way of the channel’s end', async ({
  owner,
  general,
  open,
}) => {
  const deck = await owner.createChannel('deck');
  const ids = await owner.sendMany(deck, 460);
  const device = await open(owner);
  await expect.poll(() => device.countStored('pages', owner.id)).toBe(6);
  await owner.send(general, `${device.url}/chat/${deck}?message=${ids[149]}`);

  const everShown = await device.noteTexts();
  await device.page.getByRole('link', { name: /in .*deck.*Sample 150/ }).click();
  await expect(device.message('Sample 150')).toBeInViewport();
  expect(await everShown()).not.toContain('Sample 460');

  await device.button('Jump to latest').click();
  await device.page.reload();
  await expect(device.message('Sample 460')).toBeInViewport();

  await device.page.goto(`${device.url}/chat/${deck}?message=${ids[419]}`);
  await expect(device.message('Sample 420')).toBeInViewport();
  await expect(async () => {
    await device.id('message-list').evaluate((list) => list.scrollBy(0, 500));
    await expect(device.page).toHaveURL(`${device.url}/chat/${deck}`, { timeout: 150 });
  }).toPass({ timeout: 15_000 });
});

test('channels are browsed, joined and left, each with its unread count and draft', async ({ owner, member, open }) => {
  const deck = await owner.createChannel('deck');
  const device = await open(member);
  await device.input.fill('Draft for general');
  await device.button('Browse channels').click();
  await device.button('Join deck').click();
  await expect(device.input).toHaveValue('');
  await device.input.fill('Draft for deck');
  await device.channelLink('general').click();
  await expect(device.channelLink('deck')).toBeVisible();
  await owner.sendMany(deck, 2);
  await expect(device.channelLink('deck')).toHaveAccessibleName('deck, 2 unread, draft');

  await device.page.reload();
  await expect(device.input).toHaveValue('Draft for general');
  await device.channelLink('deck').click();
  await expect(device.input).toHaveValue('Draft for deck');
  await expect(device.page.getByText('New messages')).toBeVisible();
  await expect(device.channelLink('deck')).toHaveAccessibleName('deck');

  await device.menu('Channel options', 'Leave channel');
  await device.button('Leave').click();
  await expect(device.channelLink('deck')).toBeHidden();
  await expect.poll(() => member.channels()).toContainEqual(expect.objectContaining({ id: deck, joined: false }));
});

test('a phone shows one pane at a time, and a long press opens a message’s actions', async ({
  owner,
  general,
  open,
}) => {
  await owner.send(general, 'Press me');
  const device = await open(owner, PHONE);
  await expect(device.page.getByRole('navigation')).toBeHidden();
  await device.button(/^Back/).tap();
  await expect(device.input).toBeHidden();
  await device.expectPending(0);
  await device.page.getByRole('link', { name: /^general/ }).tap();

  const devtools = await device.context.newCDPSession(device.page);
  const choose = async (name: string) => {
    const touchPoints = [{ x: 250, y: (await settledTop(device, 'Press me')) + 20 }];
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
    await expect(device.page.getByRole('menu')).toBeVisible();
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await device.page.getByRole('menuitem', { name }).tap();
  };
  await choose('React with 👍');
  await expect(device.button(/👍 from/)).toBeVisible();
  await choose('Edit');
  await device.button('Cancel').tap();
  await expect(device.message('Press me')).toBeFocused();
  await choose('Delete');
  await device.dialog.getByRole('button', { name: 'Delete' }).tap();
  await expect(device.id('message-list')).toBeFocused();

  for (const name of [/^Back/, 'Send', 'Channel options']) {
    const box = (await device.button(name).boundingBox())!;
    expect(Math.min(box.width, box.height)).toBeGreaterThanOrEqual(44);
  }
});

test('a new message leaves the rows above the screen in the page, and the end stays in view when a narrower window makes the rows wrap', async ({
  owner,
  general,
  open,
}) => {
  const prefix = 'Some ordinary words in a sentence. '.repeat(4).trim();
  await owner.sendMany(general, 60, prefix);
  const device = await open(owner);
  await settledTop(device, `${prefix} 60`);
  const dropped = await device.id('message-list').evaluateHandle((list) => {
    const rows: Node[] = [];
    const observer = new MutationObserver((changes) => rows.push(...changes.flatMap((each) => [...each.removedNodes])));
    observer.observe(list.lastElementChild!, { childList: true });
    return rows;
  });
  const newest = `${prefix} 61`;
  await owner.send(general, newest);
  await settledTop(device, newest);
  expect(await dropped.evaluate((rows) => rows.length)).toBeLessThanOrEqual(1);

  for (const width of [390, 1200, 600]) {
    await device.page.setViewportSize({ width, height: 720 });
    await settledTop(device, newest);
    await expect(device.message(newest)).toBeInViewport({ ratio: 0.9 });
  }
});

test('among rows of mixed heights, the first frame has the newest, and a place does not creep', async ({
  owner,
  general,
  open,
}) => {
  const texts = Array.from({ length: 100 }, (_, index) => `Sample ${index}${'\nline'.repeat((index * 7) % 5)}`);
  await owner.apply(texts.map((text) => operation(sendAction(general, text))));
  const device = await open(owner, { path: `/chat/${await owner.createChannel('deck')}` });
  const firstFrame = await device.page.evaluateHandle(() => ({
    newest: (async () => {
      const rows = () => [...document.querySelectorAll('[data-message-text]')];
      const shown = () => rows().filter((row) => row.checkVisibility({ visibilityProperty: true }));
      while (shown().length === 0) await new Promise(requestAnimationFrame);
      return shown().at(-1).textContent;
    })(),
  }));
  await device.channelLink('general').click();
  expect(await firstFrame.evaluate(({ newest }) => newest)).toContain('Sample 99');

  const settledFirstRow = () =>
    device.id('message-list').evaluate(async (list) => {
      for (let frame = 0; frame < 15; frame++) await new Promise(requestAnimationFrame);
      const rows = [...list.querySelectorAll('[data-message-text]')];
      return rows.find((row) => row.getBoundingClientRect().top > list.getBoundingClientRect().top)?.textContent;
    });
  const comeBack = async () => {
    for (const name of ['deck', 'general']) await device.channelLink(name).click();
    await expect(device.messages.first()).toBeVisible();
    return settledFirstRow();
  };
  for (const distance of [777, 501]) {
    await device.id('message-list').evaluate((list, distance) => list.scrollBy(0, -distance), distance);
    await settledFirstRow();
    const place = await comeBack();
    expect([await comeBack(), await comeBack()]).toEqual([place, place]);
  }
});

test('a place in history outlives a change of channel, an open edit a reload too, and typing goes on after a reaction', async ({
  owner,
  general,
  open,
}) => {
  await owner.sendMany(general, 150);
  await owner.createChannel('deck');
  const device = await open(owner, { permissions: ['clipboard-read', 'clipboard-write'] });
  await device.react('Sample 149', 'anchor');
  await expect(device.message('Sample 149')).toContainText('⚓');
  await expect(device.input).toBeFocused();
  await device.act('Sample 148', 'Edit');
  await device.id('edit-input').fill('Half rewritten');

  const reading = 'Sample 90';
  await expect(async () => {
    await device.id('message-list').evaluate((list) => list.scrollBy(0, -200));
    await expect(device.message(reading)).toBeInViewport({ timeout: 150 });
  }).toPass({ intervals: [0] });
  for (const name of ['deck', 'general']) await device.channelLink(name).click();
  await expect(device.message(reading)).toBeInViewport();
  await device.button('Jump to latest').click();
  await expect(device.id('edit-input')).toHaveValue('Half rewritten');

  await device.page.reload();
  await expect(device.id('edit-input')).toHaveValue('Half rewritten');
  await expect(device.id('edit-input')).toBeFocused();
  await device.page.keyboard.type('!');
  await expect(device.id('edit-input')).toHaveValue('Half rewritten!');
  await device.page.keyboard.press('Backspace');
  await device.menu('Account', 'Sign out');
  await expect(device.dialog).toContainText('1 unfinished edit');
  await device.dialog.getByRole('button', { name: 'Copy the unsent text' }).click();
  await expect.poll(() => device.page.evaluate(() => navigator.clipboard.readText())).toBe('Half rewritten');
  await device.page.keyboard.press('Escape');
  await device.id('save-edit').click();
  await expect(device.id('edit-input')).toBeHidden();
  await device.page.reload();
  await expect(device.message('Half rewritten')).toBeVisible();
  await expect(device.id('edit-input')).toBeHidden();
});
