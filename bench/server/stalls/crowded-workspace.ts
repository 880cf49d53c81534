import { createECDH, randomBytes, scryptSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { sql } from 'kysely';
import { v7 as uuidv7 } from 'uuid';
import { noReplies } from '@/domain/messages/threads';
import { limits } from '@/domain/validation/limits';
import { newFollow, storeAndPublishFollows } from '@/server/attention/follows';
import { admit } from '@/server/channels/memberships';
import { insertChannel } from '@/server/channels/store-channel';
import { insertRows } from '@/server/db/insert-rows';
import { closingAfter, openDatabase } from '@/server/db/open';
import type { ChannelRecord, MessageRecord } from '@/server/db/tables';
import { findMessage } from '@/server/messages/queries';
import { searchTextOf } from '@/server/messages/search';
import { storeSummary } from '@/server/messages/thread-summary';
import { Commit } from '@/server/sync/commits/commit';
import { seal } from '@/server/sync/commits/committer';
import { PASSWORD } from '../../../test/support/api';
import { textsOf } from '../../support/messages';
import type { Stage } from '../../support/stage';
import { install, serve, type DATABASES, type Person } from '../installation';

const PEOPLE = 2_000;
/** The first people are owners, and in every channel with messages. Each makes one kind of request. */
const ACTORS = 150;
const SUBSCRIBERS = 1_000;
export const REPLIES = 10_000;

export const LONGEST_TEXT = '🛟'.repeat(limits.messageCharacters);

/** Takes every push, and reads none. */
async function startPushService(stage: Stage) {
  const service = createServer((request, response) => request.resume().on('end', () => response.writeHead(201).end()));
  await once(service.listen(0, '127.0.0.1'), 'listening');
  stage.atEnd(() => service.close().closeAllConnections());
  return `http://127.0.0.1:${(service.address() as AddressInfo).port}`;
}

/** Stores a message many times over, which is far quicker than sending so many. */
async function fill(commit: Commit, channel: ChannelRecord, count: number, fields: Partial<MessageRecord>) {
  const { db, workspaceId, seq, now } = commit;
  const message = {
    ...{ text: textsOf(1)[0], reactions: '[]', attachments: '[]', version: '{}', written_at: now, arrived_at: now },
    ...{ workspace_id: workspaceId, channel_id: channel.id, id: `${channel.name}-1`, position: 1, seq: seq + 1 },
    ...{ deleted: 0, ...fields },
  } as MessageRecord;
  await insertRows(db, 'messages', [{ ...message, search_text: searchTextOf(message) }]);
  const same = sql.raw(
    'workspace_id, channel_id, author_id, text, search_text, reactions, attachments, version, written_at, arrived_at, deleted',
  );
  await sql`with recursive numbers (n) as (select 2 union all select n + 1 from numbers where n < ${sql.lit(count)})
    insert into messages (id, position, seq, ${same})
    select ${sql.lit(`${channel.name}-`)} || n, n, ${sql.lit(seq)} + n, ${same}
    from numbers, messages where workspace_id = ${workspaceId} and id = ${message.id}`.execute(db);
  await db.updateTable('channels').set({ last_position: count }).where('id', '=', channel.id).execute();
  commit.seq += count;
}

/** Makes all that follows a channel's first message its thread, which these people follow and have not read. */
async function makeThread(commit: Commit, rootId: string, followers: Person[]) {
  const root = (await findMessage(commit.db, commit.workspaceId, rootId))!;
  await commit.db
    .updateTable('messages')
    .set({ thread_id: root.id, reply_number: sql`position - 1` })
    .where((row) => row.and({ workspace_id: root.workspace_id, channel_id: root.channel_id }))
    .where('position', '>', 1)
    .execute();
  await storeSummary({ commit }, root, { ...noReplies, count: REPLIES, lastNumber: REPLIES });
  await storeAndPublishFollows(
    { commit },
    followers.map(({ id }) => newFollow(root, id, 0)),
  );
}

/** Copies one channel and its row in the feed. Returns the ids. */
async function addEmptyChannels(commit: Commit, count: number) {
  const channel = await insertChannel({ commit }, { id: uuidv7(), name: 'channel' });
  const { row } = commit.changes()!.at(-1)!;
  const copies = Array.from({ length: count }, (_, index) => ({ id: uuidv7(), name: `channel-${index + 2}` }));
  await insertRows(
    commit.db,
    'channels',
    copies.map((copy) => ({ ...channel, ...copy, name_key: copy.name })),
  );
  await commit.publishAll(copies.map((copy) => ({ row: { ...row, ...copy } })));
  return copies.map(({ id }) => id);
}

/** 2,000 people and 5,000 channels. A message's id is its channel's name and its position, as in `busy-7`. */
export async function openCrowdedWorkspace(stage: Stage, database: (typeof DATABASES)[number]) {
  const installation = await install(stage, database, { people: PEOPLE, channels: 1 });
  const { people, workspaceId, databaseUrl } = installation;
  const pushOrigin = await startPushService(stage);
  const [actors, subscribers, author] = [people.slice(0, ACTORS), people.slice(-SUBSCRIBERS), people.at(-1)!];
  // The cost that `cheap-scrypt.js` gives the server. Real hashes are made on other threads.
  const password_hash = `scrypt$64$8$1$$${scryptSync(PASSWORD, '', 32, { N: 64 }).toString('base64')}`;

  const seeded = await closingAfter(openDatabase(installation), async (opened) => {
    const ids = await opened.transaction().execute(async (db) => {
      // Checking each row's references would take minutes.
      if (databaseUrl) await sql`set local session_replication_role = replica`.execute(db);
      const { seq } = await db.selectFrom('workspaces').select('seq').executeTakeFirstOrThrow();
      const commit = new Commit(db, workspaceId, Date.now(), seq);
      const create = async (name: string, members: Person[], count = 0, fields = {}) => {
        const channel = await insertChannel({ commit }, { id: uuidv7(), name });
        for (const { id } of members) await admit({ commit }, id, channel);
        if (count > 0) await fill(commit, channel, count, { author_id: author.id, ...fields });
        return channel.id;
      };
      const emptyChannelIds = await addEmptyChannels(commit, 5_000);
      const firstSeq = commit.seq;
      const reactions = JSON.stringify(people.map(({ id }) => ({ emoji: '👍', userId: id })));
      const channels = {
        busy: await create('busy', [...actors, author], 300_000),
        long: await create('long', actors, 1_000, { text: LONGEST_TEXT }),
        alike: await create('alike', actors, 1_000, { text: 'a'.repeat(limits.messageCharacters) }),
        liked: await create('liked', actors, 100, { reactions }),
        pushed: await create('pushed', [...actors, ...subscribers]),
        scratch: await create('scratch', actors),
        quiet: await create('quiet', people.slice(ACTORS, 2 * ACTORS)),
        threaded: await create('threaded', people, 1 + REPLIES),
      };
      await makeThread(commit, 'threaded-1', people);
      await seal(commit);

      const actorIds = actors.map(({ id }) => id);
      await db
        .updateTable('users')
        .set({ role: 'owner', password_hash, email: sql`id || '@example.org'` })
        .where('id', 'in', actorIds)
        .execute();
      // It can then be merged.
      await db.updateTable('users').set({ password_hash: '' }).where('id', '=', author.id).execute();
      const keys = {
        p256dh: createECDH('prime256v1').generateKeys('base64url'),
        auth: randomBytes(16).toString('base64url'),
      };
      const sessions = await db.selectFrom('sessions').select(['id', 'user_id']).execute();
      const subscribed = new Set(subscribers.map(({ id }) => id));
      await insertRows(
        db,
        'push_subscriptions',
        sessions
          .filter(({ user_id }) => subscribed.has(user_id))
          .map(({ id, user_id }) => ({
            ...{ session_id: id, workspace_id: workspaceId, user_id, endpoint: `${pushOrigin}/${id}` },
            ...{ ...keys, time_zone: 'UTC' },
          })),
      );
      const general = await db.selectFrom('channels').select('id').where('general', '=', 1).executeTakeFirstOrThrow();
      return { channels: { ...channels, general: general.id }, emptyChannelIds, seqBeforeMessages: firstSeq };
    });
    // PostgreSQL does this by itself within a minute.
    if (databaseUrl) await sql`vacuum analyze`.execute(opened);
    return ids;
  });

  const server = await serve(stage, installation, {
    PUSH_ORIGINS: pushOrigin,
    WEBHOOK_ALLOW: new URL(pushOrigin).host,
  });
  /** People who are in no channel with messages but `threaded`, and have no push subscription. */
  const others = people.slice(ACTORS, -SUBSCRIBERS);
  return { ...seeded, server, actors, others, author, pushOrigin };
}

export type CrowdedWorkspace = Awaited<ReturnType<typeof openCrowdedWorkspace>>;
