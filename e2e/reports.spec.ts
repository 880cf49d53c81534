import { expect, PHONE, test } from './support/fixtures';

test('G1: a voice note outlasts a reload, and goes out from offline with a position @whole', async ({
  owner,
  member,
  general,
  open,
}) => {
  const writer = await open(owner, { ...PHONE, permissions: ['notifications'] });
  const recorder = writer.id('recorder');
  await writer.button('Record a voice note').tap();
  await expect(recorder).toContainText('The microphone is blocked.');

  await writer.context.grantPermissions(['microphone', 'geolocation']);
  await writer.button('Record a voice note').tap();
  await writer.menu('Add to message', 'Ask for acknowledgement');
  await expect.poll(() => writer.countStored('recordings', owner.id)).toBeGreaterThanOrEqual(2);
  await writer.page.reload();
  await expect(recorder).toContainText('You recorded this earlier');
  await expect(writer.id('draft-chips')).toContainText('Ask for acknowledgement');

  await writer.page.goto(`${writer.url}/you`);
  await writer.button('Sign out').tap();
  await expect(writer.dialog).toContainText('1 unsent voice note');
  await writer.page.goto(`${writer.url}/chat/${general}`);
  await expect(recorder).toBeVisible();

  await writer.goOffline();
  await writer.context.setGeolocation({ latitude: -16.5, longitude: 179.9999999, accuracy: 8 });
  await writer.menu('Add to message', 'Position');
  await expect(writer.dialog).toContainText('Within 8 m');
  await writer.button('Add position').tap();
  await writer.id('send-button').tap();
  await expect(writer.id('draft-chips')).toBeHidden();
  await writer.id('voice-note').getByRole('button', { name: 'Play', exact: true }).tap();
  await expect(writer.page.locator('audio')).toHaveJSProperty('ended', true);
  await expect.poll(() => writer.countStored('recordings', owner.id)).toBe(0);

  await writer.goOnline();
  const reader = await open(member, { permissions: ['geolocation'] });
  await expect(reader.id('acknowledge-button')).toBeVisible();
  await expect(reader.id('position')).toContainText('16°30.000′S 180°00.000′E');
  await reader.context.setGeolocation({ latitude: -16.5, longitude: -179.9, accuracy: 5 });
  await reader.button('Distance').click();
  await expect(reader.id('position')).toContainText(/10\.7 km.*270°/);

  await expect(reader.page.locator('audio')).toHaveAttribute('src', /^blob:/);
  await reader.page.getByRole('slider').press('ArrowRight');
  await reader.button(/^Playback speed/).click();
  await reader.button('Play').click();
  const readPlayed = (audio: HTMLAudioElement) =>
    audio.ended && [Math.round(audio.played.start(0)), audio.playbackRate];
  await expect.poll(() => reader.page.locator('audio').evaluate(readPlayed)).toEqual([1, 1.5]);
  expect(await owner.messages(general)).toMatchObject([
    {
      text: expect.stringContaining('-16.50000, 180.00000'),
      attachments: [{ name: expect.stringMatching(/^Voice note [\d .-]+\.webm$/) }],
    },
  ]);
});

test('two people tick a checklist offline and it is edited, in a channel that then closes to posts', async ({
  owner,
  member,
  general,
  open,
}) => {
  const [author, mate] = await Promise.all([open(owner), open(member)]);
  const box = (device: typeof author, name: string) => device.page.getByRole('checkbox', { name, exact: true });
  await author.menu('Add to message', 'Checklist');
  await expect(author.input).toHaveValue('- [ ] ');
  for (const [item, key] of Object.entries({ Fuel: 'Shift+Enter', Oil: 'Shift+Enter', Water: 'Enter' })) {
    await author.page.keyboard.insertText(item);
    await author.page.keyboard.press(key);
  }
  await expect(box(mate, 'Water')).toBeVisible();

  await Promise.all([author.goOffline(), mate.goOffline()]);
  await box(author, 'Fuel').check();
  await box(mate, 'Oil').check();
  await box(mate, 'Water').check();
  await expect(mate.id('checklist-progress')).toHaveText('2 of 3 done');
  const [{ id }] = await owner.messages(general);
  await owner.edit(id, '- [ ] Water\n- [ ] Oil, 2 l\n- [ ] Fuel');
  await Promise.all([author.goOnline(), mate.goOnline()]);
  for (const device of [author, mate]) {
    await expect(device.messages.locator('li')).toHaveText([/^Water.*Member.*\d:\d\d/, 'Oil, 2 l', /^Fuel.*Owner/]);
    await expect(box(device, 'Water')).toBeChecked();
    await expect(box(device, 'Oil, 2 l')).not.toBeChecked();
  }
  await expect(mate.messages).toContainText('The item was reworded or removed');
  await expect(mate.messages.getByRole('button', { name: /^(Retry|Discard)$/ })).toHaveText(['Discard']);

  const rules = { posting: false, everyone: true, urgent: true, trustedIds: [] };
  await owner.act({ kind: 'setChannelRules', channelId: general, rules });
  await mate.input.fill('@everyone look');
  await expect(mate.id('mention-notice')).toContainText('You cannot use @everyone');
  await owner.act({ kind: 'setChannelRules', channelId: general, rules: { ...rules, posting: true } });
  await expect(mate.input).toBeHidden();
  await expect(mate.page.getByRole('main')).toContainText(/reply in threads.*@everyone look/);
  await box(mate, 'Oil, 2 l').check();
  await expect(author.id('checklist-progress')).toHaveText('3 of 3 done');
});
