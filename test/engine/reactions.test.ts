import { expect, test } from 'vitest';
import { confirmedMessageView } from '@/engine/view/message-view';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

const [PLAIN, IN_COLOUR] = ['❤', '❤\uFE0F'];

test('an emoji is one reaction in either spelling, in a stored row and while it waits', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const id = await owner.send(general, 'Sample');
  await member.call(`mutation { addReaction(messageId: "${id}", emoji: "${PLAIN}") { id } }`);
  const device = await openDevice(server, owner);
  const { tab } = device;
  const message = await tab.message(general, 'Sample');
  await device.goOffline();

  // As the release before sent it.
  const reactions = [PLAIN, IN_COLOUR].map((emoji) => ({ emoji, userIds: [member.id] }));
  const shown = confirmedMessageView(tab.view.get(), tab.view.get().channels[0], { ...message, reactions });
  expect(shown.reactions).toEqual([{ emoji: IN_COLOUR, userIds: [member.id] }]);

  await tab.commands.react(message, IN_COLOUR, true);
  expect(tab.shown(general)[0].reactions).toEqual([{ emoji: IN_COLOUR, userIds: [member.id, owner.id] }]);
  await tab.commands.react(message, PLAIN, false);
  expect(tab.shown(general)[0].reactions).toEqual([{ emoji: PLAIN, userIds: [member.id] }]);
});
