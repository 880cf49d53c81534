import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { OLDEST_PROTOCOL_VERSION, PROTOCOL_VERSION } from '@/domain/protocol/operations';
import { AppSocket } from '../server/app-socket';
import { batchVariablesOf } from '../server/client';
import { test } from '../support/stage';
import { atBothSizes, type Company, type Figure } from './company';

/** How many people each tab shows, and so how many tabs show each person. */
const SHOWN = 15;
/** The cheapest of so many counts, since everyone's heartbeats fall in some of them. */
const ROUNDS = 4;
// Outlasts the server's gathering.
const SETTLING = 2_300;
const CONNECTING_AT_ONCE = 20;

/** Finer than `cpuSecondsOf`, which counts in hundredths. */
function cpuMillisecondsOf(pid: number): number {
  const threads = readdirSync(`/proc/${pid}/task`);
  return (
    threads.reduce((sum, id) => sum + parseInt(readFileSync(`/proc/${pid}/task/${id}/schedstat`, 'utf8')), 0) / 1e6
  );
}

async function measurePresence({ people, server, stage }: Company, protocol: number, label: string) {
  const isLean = protocol === PROTOCOL_VERSION;
  const growthUnder = isLean ? 2 : undefined;
  const sockets: AppSocket[] = [];
  stage.atEnd(() => sockets.forEach((socket) => socket.close()));
  const connect = async (index: number) => {
    const socket = new AppSocket(server.port, { ...people[index]!, protocol }, { onEvent: () => {} });
    sockets.push(socket);
    await socket.subscribe();
    const userIds = Array.from({ length: SHOWN }, (_, step) => people[(index + step + 1) % people.length]!.id);
    if (isLean) expect(await socket.request('WatchPeople', { userIds })).toBe(true);
    return socket;
  };
  let next = ROUNDS;
  const connectTheRest = async () => {
    while (next < people.length) await connect(next++);
  };
  await Promise.all(Array.from({ length: CONNECTING_AT_ONCE }, connectTheRest));
  await sleep(2 * SETTLING);

  const figures: Record<string, Figure> = {};
  const totals = () => [sockets.reduce((sum, each) => sum + each.bytesReceived, 0), cpuMillisecondsOf(server.pid)];
  const measure = async (work: string, run: (round: number) => unknown) => {
    const rounds: number[][] = [];
    while (rounds.length < ROUNDS) {
      const before = totals();
      await run(rounds.length);
      await sleep(SETTLING);
      rounds.push(totals().map((total, index) => total - before[index]!));
    }
    const [bytes, time] = [0, 1].map((index) => Math.min(...rounds.map((round) => round[index]!)));
    figures[`${label}: ${work}, sent in all`] = { value: bytes!, unit: 'B', growthUnder };
    figures[`${label}: ${work}, server CPU`] = { value: time!, unit: 'ms', growthUnder };
  };

  const own: AppSocket[] = [];
  await measure('one person arrives', async (round) => own.push(await connect(round)));
  await measure('one person turns away', (round) =>
    own[round]!.request('ApplyOperations', batchVariablesOf([{ kind: 'setPresence', presence: 'away' }])),
  );
  await measure('one person leaves', (round) => own[round]!.close());
  const { bytesReceived } = await connect(0);
  return { ...figures, [`${label}: one reconnect receives`]: { value: bytesReceived, unit: 'B', growthUnder } };
}

test('presence with today’s app', ({ stage }) =>
  atBothSizes(stage, (company) => measurePresence(company, PROTOCOL_VERSION, 'Presence')));

test('presence with older apps', ({ stage }) => {
  test.slow();
  return atBothSizes(stage, (company) => measurePresence(company, OLDEST_PROTOCOL_VERSION, 'Presence, older apps'));
});
