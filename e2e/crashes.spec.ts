import { operation, sendAction } from '../test/support/api';
import { expect, test } from './support/fixtures';

const KILLS = Number(process.env.KILLS ?? 7);

test(`G2, G10: killed ${KILLS} times under writes, the server loses and doubles nothing that it acknowledged`, async ({
  server,
  owner,
  general,
}) => {
  test.setTimeout(KILLS * 15_000);
  const acknowledged: string[] = [];
  const unanswered: object[][] = [];
  let written = 0;

  for (let round = 0; round < KILLS; round++) {
    let answersLeft = 1 + (round % 7);
    let killed;
    const write = async () => {
      for (let count = 0; count < 50; count++) {
        const batch = Array.from({ length: 5 }, () => operation(sendAction(general, `Message ${++written}`)));
        if (!(await owner.apply(batch).catch(() => null))) return unanswered.push(batch);
        acknowledged.push(...batch.map(({ action }) => action.text));
        // The other writers are somewhere inside their requests.
        if (--answersLeft === 0) killed = server.kill();
      }
    };
    await Promise.all([write(), write(), write(), write()]);
    await killed;
    await server.start();
  }

  const stored = async () => {
    const texts: string[] = [];
    for (let before = 1001; before < written + 1001; before += 1000) {
      const page = await owner.call(
        `{ messages(channelId: "${general}", before: ${before}, limit: 1000) { position text } }`,
      );
      texts.push(...page.filter(({ position }) => position >= before - 1000).map(({ text }) => text));
    }
    return texts;
  };
  const survivors = new Set(await stored());
  expect(acknowledged.filter((text) => !survivors.has(text))).toEqual([]);
  expect(unanswered.length).toBeGreaterThanOrEqual(KILLS);

  for (const batch of unanswered) await owner.apply(batch);
  const all = await stored();
  expect([all.length, new Set(all).size]).toEqual([written, written]);
});
