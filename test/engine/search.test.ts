import { expect, onTestFinished, test } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { createCipher, newDataKey } from '@/engine/locking/cipher';
import { findHeldMessageAtTime } from '@/engine/search/held-date';
import { searchResultsOf } from '@/engine/search/results';
import { scanPages } from '@/engine/search/scan';
import { SearchRun } from '@/engine/search/search-run';
import { connectDevice, openDevice } from '../support/device';
import { isNamed } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

/** A search as the page runs it, with the web worker's part done in this process. */
async function search(device, query: string) {
  const { view, messages } = device.tab;
  const database = await device.database();
  const scanDevice = (scan, report) => {
    let isWanted = true;
    void (async () => {
      for await (const findings of scanPages(database, scan, device.cipher)) if (isWanted) report(findings);
    })();
    return () => (isWanted = false);
  };
  const run = new SearchRun({ view, scanDevice, askServer: messages.searchServer.bind(messages) }, { query });
  const opened = { run, close: run.open() };
  onTestFinished(() => opened.close());
  const texts = () => searchResultsOf(view.get(), run.criteria, run.state.get().rows).map(({ text }) => text);
  const settled = (server: string) =>
    expect.poll(run.state.get).toMatchObject({ device: { count: expect.any(Number) }, server });
  return Object.assign(opened, { texts, settled });
}

test('G9: the device’s and the server’s matches come in order and once each, and the server’s are not stored', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const unjoined = await member.createChannel('deck');
  const newestFirst = [];
  for (let round = 0; round < 4; round++) {
    server.clockHeldAt = Date.now() + round * DAY;
    await member.sendMany(round % 2 ? general : unjoined, 35, `Word ${round}`);
    for (let number = 1; number <= 35; number++) newestFirst.unshift(`Word ${round} ${number}`);
  }
  const device = await openDevice(server, owner);
  await expect.poll(() => device.tab.texts(general)).toHaveLength(70);

  const { run, texts, settled } = await search(device, 'word');
  await settled('needed');
  expect(texts()).toEqual(newestFirst.filter((text) => /^Word [13]/.test(text)).slice(0, 50));
  device.link.on(isNamed('SearchMessages'), { lose: 'answer' }, 1);
  run.allowServer(true);
  await settled('failed');
  run.allowServer(true);
  for (const count of [50, 100, 140]) {
    await settled('done');
    expect([texts(), run.state.get().hasMore]).toEqual([newestFirst.slice(0, count), count < 140]);
    run.showMore();
  }
  const stored = await (await device.database()).getAllKeys('pages');
  expect(stored.filter((key) => key.startsWith(unjoined))).toEqual([]);
});

test('a locked account’s sealed messages are searched on the device', async () => {
  const { server, owner, general } = await startWorkspace();
  await owner.sendMany(general, 2, 'Word');
  const device = await connectDevice(server, owner);
  device.cipher = createCipher(newDataKey());
  device.tab = await device.openTab();
  await expect.poll(() => device.tab.texts(general)).toHaveLength(2);

  const { texts, settled } = await search(device, 'word');
  await settled('needed');
  expect(texts()).toEqual(['Word 2', 'Word 1']);
});

test('a search follows what is sent, edited and deleted, also while its page was left, and counts a reply once', async () => {
  const { server, owner, general } = await startWorkspace();
  const [root, edited, deleted] = await owner.sendMany(general, 3, 'Word');
  await owner.send(general, 'Word in a thread', { threadId: root });
  const device = await openDevice(server, owner);
  const thread = device.tab.messages.createTimeline(general, 'end', root);
  const closeThread = thread.open();
  await expect.poll(() => thread.state.get()?.messages.length).toBe(2);
  closeThread();
  const opened = await search(device, 'word');
  await opened.settled('needed');
  expect(opened.run.state.get().device).toEqual({ count: 4 });

  opened.close();
  await owner.edit(edited, 'Other');
  await owner.delete(deleted);
  await owner.send(general, 'Last');
  await expect.poll(() => device.tab.channel(general).latest.text).toBe('Last');
  opened.close = opened.run.open();
  await expect.poll(opened.texts).toEqual(['Word in a thread', 'Word 1']);

  await device.goOffline();
  for (const text of ['Word, waiting', 'After it']) await device.tab.send(general, text);
  await expect.poll(opened.texts).toEqual(['Word, waiting', 'Word in a thread', 'Word 1']);
  await device.goOnline();
  await device.tab.drained();
  await expect.poll(opened.texts).toEqual(['Word, waiting', 'Word in a thread', 'Word 1']);
});

test('G7: the device finds a date itself, unless it lacks a message that could be the answer', async () => {
  const { server, owner } = await startWorkspace();
  const member = await owner.invite('Member');
  const deck = await member.createChannel('deck');
  const start = (server.clockHeldAt = Date.now());
  const [first] = await member.sendMany(deck, 150);
  server.clockHeldAt = start + DAY;
  const [second] = await member.sendMany(deck, 100);
  server.clockHeldAt = start + 2 * DAY;
  await member.send(deck, 'Reply', { threadId: first });
  const [third, last] = await member.sendMany(deck, 2);
  server.clockHeldAt = start + 3 * DAY;
  await member.delete(await member.send(deck, 'Deleted'));

  const { tab, link } = await openDevice(server, owner);
  const history = link.hold(isNamed('History'), 'before');
  await owner.join(deck);
  await expect.poll(() => tab.channel(deck)?.hasHistory).toBe(true);
  const days = () =>
    Promise.all(
      [0, 1, 2, 3].map((day) =>
        tab.store.read((transaction) => findHeldMessageAtTime(transaction, tab.channel(deck), start + day * DAY)),
      ),
    );
  expect(await days()).toEqual([undefined, undefined, third, last]);
  history.release();
  await expect.poll(days).toEqual([first, second, third, last]);
});
