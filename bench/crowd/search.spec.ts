import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { sql } from 'kysely';
import { isPostgres } from '@/server/db/dialects';
import { reachDatabase } from '@/server/db/open';
import type { Database } from '@/server/db/tables';
import { findChannelsBehind } from '@/server/search-index/index-step';
import { post, requestOf } from '../server/client';
import { cpuSecondsOf, DATABASES, install, serve } from '../server/installation';
import { figure, median, percentile, report, spread } from '../support/report';
import { test, type Stage } from '../support/stage';
import { fillHistory, RARE_WORD } from './sample-history';

const SIZES = process.env.MESSAGES ? [Number(process.env.MESSAGES)] : [100_000, 1_000_000];
const CHANNELS = 500;
const ROUNDS = 9;
const TARGET = 100;

/** What is typed, and how many results its first page has. */
const SEARCHES: Record<string, [query: string, results: number]> = {
  'an absent word': ['xylophonist', 0],
  'two absent Chinese characters': ['奀夿', 0],
  'an absent word of common trigrams': ['theration', 0],
  'a rare word': [RARE_WORD, 20],
  'a common word': ['the', 50],
  'two words of middling frequency': ['backup socket', 1],
};

async function megabytesOf(db: Database, prefix: string): Promise<number> {
  const query = isPostgres(db)
    ? sql`select sum(pg_total_relation_size(oid))::bigint as bytes from pg_class where relkind = 'r' and relname like ${prefix}`
    : sql`select sum(pgsize) as bytes from dbstat where aggregate = true and name in (select name from sqlite_master where tbl_name like ${prefix})`;
  return ((await query.execute(db)).rows[0] as { bytes: number }).bytes / 1e6;
}

/** The server starts on messages without an index, as after an upgrade. */
async function measure(stage: Stage, database: (typeof DATABASES)[number], size: number) {
  // An account may search only so often in a minute.
  const installation = await install(stage, database, { people: ROUNDS, channels: CHANNELS });
  await fillHistory(installation, size);
  const server = await serve(stage, installation);
  const db = reachDatabase(installation);
  stage.atEnd(() => db.destroy());
  const timeOf = async (work: () => Promise<unknown>) => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };
  const search = async ([query, results]: [string, number], person = installation.people[0]!) => {
    const request = requestOf(person, 'SearchMessages', { search: { query } });
    const { rows } = await post(server.port, person, JSON.stringify(request));
    if (results === 0) expect(rows).toEqual([]);
    else expect(rows.length).toBeGreaterThanOrEqual(results);
  };

  const unindexed = await timeOf(() => search(SEARCHES['an absent word']!));
  const waits: number[] = [];
  const cpuBefore = cpuSecondsOf(server.pid);
  const building = await timeOf(async () => {
    while (waits.length % 20 > 0 || (await findChannelsBehind(db)).length > 0) {
      waits.push(await timeOf(async () => (await fetch(`${server.url()}/healthz`)).text()));
      await sleep(50);
    }
  });
  const cpu = cpuSecondsOf(server.pid) - cpuBefore;
  report({
    work: `Search index: build for ${figure(size)} messages, ${database}`,
    measured: `${figure(building / 1000)} s, ${figure(cpu)} s of the server's CPU; others wait p99 ${figure(percentile(waits, 99))} ms`,
    reference: `${figure(await megabytesOf(db, 'search%'))} MB, beside ${figure(await megabytesOf(db, 'messages'))} MB of messages; an absent word before it: ${figure(unindexed)} ms`,
  });

  const times: Record<string, number[]> = {};
  for (const person of installation.people)
    for (const [name, typed] of Object.entries(SEARCHES))
      (times[name] ??= []).push(await timeOf(() => search(typed, person)));
  return times;
}

for (const database of DATABASES) {
  test(`search, ${database}`, async ({ stage }) => {
    test.setTimeout(30 * 60_000);
    const results: Record<string, number[]>[] = [];
    for (const size of SIZES) await stage.scene(async (own) => void results.push(await measure(own, database, size)));
    for (const [name, [, found]] of Object.entries(SEARCHES)) {
      const [small, large] = [results[0]![name]!, results.at(-1)![name]!];
      const growth = `${figure(SIZES[0]!)}: ${spread(small)}; grows ${figure(median(large) / median(small))} ×`;
      report({
        work: `Search for ${name} in ${figure(SIZES.at(-1)!)} messages, ${database}`,
        measured: spread(large),
        reference: SIZES.length > 1 ? growth : undefined,
        target: found === 0 ? { text: `under ${TARGET} ms`, holds: median(large) < TARGET } : undefined,
      });
    }
  });
}
