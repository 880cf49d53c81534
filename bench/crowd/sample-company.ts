import { v7 as uuidv7 } from 'uuid';
import { enroll } from '@/server/accounts/enroll';
import { startSession } from '@/server/accounts/sessions';
import { createWorkspace } from '@/server/accounts/workspaces';
import { publicationForChannel, publicationForOwner } from '@/server/channels/memberships';
import { insertChannel } from '@/server/channels/store-channel';
import { insertRows } from '@/server/db/insert-rows';
import { closingAfter, openDatabase } from '@/server/db/open';
import type { MembershipRecord } from '@/server/db/tables';
import { sendMessages } from '@/server/messages/send';
import { Commit } from '@/server/sync/commits/commit';
import { seal } from '@/server/sync/commits/committer';
import type { Person } from '../server/installation';
import { textsOf } from '../support/messages';

const PEOPLE_PER_CHANNEL = 4;
const CHANNELS_EACH = 4;
const MESSAGES = { general: 200, other: 20 };
const GIVEN_NAMES = `Ada Amara Björn Carmen Chen Dmitri Élodie Farid Grace Hana Ibrahim Inés Jonas Kwame Leila Mateo Mei
  Nadia Noor Olu Oskar Priya Quentin Rosa Sanjay Tomás Uma Viktor Wanjiru Xavier Yuki Zoë ليلى يوسف Ольга Νίκος 美咲
  Aiden Bianca Caleb Dalia Emeka Freya Gustavo Helga Idris Jun`.split(/\s+/);
const FAMILY_NAMES = `Abara Álvarez Andersen Bauer Bianchi Costa Diallo Dubois Eriksen Fischer García Gupta Haddad Ito
  Ivanova Jansen Kim Kowalski Larsen López Mensah Müller Nakamura Nguyen Novak O'Brien Okafor Öztürk Patel Petrov Quinn
  Rossi Santos Silva Singh Tanaka Usman Vargas Wang Weber Xu Yilmaz Zhang`.split(/\s+/);

export interface Colleague extends Person {
  name: string;
}

export interface SampleChannel {
  id: string;
  name: string;
  members: Colleague[];
}

/** The lists' lengths are primes, so no name comes twice among the first 2,021. */
const nameOf = (index: number): string =>
  `${GIVEN_NAMES[index % GIVEN_NAMES.length]} ${FAMILY_NAMES[index % FAMILY_NAMES.length]}`;

async function hire(commit: Commit, index: number, generalId: string): Promise<Colleague> {
  const [id, name, { db, workspaceId }] = [uuidv7(), nameOf(index), commit];
  const role = index ? 'member' : 'owner';
  await enroll(commit, { id, name, role, email: `sample${index}@example.org`, password_hash: 'unknown' });
  const token = await startSession({ db, now: Date.now }, { userId: id, workspaceId }, { kind: 'device' });
  return { id, name, token, channelId: generalId };
}

/** In two statements, where `admit` takes several for each member. */
async function admitAll(commit: Commit, { id, members }: SampleChannel): Promise<void> {
  const memberships = members.map((member): MembershipRecord => ({
    ...{ workspace_id: commit.workspaceId, channel_id: id, user_id: member.id, active: 1, generation: 1 },
    ...{ muted: 0, silent: 0, favourite: 0, received_position: 0 },
    ...{ read_position: MESSAGES.other, delivered_position: MESSAGES.other },
  }));
  await insertRows(commit.db, 'memberships', memberships);
  await commit.publishAll(
    memberships.flatMap((each) => [publicationForOwner(each), publicationForChannel(each, true)]),
  );
}

async function write(commit: Commit, { id: channelId, members }: SampleChannel, texts: string[]): Promise<void> {
  const sends = texts.map((text, index) => {
    const viewer = { userId: members[(index * 7) % members.length]!.id, workspaceId: commit.workspaceId };
    const action = { kind: 'sendMessage' as const, channelId, messageId: uuidv7(), text, replyToId: null };
    return { context: { commit, viewer, writtenAt: commit.now }, action: { ...action, attachments: [] } };
  });
  await sendMessages(commit, sends);
}

/** So that their device opens the channel at its end. */
async function readToEnd(commit: Commit, reader: Colleague, channelId: string): Promise<void> {
  const membership = await commit.db
    .updateTable('memberships')
    .set({ read_position: MESSAGES.general, delivered_position: MESSAGES.general })
    .where((membership) => membership.and({ user_id: reader.id, channel_id: channelId }))
    .returningAll()
    .executeTakeFirstOrThrow();
  await commit.publishAll([publicationForOwner(membership), publicationForChannel(membership, true)]);
}

/** Writes a sample company to a new SQLite database. Its first person is the owner, and is in `ownChannels` channels. */
export function foundCompany(dataDir: string, size: number, ownChannels: number) {
  return closingAfter(openDatabase({ dataDir, databaseUrl: undefined }), async (opened) => {
    const workspaceId = await createWorkspace({ db: opened, now: Date.now });
    return opened.transaction().execute(async (db) => {
      const { seq } = await db.selectFrom('workspaces').select('seq').executeTakeFirstOrThrow();
      const commit = new Commit(db, workspaceId, Date.now(), seq);
      const { id, name } = await db.selectFrom('channels').select(['id', 'name']).executeTakeFirstOrThrow();
      const people: Colleague[] = [];
      while (people.length < size) people.push(await hire(commit, people.length, id));
      const general: SampleChannel = { id, name, members: people };
      await write(commit, general, textsOf(MESSAGES.general));
      await readToEnd(commit, people[0]!, id);

      const channels: SampleChannel[] = [];
      const [count, texts] = [size / PEOPLE_PER_CHANNEL, textsOf(MESSAGES.other, MESSAGES.general)];
      for (let index = 0; index < count; index++) {
        const isMember = (_: Colleague, number: number) =>
          number ? (number + index) % count < CHANNELS_EACH : index < ownChannels;
        const channel = { id: uuidv7(), name: `channel-${index}`, members: people.filter(isMember) };
        await insertChannel({ commit }, { id: channel.id, name: channel.name });
        await admitAll(commit, channel);
        await write(commit, channel, texts);
        channels.push(channel);
      }
      await seal(commit);
      return { workspaceId, people, general, channels };
    });
  });
}
