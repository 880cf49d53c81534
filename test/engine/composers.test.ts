import { expect, test } from 'vitest';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

test('two composers of one channel keep their own drafts and files, and both send to it', async () => {
  const { server, owner, general } = await startWorkspace();
  const { tab } = await openDevice(server, owner);
  const side = `${general}:side`;
  for (const [key, name] of [
    [general, 'main'],
    [side, 'side'],
  ]) {
    await tab.commands.saveDraft(key, { text: name, replyTo: null });
    await tab.files.attach(key, new File([name], `${name}.txt`), null);
  }

  await tab.send(side, 'side');
  expect([...tab.view.get().drafts.keys()]).toEqual([general]);
  await tab.drained();
  await tab.send(general, 'main');
  await tab.drained();
  expect(await owner.messages(general)).toMatchObject([
    { text: 'side', attachments: [{ name: 'side.txt' }] },
    { text: 'main', attachments: [{ name: 'main.txt' }] },
  ]);
});
