import { expect, test } from 'vitest';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

test('opening a thread fetches the replies that were left since it was last whole, and no other message', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const root = await member.send(general, 'Root');
  await member.send(general, 'Held');
  const { tab, link } = await openDevice(server, owner);
  await tab.drained();
  await tab.commands.setOptions({ metered: true, dataSaver: true, leftChannels: [general] });
  await expect.poll(() => tab.view.get().exchangedAt).toBeDefined();

  const texts = ['Root'];
  for (const [index, reply] of ['First', 'Second'].entries()) {
    await member.send(general, reply, { threadId: root });
    await member.send(general, 'Left');
    await tab.sync.syncNow();
    await expect.poll(() => tab.channel(general)?.waiting.at(-1)?.[1]).toBe(4 + 2 * index);
    const thread = tab.messages.createTimeline(general, 'end', root);
    const close = thread.open();
    texts.push(reply);
    await expect.poll(() => thread.state.get()?.messages.map(({ text }) => text)).toEqual(texts);
    close();
  }
  expect(tab.channel(general)?.waiting).toEqual([
    [4, 4],
    [6, 6],
  ]);
  expect(link.requests.filter(({ name }) => name === 'ThreadHistory')).toHaveLength(2);
});
