import { expect } from '@playwright/test';
import { Audience } from '../server/audience';
import { Device } from '../support/device';
import { watchCpu } from '../support/processor';
import { median } from '../support/report';
import { test } from '../support/stage';
import { atBothSizes, type Company, type Figure } from './company';

const ROUNDS = 11;
// Long enough for the tab to store and draw what has come.
const SETTLING = 200;

async function measure(company: Company): Promise<Record<string, Figure>> {
  const { stage, server, apiOf, owner, others, channels, general } = company;
  const [team, partner] = [channels[0]!, others[0]!];
  const teammates = team.members.filter((member) => member !== owner);
  const strangers = others.filter((person) => !team.members.includes(person));
  // The sidebar shows a conversation's partner, and so their presence.
  await apiOf(partner).message([owner.id], 'A sample greeting');
  const device = await Device.prepare(stage, await company.identityOf(owner));
  await device.visit();
  await device.id('sync-complete').waitFor({ timeout: 120_000 });
  await device.installed();
  // With everyone connected the server would gather changes for seconds, and the tab's idle time would count too.
  const audience = new Audience(server.port);
  stage.atEnd(() => audience.close());
  await audience.grow([partner]);
  const cpu = await watchCpu(device.page);

  async function costOf(act: (round: number) => Promise<unknown>): Promise<Figure> {
    await device.link.quietFor(1_500);
    const times: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const before = await cpu();
      device.link.takeTraffic();
      await act(round);
      await expect.poll(() => device.link.takeTraffic().bytes, { intervals: [20] }).toBeGreaterThan(0);
      await device.link.quietFor(SETTLING);
      times.push((await cpu()) - before);
    }
    return { value: median(times), unit: 'ms', under: 10, growthUnder: 2 };
  }

  const newcomer = await costOf((round) => apiOf(owner).invite(`Sample Newcomer ${round}`));
  const presence = await costOf((round) =>
    audience.apply(partner, [{ kind: 'setPresence', presence: round % 2 ? 'online' : 'away' }]),
  );
  const elsewhere = await costOf((round) => apiOf(teammates[round]!).send(team.id, `Sample message ${round}`));
  const here = await costOf((round) => apiOf(others[round]!).send(general.id, `Sample message ${round}`));

  // A read mark in a crowded channel is not sent to the tab at all.
  await device.page.getByRole('link', { name: new RegExp(`^${team.name}\\b`) }).click();
  const join = await costOf((round) => apiOf(strangers[round]!).join(team.id));
  const { id: messageId, position } = (await apiOf(owner).messages(team.id)).at(-1);
  const readMark = await costOf((round) =>
    apiOf(strangers[round]!).act({ kind: 'markRead', channelId: team.id, messageId, position }),
  );

  return {
    'Tab CPU: a new person joins the workspace': newcomer,
    'Tab CPU: someone joins the open channel': join,
    'Tab CPU: someone on screen changes their presence': presence,
    'Tab CPU: someone reads the open channel': readMark,
    'Tab CPU: a message comes into another channel': { ...elsewhere, under: undefined },
    'Tab CPU: a message comes into the open channel': { ...here, under: undefined },
  };
}

test("someone else's change, in the tab of a person who is in every channel", ({ stage }) =>
  atBothSizes(stage, measure, { ownChannels: Infinity }));
