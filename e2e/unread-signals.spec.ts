import { conversationIdOf } from '@/domain/workspace/conversations';
import { operation, sendAction } from '../test/support/api';
import { expect, test, type Device } from './support/fixtures';

/** Or silence could be the pause after a chime. */
const outlastPause = ({ page }: Device) => page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 500)));

function spy() {
  window.chimes = 0;
  const { play } = HTMLMediaElement.prototype;
  // Counted once it plays, which a sound that is malformed or blocked never does.
  HTMLMediaElement.prototype.play = function () {
    return play.call(this).then(() => void window.chimes++);
  };
  navigator.setAppBadge = async (count) => (window.badge = count);
}

test('a conversation that begins with a backlog chimes, and so does a mention beyond 1,000 unread', async ({
  owner,
  member,
  open,
}) => {
  const busy = await member.createChannel('busy');
  await owner.join(busy);
  await owner.act({ kind: 'muteChannel', channelId: busy, muted: true });
  await member.sendMany(busy, 1_000);
  const device = await open(owner, { prepare: (page) => page.addInitScript(spy) });
  // A page may make no sound before it has been used.
  await device.input.click();
  const chimes = () => device.page.evaluate(() => window.chimes);

  const participants = [owner.id, member.id];
  await member.apply(
    ['One', 'Two'].map((text) => operation({ ...sendAction(conversationIdOf(participants), text), participants })),
  );
  await expect.poll(chimes).toBe(1);
  await outlastPause(device);
  await member.send(busy, '@Owner Look');
  await expect.poll(chimes).toBe(2);
});

test('an open tab chimes, announces, and shows unread in its title and badge, and the keyboard goes there', async ({
  owner,
  member,
  general,
  open,
}) => {
  const [deck, galley] = [await member.createChannel('deck'), await member.createChannel('galley')];
  for (const id of [deck, galley]) await owner.join(id);
  const device = await open(owner, { prepare: (page) => page.addInitScript(spy) });
  const { page } = device;

  await member.send(general, 'Here');
  await expect(page.getByRole('log').getByRole('img')).toHaveAccessibleName('New message from Member: Here');
  // Two channels at once make one chime.
  await member.apply([deck, galley].map((id) => operation(sendAction(id, 'Elsewhere'))));
  await expect(page).toHaveTitle('(2) general · Waypost');
  await expect.poll(() => page.evaluate(() => [window.badge, window.chimes])).toEqual([2, 1]);
  const quiet = await member.createChannel('quiet');
  await owner.join(quiet);
  await owner.act({ kind: 'muteChannel', channelId: quiet, muted: true });
  await member.send(quiet, 'Unheard');
  await expect(device.channelLink('quiet')).toHaveAccessibleName('quiet, 1 unread, mentions only');
  await outlastPause(device);
  await member.apply(['Before', '@everyone Look', 'After'].map((text) => operation(sendAction(quiet, text))));
  await expect.poll(() => page.evaluate(() => [window.badge, window.chimes])).toEqual([3, 2]);
  await expect(device.channelLink('quiet')).toHaveAccessibleName('quiet, 4 unread, mentions you, mentions only');

  await owner.setSetting('notifications.sound', false);
  await outlastPause(device);
  await member.send(deck, 'Silently');
  await expect.poll(() => page.evaluate(() => [window.badge, window.chimes])).toEqual([4, 2]);

  await page.keyboard.press('Alt+Shift+ArrowDown');
  await expect(page).toHaveTitle('(2) deck · Waypost');
  await page.keyboard.press('ControlOrMeta+K');
  await page.getByRole('combobox').fill('GAL');
  await page.keyboard.press('Enter');
  await device.expectHeading('galley');
  await expect(device.input).toBeFocused();
  await page.keyboard.press('ControlOrMeta+/');
  await expect(device.dialog).toContainText('Next unread');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+Shift+M');
  await device.expectHeading('Inbox');
  await page.keyboard.press('ControlOrMeta+Shift+F');
  await device.expectHeading('Search');
  await device.goOffline();
  await expect(page.getByRole('status').getByRole('img', { name: 'Offline' })).toBeAttached();
});
