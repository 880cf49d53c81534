import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { expect } from '@playwright/test';
import { ZipFile } from 'yazl';
import { SERVER } from '../../test/support/server-process';
import { figure, report } from '../support/report';
import { test, type Stage } from '../support/stage';
import { DATABASES, install, peakMemoryOf, serve } from './installation';
import { watch } from './stalls/bystander';

const SIZES = (process.env.IMPORT_MESSAGES ?? '100000,1000000').split(',').map(Number);
const PEOPLE = 500;
const CHANNELS = 50;
const MESSAGES_A_DAY = 50;
const FIRST_SECOND = 1_000_000_000;
const TARGET = { minutes: 10, megabytes: 400 };

const userOf = (index: number) => `U${(index * 7) % PEOPLE}`;
const tsOf = (index: number) => `${FIRST_SECOND + (index * 86_400) / MESSAGES_A_DAY / 4}.000100`;

/** Sample data in the shape of today's exports: every text twice, with a fifth of them in threads. */
function messageAt(index: number) {
  const words = `Sample message ${index}: the pump at the north gate ${index % 4 ? 'is fine' : 'está rota'}, says `;
  const user = userOf(index + 1);
  const end = index % 10 ? { type: 'text', text: 'the crew', style: { bold: true } } : { type: 'user', user_id: user };
  return {
    type: 'message',
    user: userOf(index),
    ts: tsOf(index),
    text: words + (index % 10 ? '*the crew*' : `<@${user}>`),
    blocks: [
      { type: 'rich_text', elements: [{ type: 'rich_text_section', elements: [{ type: 'text', text: words }, end] }] },
    ],
    ...(index % 20 > 15 && { thread_ts: tsOf(Math.max(0, index - (index % 20) - 40)) }),
    ...(index % 8 === 0 && { reactions: [{ name: '+1', users: [user, userOf(index + 2)], count: 2 }] }),
    ...(index % 40 === 1 && { files: [{ id: `F${index}`, name: 'photo.jpg', mode: 'hidden_by_limit' }] }),
  };
}

/** Half of the messages are in one channel, which has everyone. */
async function writeExport(path: string, messages: number) {
  const zip = new ZipFile();
  const add = (name: string, make: () => unknown) =>
    zip.addReadStreamLazy(name, (give) => give(null, Readable.from([Buffer.from(JSON.stringify(make()))])));
  const users = Array.from({ length: PEOPLE }, (_, index) => ({
    id: `U${index}`,
    profile: { real_name: `Sample ${index}`, email: `sample${index}@example.org` },
  }));
  const channels = Array.from({ length: CHANNELS + 1 }, (_, index) => ({
    id: `C${index}`,
    name: `sample-${index}`,
    members: users.slice(0, index ? 30 : PEOPLE).map(({ id }) => id),
  }));
  add('users.json', () => users);
  add('channels.json', () => channels);
  for (const [index, { name }] of channels.entries()) {
    const count = messages / 2 / (index ? CHANNELS : 1);
    for (let first = 0; first < count; first += MESSAGES_A_DAY) {
      const day = new Date((FIRST_SECOND + (first / MESSAGES_A_DAY) * 86_400) * 1000).toISOString().slice(0, 10);
      const length = Math.min(MESSAGES_A_DAY, count - first);
      add(`${name}/${day}.json`, () => Array.from({ length }, (_, offset) => messageAt(first + offset)));
    }
  }
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(path));
}

async function measure(stage: Stage, database: (typeof DATABASES)[number], messages: number) {
  const path = join(stage.folder(), 'export.zip');
  await writeExport(path, messages);
  const installation = await install(stage, database, { people: 2, channels: 1 });
  const server = await serve(stage, installation, { WAYPOST_API_ONLY: '1' });
  let [seconds, megabytes] = [0, 0];
  const waits = await watch(server, installation.people[1]!, async () => {
    const start = performance.now();
    const env = { DATA_DIR: installation.dataDir, DATABASE_URL: installation.databaseUrl };
    const child = spawn(process.execPath, [SERVER, 'import', 'slack', path], { env });
    const output = Promise.all([text(child.stdout), text(child.stderr)]);
    const sampling = setInterval(() => {
      try {
        megabytes = peakMemoryOf(child.pid!);
      } catch {
        // It has just ended.
      }
    }, 50);
    await once(child, 'exit').finally(() => clearInterval(sampling));
    seconds = (performance.now() - start) / 1000;
    expect((await output).join('\n')).toContain(`${messages.toLocaleString('en')}  Messages\n`);
  });
  await server.kill();
  return { seconds, megabytes, waits };
}

for (const database of DATABASES) {
  test(`a Slack import beside a running server, ${database}`, async ({ stage }) => {
    test.setTimeout(3 * TARGET.minutes * 60_000);
    for (const messages of SIZES) {
      const { seconds, megabytes, waits } = await measure(stage, database, messages);
      report({
        work: `Server: import ${messages.toLocaleString('en')} Slack messages, ${database}`,
        measured: `${figure(seconds)} s, ${figure(megabytes)} MB; ${figure((seconds * 1e6) / messages)} µs a message`,
        reference: `meanwhile /healthz waits at most ${figure(waits.health)} ms, another's message ${figure(waits.message)} ms`,
        target: {
          text: `under ${TARGET.minutes} min and ${TARGET.megabytes} MB`,
          holds: seconds < TARGET.minutes * 60 && megabytes < TARGET.megabytes,
        },
      });
    }
  });
}
