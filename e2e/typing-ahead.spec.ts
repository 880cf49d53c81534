import { expect, test } from './support/fixtures';

// People type on without looking, so no key may be lost or go astray while a slow step is under way.

test('a new conversation opens at once while the disk is busy, so its first words go nowhere else', async ({
  owner,
  member,
  open,
}) => {
  const device = await open(owner);
  await device.channelLink('People').click();
  await expect(device.button('Message Member')).toBeVisible();
  const release = await device.holdUpStorage(owner.id);
  await device.button('Message Member').click();
  await device.page.keyboard.type('Just us');
  await release();
  await device.expectHeading('Member');
  await expect(device.input).toHaveValue('Just us');
  await device.page.keyboard.press('Enter');
  await expect(device.message('Just us')).toBeVisible();
  await expect.poll(() => member.search('just')).toEqual(['Just us']);
});

test('typing goes on in the composer while an edit is saved, and in general while a channel is left', async ({
  owner,
  open,
}) => {
  const deck = await owner.createChannel('night-shift');
  await owner.send(deck, 'Leaving at 5');
  const device = await open(owner);
  await device.button('Browse channels').click();
  await device.dialog.getByRole('searchbox').fill('night shift');
  await device.button('Open night-shift').click();
  await device.act('Leaving at 5', 'Edit');
  await device.id('edit-input').fill('Leaving at 6');

  let release = await device.holdUpStorage(owner.id);
  await device.page.keyboard.press('Enter');
  await device.page.keyboard.type('Sorry');
  await release();
  await device.expectTexts(['Leaving at 6']);
  await expect(device.input).toHaveValue('Sorry');

  await device.menu('Channel options', 'Leave channel');
  release = await device.holdUpStorage(owner.id);
  await device.button('Leave').click();
  await device.page.keyboard.type('Hello');
  await release();
  await device.expectHeading('general');
  await expect(device.input).toHaveValue('Hello');
});

test('what is typed while a channel is made, given a topic or joined goes into its composer', async ({
  owner,
  member,
  open,
}) => {
  await member.createChannel('galley');
  const device = await open(owner);
  const { keyboard } = device.page;
  const typeAhead = async (submit: () => Promise<void>, heading: string) => {
    const release = await device.holdUpStorage(owner.id);
    await submit();
    await keyboard.type('Hello ');
    await keyboard.insertText('日本');
    await release();
    await expect(device.dialog).toBeHidden();
    await device.expectHeading(heading);
    await keyboard.type('!');
    await expect.soft(device.input).toHaveValue('Hello 日本!');
    await device.input.clear();
  };

  await device.button('Create a channel').click();
  await device.dialog.getByLabel('Name').fill('deck');
  await typeAhead(() => keyboard.press('Enter'), 'deck');
  await device.menu('Channel options', 'Set topic');
  await device.dialog.getByLabel('Topic', { exact: true }).fill('Ropes');
  await typeAhead(() => keyboard.press('Enter'), 'deck');
  await device.button('Browse channels').click();
  await typeAhead(() => device.button('Join galley').click(), 'galley');
});

test('what is typed for a dialog that is still loading goes into it, and is not sent as a message', async ({
  owner,
  open,
}) => {
  const device = await open(owner);
  let load!: () => void;
  const loading = new Promise<void>((resolve) => (load = resolve));
  const shell = await (await device.page.request.get(`${device.url}/chat`)).text();
  await device.page.route(
    ({ pathname }) => pathname.endsWith('.js') && !shell.includes(pathname),
    (route) => loading.then(() => route.continue()),
  );
  await device.page.reload();
  await expect(device.input).toBeFocused();

  await device.page.keyboard.press('ControlOrMeta+K');
  await device.page.keyboard.type('deck\n');
  load();
  await expect(device.dialog.getByRole('combobox')).toHaveValue('deck');
  await expect(device.input).toHaveValue('');
  await device.expectTexts([]);
});
