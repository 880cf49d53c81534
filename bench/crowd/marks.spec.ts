import { setTimeout as sleep } from 'node:timers/promises';
import { expect, type Page } from '@playwright/test';
import type { Audience } from '../server/audience';
import { cpuSecondsOf } from '../server/installation';
import { watchCpu } from '../support/processor';
import { test } from '../support/stage';
import { atBothSizes, type Company } from './company';
import type { Colleague } from './sample-company';

const ANSWERING_TIME = 15_000;
// Ten times the people: in step with them is 10, and their square is 100.
const LINEAR = 15;

/** Each at their own moment, evenly spread. */
function inTurn(people: Colleague[], act: (person: Colleague) => Promise<void>): Promise<unknown> {
  return Promise.all(
    people.map((person, index) => sleep((index * ANSWERING_TIME) / people.length).then(() => act(person))),
  );
}

/** What `work` costs until every socket has heard of it. */
async function costOf({ server }: Company, audience: Audience, page: Page, work: () => Promise<unknown>) {
  const [bytes, seconds, tabCpu] = [audience.bytesReceived, cpuSecondsOf(server.pid), await watchCpu(page)];
  await work();
  await audience.untilQuiet();
  return {
    sent: { value: (audience.bytesReceived - bytes) / 1e6, unit: 'MB', growthUnder: LINEAR },
    server: { value: cpuSecondsOf(server.pid) - seconds, unit: 's', growthUnder: LINEAR },
    tab: { value: (await tabCpu()) / 1000, unit: 's', growthUnder: LINEAR },
  };
}

test('a third of them read one message', ({ stage }) =>
  atBothSizes(stage, async (company) => {
    const { owner, others, general } = company;
    const [{ page }, audience] = [await company.openDevice(), await company.connect()];
    const readers = others.filter((_, index) => index % 3 === 0);
    const reading = (messageId: string) => (reader: Colleague) =>
      audience.apply(
        reader,
        (['markDelivered', 'markRead'] as const).map((kind) => ({
          kind,
          channelId: general.id,
          messageId,
          position: 0,
        })),
      );
    // They have read all that came before.
    await Promise.all(readers.map(reading(await company.apiOf(others[1]!).send(general.id, 'Sample greeting'))));
    const messageId = await company.apiOf(owner).send(general.id, 'Sample news');
    await audience.untilQuiet();

    const { sent, server, tab } = await costOf(company, audience, page, () => inTurn(readers, reading(messageId)));
    await page.getByTestId('status-read').last().click();
    await expect(page.getByRole('dialog')).toContainText(`${readers.length} people`);
    return {
      'A third read one message: sent': { ...sent, under: 20 },
      'A third read one message: server CPU': { ...server, under: 2 },
      'A third read one message: CPU of its author’s idle tab': { ...tab, under: 0.3 },
    };
  }));

test('all of them acknowledge an order', ({ stage }) =>
  atBothSizes(stage, async (company) => {
    const { owner, others, general } = company;
    const [{ page }, audience] = [await company.openDevice(), await company.connect()];
    const target = { channelId: general.id, messageId: '', wording: 1 };
    await audience.untilQuiet();
    const asking = await costOf(company, audience, page, async () => {
      target.messageId = await company.apiOf(owner).send(general.id, 'Sample order', { needsAcknowledgement: true });
    });
    await page.getByRole('button', { name: /acknowledged/ }).click();
    await expect(page.getByRole('dialog')).toContainText('0 of');

    const { sent, server, tab } = await costOf(company, audience, page, () =>
      inTurn(others, (person) => audience.apply(person, [{ kind: 'acknowledge', ...target }])),
    );
    const all = others.length.toLocaleString('en');
    await expect(page.getByRole('dialog')).toContainText(`${all} of ${all} acknowledged`);
    return {
      'An order goes to all: sent': asking.sent,
      'An order goes to all: server CPU': asking.server,
      'All acknowledge an order: sent': sent,
      'All acknowledge an order: server CPU': server,
      'All acknowledge an order: CPU of its author’s tab, with the roll call open': tab,
    };
  }));
