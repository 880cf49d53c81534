import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { v7 as uuidv7 } from 'uuid';
import { queryPostgres } from '../../test/support/postgres';
import { textsOf } from '../support/messages';
import { figure, median, report, spread } from '../support/report';
import { test, type Stage } from '../support/stage';
import { batchOf, send } from './client';
import { DATABASES, install, peakMemoryOf, serve } from './installation';

const BATCH = 500;
const MESSAGES = 10_000;
const ROUNDS = 10;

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

for (const database of DATABASES) {
  test(`writes in batches, ${database}`, async ({ stage }) => {
    // Each round has an author of its own, since an account may send only so much in a minute.
    const installation = await install(stage, database, { people: ROUNDS + 1, channels: 1 });
    const server = await serve(stage, installation);
    const writeRaw = openRaw(stage);
    const rounds = [];
    for (const person of installation.people) {
      const bodies = batches.map((texts) => batchOf(person, texts));
      const start = performance.now();
      for (const body of bodies) await send(server.port, person, body);
      const ours = (MESSAGES * 1000) / (performance.now() - start);
      rounds.push({ ours, raw: writeRaw(), memory: peakMemoryOf(server.pid) });
      // PostgreSQL does this by itself within a minute.
      if (installation.databaseUrl && rounds.length === 1) await queryPostgres(installation.databaseUrl, 'analyze');
    }

    // The first round warms both up.
    const [, ...measured] = rounds;
    const [ours, raw] = [measured.map((round) => round.ours), measured.map((round) => round.raw)];
    const ratio = median(ours) / median(raw);
    const target = { text: `at least 0.3 × raw: is ${figure(ratio)} ×`, holds: ratio >= 0.3 };
    report({
      work: `Server: writes in batches, ${database}`,
      measured: spread(ours, 'a second'),
      reference: `raw SQLite ${spread(raw, 'a second')}`,
      target: database === 'SQLite' ? target : undefined,
    });

    const [first, last] = [measured[0]!, measured.at(-1)!];
    const secondsAt = (rates: number[]) => rates.reduce((sum, rate) => sum + MESSAGES / rate, 0);
    const [seconds, rawTime] = [secondsAt(ours), secondsAt(raw) / secondsAt([first.raw])];
    const [time, memory] = [seconds / secondsAt([first.ours]), last.memory / first.memory];
    report({
      work: `Server: writes 100,000, ${database}`,
      measured: `${figure(seconds)} s; ${figure(last.memory)} MB`,
      reference: `the first tenth: ${figure(MESSAGES / first.ours)} s; ${figure(first.memory)} MB; raw SQLite's time is ${figure(rawTime)} ×`,
      target: {
        text: `at most 10 × a tenth: time is ${figure(time)} ×, memory ${figure(memory)} ×`,
        holds: time <= 10 && memory <= 10,
      },
    });
  });
}
