import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { v7 as uuidv7 } from 'uuid';
import { queryPostgres } from '../../test/support/postgres';
import { textsOf } from '../support/messages';
import { figure, median, report, spread } from '../support/report';
import { Stage, test } from '../support/stage';
import { batchOf, send } from './client';
import { DATABASES, install, peakMemoryOf, serve } from './installation';

const BATCH = 500;
const MESSAGES = 10_000;
const ROUNDS = 10;

interface Round {
  /** Messages a second. */
  rate: number;
  memory: number;
}

const batches = Array.from({ length: MESSAGES / BATCH }, (_, index) => textsOf(BATCH, index * BATCH));

/** One table of messages with the index that reading a channel needs, as durable as Waypost's. */
function openRaw(stage: Stage) {
  const sqlite = new Sqlite(join(stage.folder(), 'raw.db'));
  stage.atEnd(() => sqlite.close());
  sqlite.exec(`pragma journal_mode = wal; pragma synchronous = full;
    create table messages (id text primary key, channel_id text, position integer, author_id text, text text, written_at integer);
    create unique index by_position on messages (channel_id, position)`);
  const insert = sqlite.prepare('insert into messages values (?, ?, ?, ?, ?, ?)');
  const write = sqlite.transaction((rows: unknown[][]) => rows.forEach((row) => insert.run(row)));
  const [channelId, authorId] = [uuidv7(), uuidv7()];
  let position = 0;
  return () => {
    const rows = batches.map((texts) =>
      texts.map((text) => [uuidv7(), channelId, ++position, authorId, text, Date.now()]),
    );
    const start = performance.now();
    for (const batch of rows) write(batch);
    return (MESSAGES * 1000) / (performance.now() - start);
  };
}

/** A new server on a new database, warmed up. Returns a function that sends it the messages once. */
async function openWaypost(stage: Stage, database: (typeof DATABASES)[number]) {
  // Each round has an author of its own, since an account may send only so much in a minute.
  const installation = await install(stage, database, { people: ROUNDS + 1, channels: 1 });
  const server = await serve(stage, installation);
  const write = async (): Promise<Round> => {
    const person = installation.people.pop()!;
    const bodies = batches.map((texts) => batchOf(person, texts));
    const start = performance.now();
    for (const body of bodies) await send(server.port, person, body);
    return { rate: (MESSAGES * 1000) / (performance.now() - start), memory: peakMemoryOf(server.pid) };
  };
  await write();
  // PostgreSQL does this by itself within a minute.
  if (installation.databaseUrl) await queryPostgres(installation.databaseUrl, 'analyze');
  return write;
}

for (const database of DATABASES) {
  test(`writes in batches, ${database}`, async ({ stage, launchOptions }) => {
    const [write, writeRaw] = [await openWaypost(stage, database), openRaw(stage)];
    writeRaw();
    const [rounds, tenths, raw] = [[] as Round[], [] as Round[], [] as number[]];
    for (let round = 0; round < ROUNDS; round++) {
      rounds.push(await write());
      raw.push(writeRaw());
      // In turns with the long run, or the host's changes of speed would pass for growth.
      await new Stage(launchOptions).serve(async (own) => void tenths.push(await (await openWaypost(own, database))()));
    }

    const ours = rounds.map(({ rate }) => rate);
    const ratio = median(ours) / median(raw);
    const target = { text: `above 0.2 × raw: is ${figure(ratio)} ×`, holds: ratio > 0.2 };
    report({
      work: `Server: writes in batches, ${database}`,
      measured: spread(ours, 'a second'),
      reference: `raw SQLite ${spread(raw, 'a second')}`,
      target: database === 'SQLite' ? target : undefined,
    });

    const secondsOf = (some: Round[]) => some.reduce((sum, { rate }) => sum + MESSAGES / rate, 0);
    const whole = { seconds: secondsOf(rounds), memory: rounds.at(-1)!.memory };
    const tenth = { seconds: secondsOf(tenths) / ROUNDS, memory: median(tenths.map(({ memory }) => memory)) };
    const [time, memory] = [whole.seconds / tenth.seconds, whole.memory / tenth.memory];
    report({
      work: `Server: writes 100,000, ${database}`,
      measured: `${figure(whole.seconds)} s; ${figure(whole.memory)} MB`,
      reference: `a tenth: ${figure(tenth.seconds)} s; ${figure(tenth.memory)} MB`,
      target: {
        text: `under 12 × a tenth: time is ${figure(time)} ×, memory ${figure(memory)} ×`,
        holds: time < 12 && memory < 12,
      },
    });
  });
}
