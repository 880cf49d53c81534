import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import type { Action } from '@/domain/actions/action';
import type { Audience } from '../server/audience';
import { batchOfActions, messageOf, send } from '../server/client';
import { cpuSecondsOf } from '../server/installation';
import { watchCpu } from '../support/processor';
import { median } from '../support/report';
import { test } from '../support/stage';
import { atBothSizes, type Company } from './company';
import type { Colleague } from './sample-company';

const DEVICE_ID = '00000000-0000-4000-8000-000000000000';
const FEW = 10;
// A heartbeat or a collection falls into some turns, so each figure is a median.
const TURNS = 5;
// Longer than the server gathers for.
const QUIET = 1_500;
const TURNS_IN_A_TAB = 10;
const RUSH = 15_000;
const SENDING_AT_ONCE = 50;

const reactionTo = ({ channelId }: Colleague, messageId: string): Action => ({
  ...{ kind: 'react', channelId, messageId },
  ...{ emoji: '👍', on: true, deviceId: DEVICE_ID, seenSeq: 0 },
});

function react({ server }: Company, person: Colleague, messageId: string) {
  return send(server.port, person, batchOfActions(person, [reactionTo(person, messageId)]));
}

/** A new message in `general`, to which the first so many of the owner's colleagues have reacted. */
async function messageWith(company: Company, count: number) {
  const author = company.others.at(-1)!;
  const message = messageOf(author, `Sample with ${count} reactions`);
  await send(company.server.port, author, batchOfActions(author, [message]));
  for (const waiting = company.others.slice(0, count); waiting.length > 0;)
    await Promise.all(waiting.splice(0, SENDING_AT_ONCE).map((person) => react(company, person, message.messageId)));
  return message;
}

/** Bytes to all sockets, and the server's CPU time in ms, until everyone has heard of the work. */
async function costOf({ server }: Company, audience: Audience, work: () => Promise<unknown>) {
  const [bytes, cpu] = [audience.bytesReceived, cpuSecondsOf(server.pid)];
  await work();
  await audience.untilQuiet(QUIET);
  return { bytes: audience.bytesReceived - bytes, cpu: 1000 * (cpuSecondsOf(server.pid) - cpu) };
}

test('one more reaction', ({ stage }) =>
  atBothSizes(stage, async (company) => {
    const half = company.size / 2;
    const messages = [await messageWith(company, FEW), await messageWith(company, half)];
    const audience = await company.connect();
    await audience.untilQuiet();
    const costs = messages.map(() => [] as Awaited<ReturnType<typeof costOf>>[]);
    // In turns, so that neither message has the sockets' first frames, which compress worst.
    for (const person of company.others.slice(half, half + TURNS))
      for (const [index, { messageId }] of messages.entries())
        costs[index].push(
          await costOf(company, audience, () => audience.apply(person, [reactionTo(person, messageId)])),
        );
    const [few, many] = costs.map((each) => ({
      bytes: median(each.map(({ bytes }) => bytes)),
      cpu: median(each.map(({ cpu }) => cpu)),
    }));
    return {
      'One more reaction after 10: sent in all': { value: few.bytes / 1e3, unit: 'kB', under: 1000 },
      'One more reaction after half the people’s: sent in all': { value: many.bytes / 1e3, unit: 'kB', under: 1000 },
      'One more reaction after 10: server CPU': { value: few.cpu, unit: 'ms' },
      'One more reaction after half the people’s: server CPU': { value: many.cpu, unit: 'ms' },
    };
  }));

test('a rush of reactions', ({ stage }) =>
  atBothSizes(stage, async (company) => {
    const { messageId } = await messageWith(company, 0);
    const audience = await company.connect();
    await audience.untilQuiet();
    const reactors = company.others.slice(0, company.size / 2);
    const { bytes, cpu } = await costOf(company, audience, () =>
      Promise.all(
        reactors.map(async (person, index) => {
          await sleep((index * RUSH) / reactors.length);
          await audience.apply(person, [reactionTo(person, messageId)]);
        }),
      ),
    );
    return {
      'Half the people react within 15 s: sent in all': { value: bytes / 1e6, unit: 'MB' },
      'Half the people react within 15 s: server CPU': { value: cpu / 1e3, unit: 's' },
    };
  }));

test('a reaction in a tab', ({ stage }) =>
  atBothSizes(stage, async (company) => {
    const device = await company.openDevice();
    const measure = async (count: number) => {
      const { messageId, text } = await messageWith(company, count);
      const chip = device.message(text).getByRole('button', { name: /^👍 from/ });
      const shows = (total: number) => expect(chip).toHaveText(`👍 ${total.toLocaleString('en')}`);
      await shows(count);
      // The tab's own marks for the new message go first.
      await sleep(3_000);
      const cpu = await watchCpu(device.page);
      for (const person of company.others.slice(count, count + TURNS_IN_A_TAB)) {
        await react(company, person, messageId);
        await sleep(300);
      }
      const value = (await cpu()) / TURNS_IN_A_TAB;
      await shows(count + TURNS_IN_A_TAB);
      return { value, unit: 'ms', growthUnder: 2 };
    };
    return {
      'One more reaction after 10: tab CPU': await measure(FEW),
      'One more reaction after nearly everyone’s: tab CPU': await measure(company.size - 2 * TURNS_IN_A_TAB),
    };
  }));
