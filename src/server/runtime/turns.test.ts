import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Turns } from './turns';

/** Runs one step of that length for each account named, and returns the steps of each round of the event loop. */
async function roundsOf(accounts: string[], stepTime: number) {
  let now = 0;
  const turns = new Turns(setImmediate, () => now);
  const rounds: string[][] = [[]];
  const steps = accounts.map(async (account) => {
    await turns.next(account);
    now += stepTime;
    rounds.at(-1)!.push(account);
  });
  while (rounds.flat().length < accounts.length) rounds.push(await setImmediate([]));
  await Promise.all(steps);
  return rounds.filter((round) => round.length > 0);
}

test('long steps get a round of the event loop each, and no account waits behind all of another’s', async () => {
  expect(await roundsOf(['busy', 'busy', 'busy', 'other'], 100)).toEqual([['busy'], ['other'], ['busy'], ['busy']]);
});

test('short steps share a round', async () => {
  expect(await roundsOf(['a', 'b', 'c'], 1)).toEqual([['a', 'b', 'c']]);
});
