import { statSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { DEFAULT_MAX_FILE_BYTES } from '@/domain/messages/files';
import { openDatabase } from '@/server/db/open';
import { loadSchema } from '@/server/graphql/schema';
import { createLog } from '@/server/operating/log';
import { updateSearchIndex } from '@/server/search-index/indexer';
import { startServer } from '@/server/server';
import { operation } from '../../test/support/api';
import { textsOf } from '../support/messages';
import { figure, report, spread } from '../support/report';
import { test, type Stage } from '../support/stage';
import { batchOf, post, requestOf, send } from './client';
import { DATABASES, install, type Installation } from './installation';
import { PlanWatcher } from './plans';

const CHANNELS = 10;
const ROUNDS = 40;
const [TEXT] = textsOf(1);

/** Copies one real message with its result and its commit, which is far quicker than sending so many. */
async function multiply(db, { workspaceId, people, databaseUrl }: Installation, count: number) {
  const each = count / CHANNELS;
  // Checking each row's references would take minutes.
  if (databaseUrl) await sql`set local session_replication_role = replica`.execute(db);
  for (const [index, { id: authorId, channelId }] of people.entries()) {
    const { seq } = await db.selectFrom('workspaces').select('seq').executeTakeFirstOrThrow();
    const { id, position } = await db
      .selectFrom('messages')
      .selectAll()
      .where('channel_id', '=', channelId)
      .executeTakeFirstOrThrow();
    const numbers = `with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < ${each})`;
    const newId = `'00000000-0000-7000-800${index}-' || (100000000000 + n)`;
    const statements = [
      `insert into messages (workspace_id, id, channel_id, position, author_id, text, reactions, attachments, version, written_at, arrived_at, deleted, seq, operation_id)
        select workspace_id, ${newId}, channel_id, ${position} + n, '${people.at(index - 1)!.id}', text, reactions, attachments, version, written_at, arrived_at, 0, ${seq} + n, ${newId}
        from numbers, messages where workspace_id = '${workspaceId}' and id = '${id}'`,
      `insert into operations (workspace_id, user_id, id, outcome, seq) select '${workspaceId}', '${authorId}', ${newId}, 'APPLIED', ${seq} + n from numbers`,
      `insert into commits select '${workspaceId}', ${newId}, ${Date.now()} from numbers`,
    ];
    for (const statement of statements) await sql.raw(`${numbers} ${statement}`).execute(db);
    await db
      .updateTable('workspaces')
      .set({ seq: seq + each })
      .execute();
    await db
      .updateTable('channels')
      .set({ last_position: position + each })
      .where('id', '=', channelId)
      .execute();
  }
}

/** Members of other channels, so that the table of changes is too large to be read whole. Their sequences come first. */
function addMembers(db, { workspaceId }: Installation, count: number) {
  const statement = `with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < ${count})
    insert into changes (workspace_id, seq, audience, kind, row_id, data)
    select '${workspaceId}', -n, 'channel:' || (n % 500), 'member', 'member-' || n, '{}' from numbers`;
  return sql.raw(statement).execute(db);
}

/** The server runs in this process, so that its statements can be seen. */
async function openWith(stage: Stage, database: (typeof DATABASES)[number], count: number) {
  const installation = await install(stage, database, { people: CHANNELS, channels: CHANNELS });
  const { databaseUrl, dataDir, people } = installation;
  const db = await openDatabase(installation);
  stage.atEnd(() => db.destroy());
  const plans = new PlanWatcher(db, Boolean(databaseUrl));
  const options = {
    maxFileBytes: DEFAULT_MAX_FILE_BYTES,
    pushOrigins: [],
    schema: loadSchema('graphql/schema.graphql'),
    now: Date.now,
  };
  const { port, close, services } = await startServer({
    ...installation,
    ...options,
    db: plans.db,
    host: '127.0.0.1',
    port: 0,
    log: createLog('warn'),
  });
  stage.atEnd(close);
  for (const person of people) await send(port, person, batchOf(person, [TEXT!]));
  await db.transaction().execute((transaction) => multiply(transaction, installation, count));
  await addMembers(db, installation, count / 10);
  // Or the search index would be built during the measurements.
  await updateSearchIndex(services);
  await services.background.idle();
  // PostgreSQL does this by itself within a minute.
  if (databaseUrl) await sql`vacuum analyze`.execute(db);
  const bytes = databaseUrl
    ? (await sql<{ size: number }>`select pg_database_size(current_database()) as size`.execute(db)).rows[0]!.size
    : statSync(join(dataDir, 'waypost.db')).size;

  const person = people.at(-1)!;
  const ask = (name: string, variables = {}) => post(port, person, JSON.stringify(requestOf(person, name, variables)));
  const { head } = await ask('Snapshot');
  const { rows } = await ask('History', { channelId: person.channelId, page: 1 });
  const mark = (kind: string, row = rows.at(-1)) => operation({ kind, channelId: person.channelId, messageId: row.id });
  await ask('ApplyOperations', {
    batch: {
      operations: [mark('markDelivered', rows[0]), mark('markDelivered'), mark('markRead')],
      sentAt: Date.now(),
    },
  });
  await send(port, person, batchOf(person, textsOf(100)));
  const work = {
    'send a message': () => send(port, person, batchOf(person, [TEXT!])),
    'catch up 500': () =>
      ask('Changes', { cursor: head.seq - 400, limit: 1000, from: { accountId: person.id, commitId: head.commitId } }),
    // With far more than 1,000 unread.
    'open a channel': async () => {
      await ask('ChannelSnapshots', { channelIds: [person.channelId] });
      await ask('History', { channelId: person.channelId, page: 2 });
    },
  };
  return { work, plans, bytes };
}

for (const database of DATABASES) {
  test(`a million messages, ${database}`, async ({ stage }) => {
    const [small, large] = [await openWith(stage, database, 20_000), await openWith(stage, database, 1_000_000)];
    for (const name of Object.keys(small.work)) {
      const times: [number[], number[]] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        for (const [index, { work }] of [small, large].entries()) {
          const start = performance.now();
          await work[name]();
          times[index]!.push(performance.now() - start);
        }
      }
      report({
        work: `Server: ${name} with 1,000,000 stored, ${database}`,
        measured: spread(times[1]),
        reference: `with 20,000: ${spread(times[0])}`,
      });
    }
    const { statements, scans } = await large.plans.check();
    if (scans.length > 0) console.log(scans.join('\n\n'));
    report({
      work: `Server: query plans with 1,000,000 stored, ${database}`,
      measured: `${scans.length} of ${statements} statements read a whole table; ${figure(large.bytes / 1e6)} MB`,
      target: { text: 'none does', holds: scans.length === 0 },
    });
  });
}
