import { expect, PHONE, test } from './support/fixtures';

test('each appearance setting changes the look, from the first paint on, and a reset undoes them on the server too', async ({
  owner,
  general,
  open,
}) => {
  await owner.send(general, 'Sample');
  const device = await open(owner);
  const settings = await device.newTab('/settings');
  const { page } = device;
  const root = page.locator('html');
  await device.input.fill('So that Send is in the accent');

  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(root).toHaveCSS('color-scheme', 'dark');
  await settings.setting('theme.colorScheme').selectOption('light');
  await expect(root).toHaveCSS('color-scheme', 'light');
  await settings.setting('theme.preset').selectOption('harbor');
  await expect(device.id('send-button')).toHaveCSS('background-color', 'rgb(28, 88, 196)');
  await settings.setting('theme.customColors.accent').fill('#ffee00');
  await expect(device.id('send-button')).toHaveCSS('background-color', 'rgb(255, 238, 0)');
  await expect(device.id('send-button')).toHaveCSS('color', 'rgb(0, 0, 0)');
  await settings.setting('theme.customColors.sidebar').fill('#101040');
  await expect(page.getByRole('complementary')).toHaveCSS('background-color', 'rgb(16, 16, 64)');
  await expect(page.getByRole('complementary')).toHaveCSS('color', 'rgb(255, 255, 255)');

  const rowHeight = async () => (await device.messages.boundingBox())!.height;
  const roomy = await rowHeight();
  await settings.setting('theme.compactMode').click();
  await expect.poll(rowHeight).toBeLessThan(roomy);
  await settings.setting('theme.fontSize').selectOption('large');
  await expect(root).toHaveCSS('font-size', '18.4px');
  await settings.setting('accessibility.highContrast').click();
  await expect(device.messages).toHaveCSS('color', 'rgb(0, 0, 0)');
  await settings.setting('accessibility.reduceMotion').click();
  await expect(device.button('Attach files')).toHaveCSS('transition-property', 'none');

  await expect.poll(async () => (await owner.settings()).accessibility.reduceMotion).toBe(true);
  await test.step('the theme is right before any script file has loaded', async () => {
    await page.emulateMedia({ colorScheme: 'light' });
    await settings.setting('theme.colorScheme').selectOption('dark');
    await expect(root).toHaveCSS('color-scheme', 'dark');
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const bare = await device.context.newPage();
    await bare.route('**/*.js', (route) => route.abort());
    await bare.goto(`${device.url}/chat`);
    await expect(bare.locator('html')).toHaveCSS('color-scheme', 'dark');
    await expect(bare.locator('body')).toHaveCSS('background-color', background);
  });

  await settings.button('Reset to defaults').click();
  await settings.button('Reset').click();
  await expect(root).toHaveCSS('font-size', '16px');
  await expect
    .poll(async () => (await owner.settings()).theme)
    .toMatchObject({ preset: 'waypost', customColors: { accent: null } });
});

test('each chat and accessibility setting has its effect', async ({ owner, member, general, open }) => {
  const ids = await owner.sendMany(general, 90);
  const device = await open(owner);
  const settings = await device.newTab('/settings');
  const turnOff = async (key: string) => {
    await settings.setting(key).click();
    await expect(settings.setting(key)).toHaveAttribute('aria-checked', 'false');
  };

  await settings.setting('accessibility.screenReaderMode').click();
  await expect(device.page.locator('article time')).toHaveCount(90);
  const time = device.messages.last().locator('time');
  await expect(time).toHaveText(/^\d+:\d\d\s[AP]M$/);
  await settings.setting('chat.timestampFormat').selectOption('24h');
  await expect(time).toHaveText(/^\d\d:\d\d$/);
  await turnOff('chat.showTimestamps');
  await expect(time).toBeHidden();

  await member.act({ kind: 'markRead', channelId: general, messageId: ids.at(-1), position: 90 });
  await device.expectStatus('Sample 90', 'read');
  await turnOff('chat.showReadReceipts');
  await device.expectStatus('Sample 90', 'delivered');
  const chats = await device.newTab('/channels');
  await chats.page.setViewportSize(PHONE.viewport);
  await expect(chats.channelLink('general')).toContainText('You: Sample 90');
  await turnOff('chat.messagePreview');
  await expect(chats.channelLink('general')).not.toContainText('Sample 90');

  const signalTyping = () =>
    member.call(`mutation { signalTyping(from: { accountId: "${member.id}" }, channelId: "${general}") }`);
  await signalTyping();
  await expect(device.page.getByText('is typing')).toBeVisible();
  await turnOff('chat.showTypingIndicators');
  await signalTyping();
  await turnOff('chat.spellCheck');
  await expect(device.input).toHaveAttribute('spellcheck', 'false');
  expect(await device.page.getByText('is typing').count()).toBe(0);

  await device.input.press('ArrowUp');
  await expect(device.id('edit-input')).toHaveValue('Sample 90');
  await device.page.keyboard.press('Escape');
  await turnOff('accessibility.keyboardShortcuts');
  await turnOff('chat.enterToSend');
  // Once a later change shows in this tab, the ones before it have arrived too.
  await settings.setting('chat.spellCheck').click();
  await expect(device.input).toHaveAttribute('spellcheck', 'true');
  for (const key of ['ArrowUp', 'a', 'Enter', 'b', 'Control+Enter']) await device.input.press(key);
  await expect.poll(async () => (await owner.texts(general)).at(-1)).toBe('a\nb');
  await expect(device.id('edit-input')).toBeHidden();
});

test('privacy settings take back what others see, and the device’s own settings stay on it', async ({
  owner,
  member,
  general,
  open,
}) => {
  await owner.send(general, 'Seen?');
  const [watcher, device] = [await open(owner), await open(member)];
  const person = watcher.page.getByRole('tabpanel').getByRole('button', { name: /^Member/ });
  await watcher.button('2 members').click();
  await watcher.expectStatus('Seen?', 'read');
  await device.page.reload();
  await device.openSettings();

  await device.setting('privacy.showReadReceipts').click();
  await device.setting('privacy.showOnlineStatus').click();
  await watcher.expectStatus('Seen?', 'delivered');
  await expect(person).toContainText('Seen just now');
  await device.setting('privacy.showLastSeen').click();
  await expect(person).toHaveText('Member');

  await device.setting('device.cacheSize').selectOption('50');
  await expect(device.setting('device.cacheSize')).toHaveValue('50');
  await device.page.reload();
  await expect(device.setting('device.cacheSize')).toHaveValue('50');
  expect(await member.settings()).not.toHaveProperty('device');
});

test('on a phone the list of sections jumps and follows, a long hint has the whole row, and quiet hours of no length say so', async ({
  member,
  open,
}) => {
  const device = await open(member, { path: '/settings', ...PHONE });
  const { page } = device;
  const contents = page.getByRole('navigation', { name: 'Sections' });
  const current = contents.locator('[aria-current]');
  await contents.getByRole('link', { name: 'Privacy' }).click();
  await expect(page.getByRole('heading', { name: 'Privacy' })).toBeInViewport();
  await expect(current).toHaveText('Privacy');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('region', { name: 'Privacy' }).locator(':focus')).toHaveCount(1);

  await page.keyboard.press('End');
  await expect(current).toHaveText('API tokens');
  await expect(current).toBeInViewport();

  const hint = (await page.getByText('What you opened longest ago').boundingBox())!;
  expect((await device.setting('device.cacheSize').boundingBox())!.y).toBeGreaterThan(hint.y + hint.height);

  const warning = page.getByText('nothing is silenced');
  await expect(warning).toBeHidden();
  await device.setting('notifications.quietHoursStart').fill('08:00');
  await expect(warning).toBeVisible();
});
