import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { expect, PHONE, test } from './support/fixtures';

test('Markdown becomes elements offline, names and emoji complete, and a permalink previews', async ({
  owner,
  member,
  general,
  open,
}) => {
  await owner.createChannel('deck');
  await member.send(general, 'The original');
  const device = await open(owner, { installed: true, permissions: ['clipboard-read', 'clipboard-write'] });
  await device.goOffline();
  await device.page.reload();
  await device.act('The original', 'More actions');
  await device.page.getByRole('menuitem', { name: 'Copy link' }).click();
  await device.channelLink('deck').click();

  await device.input.fill('**Bold** <i>as typed</i>\n- item');
  await device.input.press('Enter');
  await expect(device.messages.locator('strong, li, i')).toHaveText(['Bold', 'item']);
  for (const typed of ['@mem', '#gen', ':anch']) {
    await device.input.pressSequentially(typed);
    await expect(device.page.getByRole('option').first()).toBeVisible();
    await device.input.press('Enter');
  }
  await device.input.pressSequentially(':ship: ');
  await expect(device.input).toHaveValue('@Member #general ⚓ 🚢 ');
  await device.input.press('ControlOrMeta+V');
  await device.input.press('Enter');
  await expect(device.page.getByRole('link', { name: '#general' })).toBeVisible();
  const preview = device.page.getByRole('link', { name: /Member.* in .*general.*The original/ });
  await preview.click();
  await expect(device.message('The original')).toBeInViewport();

  await device.openSettings();
  for (const key of ['chat.emojiSuggestions', 'chat.linkPreviews']) await device.setting(key).click();
  await device.channelLink('deck').click();
  await expect(device.messages).toHaveCount(2);
  await expect(preview).toBeHidden();
  await device.input.pressSequentially(':ship:');
  await expect(device.input).toHaveValue(':ship:');
});

test('Enter leaves a whole name and an emoticon as they are, and the switcher puts a person before their group', async ({
  owner,
  member,
  general,
  open,
}) => {
  const longer = await owner.invite('Member No Two');
  await member.message([owner.id, longer.id], 'To the group');
  const device = await open(owner);
  await device.input.pressSequentially(':anch');
  await expect(device.page.getByRole('option').first()).toBeVisible();
  await device.input.clear();
  const texts = ['Thanks @member', 'Fine :-P'];
  for (const text of texts) await device.input.pressSequentially(`${text}\n`);
  await expect.poll(() => owner.texts(general)).toEqual(texts);
  await device.input.pressSequentially('@Member');
  await device.input.press('Tab');
  await device.input.pressSequentially('(@Member no t\n');
  await expect(device.input).toHaveValue('@Member (@Member No Two ');

  await device.page.keyboard.press('ControlOrMeta+K');
  await device.page.getByRole('combobox').fill('mem two');
  await expect(device.page.getByRole('option').first()).toHaveText('Member No Two');
  await device.page.getByRole('combobox').fill('Mem');
  await expect(device.page.getByRole('option')).toHaveText([
    'Member',
    'Member No Two',
    /^Member, Member No Two/,
    /^Search/,
  ]);
  await device.page.keyboard.press('Enter');
  await expect(device.page.getByRole('heading', { level: 1 })).toHaveText('Member');
  await device.input.fill('Not yet');
  await device.channelLink('general').click();
  await expect(device.page.getByRole('link', { name: 'Member, draft' })).toBeVisible();
});

test('an emoji code that is typed before the emoji have loaded is still completed', async ({ owner, open }) => {
  let letLoad!: () => void;
  const mayLoad = new Promise<void>((resolve) => (letLoad = resolve));
  const { page, input } = await open(owner, {
    prepare: (page) =>
      page.route('**/*.js', async (route) => {
        const response = await route.fetch();
        if ((await response.text()).includes('Reset to defaults')) await mayLoad;
        await route.fulfill({ response });
      }),
  });
  await input.pressSequentially(':anch');
  letLoad();
  await expect(page.getByRole('option').first()).toContainText(':anchor:');
});

test.describe('with link previews turned on', () => {
  test.use({
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    serverEnv: async ({}, use) => {
      const site = createServer((_, response) =>
        response.setHeader('content-type', 'text/html').end('<title>Tide tables</title>'),
      );
      await new Promise<void>((listening) => site.listen(0, '127.0.0.1', listening));
      const MOCK_SITE_PORT = String((site.address() as AddressInfo).port);
      await use({
        LINK_PREVIEWS: 'on',
        MOCK_SITE_PORT,
        NODE_OPTIONS: `--import=${resolve('e2e/support/mock-internet.js')}`,
      });
      site.close();
    },
  });

  test('an outside link gets a card', async ({ owner, open }) => {
    const device = await open(owner);
    await device.send('http://tides.example/today');
    await expect(device.page.getByRole('link', { name: 'tides.example Tide tables' })).toHaveAttribute(
      'rel',
      /noopener/,
    );
  });
});

test('Enter that picks a word in an input method sends nothing, in any field', async ({ owner, general, open }) => {
  await owner.send(general, 'Original');
  const device = await open(owner);
  const devtools = await device.context.newCDPSession(device.page);
  const pickWord = async () => {
    await devtools.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 13 });
    await devtools.send('Input.insertText', { text: '日' });
    // As Safari does: after the composition has ended, with the key code of one.
    await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  };

  await pickWord();
  await expect(device.input).toHaveValue('日');
  await device.act('Original', 'Edit');
  await pickWord();
  await expect(device.id('edit-input')).toHaveValue('Original日');
  await device.page.keyboard.press('ControlOrMeta+K');
  await device.page.getByRole('combobox').fill('');
  await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await expect(device.dialog).toBeVisible();
  await device.expectPending(0);
  expect(await owner.texts(general)).toEqual(['Original']);
});

test('on a phone, unruly text stays in its row and direction, and a keyboard hides nothing that matters', async ({
  owner,
  general,
  open,
}) => {
  await owner.act({ kind: 'setName', name: '\u202Eمالك' });
  await owner.sendMany(general, 30);
  const texts = [`e${'\u0301'.repeat(200)}`, 'w'.repeat(2000), 'مرحبا hello!', 'hello مرحبا!'];
  for (const text of texts) await owner.send(general, text);
  const device = await open(owner, PHONE);

  const boxes = device.page.locator('.prose-text');
  await expect(boxes.last()).toHaveCSS('direction', 'ltr');
  await expect(boxes.nth(-2)).toHaveCSS('direction', 'rtl');
  expect(
    await boxes.evaluateAll((all) =>
      all.every((box) => box.getBoundingClientRect().right <= 360 && getComputedStyle(box).overflow === 'clip'),
    ),
  ).toBe(true);
  expect(await device.id('message-list').evaluate((list) => list.scrollWidth)).toBe(360);
  expect(await device.messages.last().getAttribute('aria-label')).toBe('مالك');

  await device.page.evaluate(() => {
    Object.defineProperty(visualViewport, 'height', { value: 400 });
    visualViewport!.dispatchEvent(new Event('resize'));
  });
  for (const part of [device.input, device.id('send-button'), device.messages.last()]) {
    await expect
      .poll(() => part.evaluate((element) => element.getBoundingClientRect().bottom))
      .toBeLessThanOrEqual(400);
    await expect(part).toBeInViewport();
  }

  // That keyboard has no Shift for a new line, so its Enter does not send.
  await device.input.pressSequentially('First\nSecond');
  await expect(device.input).toHaveValue('First\nSecond');
  await device.input.fill(Array.from({ length: 200 }, (_, line) => `Line ${line}`).join('\n'));
  await device.id('send-button').tap();
  const long = device.messages.filter({ hasText: 'Line 199' });
  const height = async () => (await long.boundingBox())!.height;
  await expect(long.getByTestId('status-sent')).toBeAttached();
  expect(await height()).toBeLessThan(500);
  await device.button('Show all').tap();
  await expect.poll(height).toBeGreaterThan(4_000);
  await expect(device.button('Jump to latest')).toBeVisible();
  expect((await long.boundingBox())!.y).toBeGreaterThan(0);

  await device.button(/^Back/).tap();
  await device.channelLink('general').tap();
  await expect.poll(height).toBeGreaterThan(4_000);
  await device.input.press('ArrowUp');
  await expect.poll(() => device.id('edit-input').evaluate((field) => field.scrollTop)).toBeGreaterThan(4_000);
});

test('a completion can be undone, works in an edit, and fits above a phone’s keyboard', async ({
  owner,
  member,
  general,
  open,
}) => {
  await member.send(general, 'Hello');
  const device = await open(owner);
  await device.input.pressSequentially('Ask @mem');
  await device.input.press('Tab');
  await expect(device.input).toHaveValue('Ask @Member ');
  await device.input.press('ControlOrMeta+Z');
  await expect(device.input).toHaveValue('Ask @mem');

  await device.send('Ask');
  await device.act('Ask', 'Edit');
  await device.page.keyboard.type(' @mem');
  await device.page.keyboard.press('Enter');
  await device.page.keyboard.type(':ship:');
  await expect(device.id('edit-input')).toHaveValue('Ask @Member 🚢');
  await device.page.keyboard.press('ControlOrMeta+Z');
  await expect(device.id('edit-input')).toHaveValue('Ask @Member :ship:');
  await device.id('edit-input').fill('Ask :sm');
  await device.id('save-edit').click();
  await device.expectTexts(['Hello', 'Ask :sm']);

  await device.page.setViewportSize({ width: 390, height: 340 });
  await device.input.fill(`${'Line\n'.repeat(8)}:sm`);
  const chosen = device.page.getByRole('option', { selected: true });
  await expect(chosen).toBeInViewport({ ratio: 0.9 });
  await device.input.press('ArrowUp');
  await expect(chosen).toBeInViewport({ ratio: 0.9 });
});

test('each line keeps its indentation and its direction, and times follow the device to another zone', async ({
  owner,
  general,
  open,
}) => {
  for (const text of ['Hello\nשלום!', '**Hello**\nשלום!', '- Hello\n- שלום!']) await owner.send(general, text);
  const device = await open(owner);
  await expect(device.messages.locator('li')).toHaveCount(2);
  const endsOnTheLeft = await device.page.locator('[data-message-text]').evaluateAll((texts) =>
    texts.map((text) => {
      let last: Node = text;
      while (last.lastChild) last = last.lastChild;
      const leftOf = (fromEnd: number) => {
        const range = new Range();
        range.setStart(last, last.textContent!.length - fromEnd);
        range.setEnd(last, last.textContent!.length - fromEnd + 1);
        return range.getBoundingClientRect().left;
      };
      return leftOf(1) < leftOf(2);
    }),
  );
  expect.soft(endsOnTheLeft).toEqual([true, true, true]);

  await device.input.fill('\n  a_b\n  c\n');
  await device.input.press('Enter');
  await expect.poll(() => owner.texts(general)).toHaveLength(4);
  expect.soft((await owner.texts(general))[3]).toBe('  a_b\n  c');
  await device.input.press('ArrowUp');
  await device.id('edit-input').fill('\ta_b\n  c');
  await device.id('save-edit').click();
  await expect(device.messages.last()).toContainText('(edited)');
  expect.soft(await device.page.locator('[data-message-text]').last().innerText()).toBe('\ta_b\n  c');

  const time = device.messages.locator('time').first();
  const written = new Date((await time.getAttribute('datetime'))!);
  const devtools = await device.context.newCDPSession(device.page);
  await devtools.send('Emulation.setTimezoneOverride', { timezoneId: 'Asia/Kathmandu' });
  await device.page.evaluate(() => dispatchEvent(new Event('focus')));
  const there = written.toLocaleTimeString('en', { timeZone: 'Asia/Kathmandu', timeStyle: 'short' });
  await expect(time).toContainText(/:\d\d/.exec(there)![0]);
});

test('a thread’s composer has its own draft, files and typing, and calls only the namesake who was picked', async ({
  owner,
  general,
  open,
}) => {
  const [nurse, cook] = [await owner.invite('Nurse'), await owner.invite('Cook')];
  for (const person of [nurse, cook]) await person.act({ kind: 'setName', name: 'Ana Paz' });
  const revision = { base: { value: '', version: {} }, dot: { deviceId: randomUUID(), counter: 1 } };
  await cook.act({ kind: 'setSetting', key: 'profile.site', value: 'Galley', ...revision });
  const root = await owner.send(general, 'Root');
  const device = await open(owner, { path: `/chat/${general}?thread=${root}` });
  const { page } = device;
  const [pane, reply] = [device.id('thread-pane'), device.id('thread-input')];
  const alsoInChannel = pane.getByRole('checkbox', { name: 'Also send to the channel' });

  await reply.pressSequentially('@ana paz');
  await page.getByRole('option').filter({ hasNotText: 'Galley' }).click();
  await reply.pressSequentially('and @an');
  await page.getByRole('option').filter({ hasText: 'Galley' }).click();
  await alsoInChannel.check();
  await page.getByTestId('message-list').first().getByText('Root').click();
  await page.keyboard.type('Elsewhere');
  await pane
    .getByTestId('message')
    .getByText('Root')
    .evaluate((target) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['menu'], 'menu.txt'));
      target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    });
  await expect(pane.getByText('4 B')).toBeVisible();
  await expect
    .poll(() => page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true }))))
    .toBe(true);

  await page.reload();
  await expect(device.input).toHaveValue('Elsewhere');
  await expect(reply).toHaveValue('@Ana Paz and @Ana Paz (Galley) ');
  await expect(device.button('Remove menu.txt')).toHaveCount(1);
  await expect(alsoInChannel).toBeChecked();
  // The page is left before the reply is saved, so the next one has to send it.
  await device.holdUpStorage(owner.id);
  await reply.press('Enter');
  await expect(alsoInChannel).not.toBeChecked();
  await page.reload();
  await expect.poll(() => owner.messages(general)).toMatchObject([{}, { attachments: [{ name: 'menu.txt' }] }]);
  await expect(page.getByRole('button', { name: '@Ana Paz (Galley)' })).toHaveCount(2);

  await nurse.act({ kind: 'setName', name: 'Ana Ruiz' });
  await expect(pane.locator('[data-message-text]').last()).toHaveText('@Ana Ruiz and @Ana Paz (Galley)');
  await pane.getByRole('button', { name: '@Ana Paz (Galley)' }).click();
  await expect(device.dialog).toContainText('Galley');
});

test('formatting toggles and can be undone, and pasted cells become a table that scrolls inside its message', async ({
  owner,
  open,
}) => {
  const device = await open(owner);
  const { page, input } = device;
  await input.pressSequentially('Fuel');
  await input.press('ControlOrMeta+A');
  await device.button('Bold').click();
  await input.press('ControlOrMeta+I');
  await expect(input).toHaveValue('**_Fuel_**');
  await input.press('ControlOrMeta+B');
  await expect(input).toHaveValue('_Fuel_');
  await input.press('ControlOrMeta+Z');
  await expect(input).toHaveValue('**_Fuel_**');

  await input.fill('## Stock');
  await input.evaluate((field) => {
    const rows = [Array(8).fill('Tank'), Array(8).fill('1 | 2')];
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', rows.map((cells) => cells.join('\t')).join('\n'));
    clipboardData.setData('text/html', `<table>${rows.map((cells) => `<tr><td>${cells.join('<td>')}`).join('')}`);
    field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await input.press('Enter');
  await page.setViewportSize(PHONE.viewport);
  await expect(device.messages.getByRole('heading')).toHaveText('Stock');
  await expect(device.messages.getByRole('cell')).toHaveText(Array(8).fill('1 | 2'));
  const last = device.messages.getByRole('cell').last();
  await expect(last).not.toBeInViewport();
  await last.scrollIntoViewIfNeeded();
  await expect(last).toBeInViewport();
  expect(await device.id('message-list').evaluate((list) => list.scrollWidth)).toBe(360);
});
