import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { deflateSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { buildSchema } from 'graphql';
import { figure, report } from '../support/report';
import { test } from '../support/stage';
import { Audience } from './audience';
import { DATABASES } from './installation';
import { peopleAndStorage } from './stalls/people-and-storage';
import { guests } from './stalls/guests';
import { singleSignOn } from './stalls/single-sign-on';
import { secondFactor } from './stalls/second-factor';
import { audit } from './stalls/audit';
import { record } from './stalls/record';
import { retention } from './stalls/retention';
import { administration } from './stalls/administration';
import { announcements, batches, malformedBatches } from './stalls/batches';
import { watch } from './stalls/bystander';
import { openCrowdedWorkspace, type CrowdedWorkspace } from './stalls/crowded-workspace';
import { fullBatchOf, submit, type Loads } from './stalls/load';
import { parcels } from './stalls/parcels';
import { documents, mutations, queries } from './stalls/requests';
import { thinLinks } from './stalls/thin-links';

const LONGEST_HOLD = 250;
const SOCKETS = 200;
const ANSWERED = /^\{"data":/;
/** A pattern that picks some of the loads, for work on one of them. */
const PICKED = new RegExp(process.env.STALLS ?? '');

/** How long it goes on watching after the answers, in ms. Pushes and live pages go out only then. */
const AFTERMATH = { usual: 200, ofAnnouncements: 8_000 };

/** Returns the bodies that it sent. */
async function measure(workspace: CrowdedWorkspace, database: string, kind: string, loads: Loads): Promise<string[]> {
  const { server, actors, others } = workspace;
  const sent: string[] = [];
  for (const [name, loadOf] of Object.entries(loads).filter(([name]) => PICKED.test(`${kind}: ${name}`))) {
    // Each load has an account of its own, since one may send only so much in a minute.
    const actor = actors.pop()!;
    const prepare = async (actions: object[]) => {
      const body = fullBatchOf(actor, (index) => actions[index]!, actions.length);
      expect(await submit(server.port, actor, body)).toContain('APPLIED');
    };
    const { bodies, isCompressed, answer = ANSWERED, rest } = await loadOf({ ...workspace, actor, prepare });
    const encoded = isCompressed ? bodies.map((body) => deflateSync(body)) : bodies;
    let [answers, seconds] = [[] as string[], 0];
    const bystander = { ...others[actors.length]!, channelId: workspace.channels.quiet };
    const waits = await watch(server, bystander, async () => {
      const start = performance.now();
      answers = await Promise.all(encoded.map((body) => submit(server.port, actor, body)));
      sent.push(...((await rest?.()) ?? []));
      seconds = (performance.now() - start) / 1000;
      await sleep(loads === announcements ? AFTERMATH.ofAnnouncements : AFTERMATH.usual);
    });
    for (const text of answers) expect.soft(answer.test(text), `${kind}: ${name}: ${text.slice(0, 300)}`).toBe(true);
    sent.push(...bodies.map((body) => JSON.parse(body).query));
    // The whole run takes minutes.
    console.log(
      `${kind}: ${name}: ${figure(waits.health)} ms, computing ${figure(waits.computing)} ms, in ${figure(seconds)} s`,
    );
    report({
      work: `Server: longest hold, ${database}, ${kind}: ${name}`,
      measured: `${figure(waits.health)} ms; computing ${figure(waits.computing)} ms`,
      reference: `another's message waits ${figure(waits.message)} ms; all done in ${figure(seconds)} s`,
      target: { text: `at most ${LONGEST_HOLD} ms`, holds: waits.health <= LONGEST_HOLD },
    });
  }
  return sent;
}

function fieldsMissingFrom(sent: string[]): string[] {
  const schema = buildSchema(readFileSync('graphql/schema.graphql', 'utf8'));
  const fields = [schema.getQueryType()!, schema.getMutationType()!].flatMap((type) => Object.keys(type.getFields()));
  return fields.filter((field) => !sent.some((query) => new RegExp(`\\b${field}\\b`).test(query)));
}

for (const database of DATABASES) {
  test(`the longest hold of each kind of request, ${database}`, async ({ stage }) => {
    test.slow();
    const workspace = await openCrowdedWorkspace(stage, database);
    const kinds = {
      query: queries,
      ...batches,
      'malformed batch': malformedBatches,
      mutation: mutations,
      document: documents,
      'thin link': thinLinks,
      parcel: parcels,
    };
    const sent: string[] = [];
    for (const [kind, loads] of Object.entries(kinds)) sent.push(...(await measure(workspace, database, kind, loads)));

    const audience = new Audience(workspace.server.port);
    stage.atEnd(() => audience.close());
    await audience.grow(workspace.others.slice(SOCKETS, 2 * SOCKETS));
    await measure(workspace, database, 'sendMessage', announcements);
    const answering = { ...peopleAndStorage, ...guests, ...singleSignOn, ...secondFactor, ...audit, ...record };
    sent.push(
      ...(await measure(workspace, database, 'administration', { ...answering, ...administration, ...retention })),
    );
    if (!process.env.STALLS) expect(fieldsMissingFrom(sent), 'fields without a load').toEqual([]);
  });
}
