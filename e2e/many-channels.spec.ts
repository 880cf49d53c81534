import { v7 as uuidv7 } from 'uuid';
import { operation } from '../test/support/api';
import { expect, test } from './support/fixtures';

test('a long list of chats draws only what is in sight, and still leads to the open and the unread ones', async ({
  owner,
  member,
  open,
}) => {
  const decks = Array.from({ length: 110 }, () => uuidv7());
  await owner.apply(
    decks.map((channelId, number) =>
      operation({ kind: 'createChannel', channelId, name: `deck-${number}`, private: false }),
    ),
  );
  for (const id of [decks[3], decks[105]]) await member.join(id);
  const device = await open(owner);
  const { page } = device;
  const drawn = page.getByRole('link', { name: /^deck-/ });

  await member.send(decks[105], '@Owner Look');
  await device.button('Unread for you').click();
  await expect(device.channelLink('deck-105')).toBeInViewport();
  await expect(device.channelLink('deck-105')).toBeFocused();
  await expect.poll(() => drawn.count()).toBeLessThan(60);

  await device.channelLink('deck-104').click();
  await page.reload();
  await expect(device.channelLink('deck-104')).toBeInViewport();
  await member.send(decks[3], 'News');
  await device.button('More unread').click();
  await expect(device.channelLink('deck-3, 1 unread')).toBeInViewport();

  await page.setViewportSize({ width: 360, height: 700 });
  await device.button(/^Back/).click();
  const list = page.getByRole('navigation', { name: 'Conversations' });
  await expect(drawn.first()).toHaveAccessibleName('deck-3, 1 unread');
  await list.evaluate((element) => element.scrollTo({ top: 70 * 64 }));
  await device.channelLink('deck-72').click();
  await device.button(/^Back/).click();
  await expect(device.channelLink('deck-72')).toBeInViewport();
  expect(await drawn.count()).toBeLessThan(60);
});
