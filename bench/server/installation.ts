import { readFileSync } from 'node:fs';
import { v7 as uuidv7 } from 'uuid';
import { MINUTE } from '@/domain/primitives/time';
import type { Head } from '@/domain/protocol/operations';
import { enroll } from '@/server/accounts/enroll';
import { startSession } from '@/server/accounts/sessions';
import { createWorkspace } from '@/server/accounts/workspaces';
import { admit } from '@/server/channels/memberships';
import { insertChannel } from '@/server/channels/store-channel';
import { closingAfter, openDatabase, type DataLocation } from '@/server/db/open';
import { Commit } from '@/server/sync/commits/commit';
import { seal } from '@/server/sync/commits/committer';
import { PostgresServer } from '../../test/support/postgres';
import { ServerProcess } from '../../test/support/server-process';
import type { Stage } from '../support/stage';

export const DATABASES = ['SQLite', 'PostgreSQL'] as const;

export interface Person {
  id: string;
  token: string;
  channelId: string;
  /** Set for someone with an older app. */
  protocol?: number;
  /** The newest commit that their device has seen. */
  commitId?: string;
}

export interface Installation extends DataLocation {
  workspaceId: string;
  head: Head;
  people: Person[];
}

/** One workspace of signed-in people, each in `general` and in one of the other channels. */
export async function install(
  stage: Stage,
  database: (typeof DATABASES)[number],
  size: { people: number; channels: number },
): Promise<Installation> {
  const postgres = database === 'PostgreSQL' ? await PostgresServer.create({ durable: true }) : undefined;
  stage.atEnd(() => postgres?.remove());
  const location = { dataDir: stage.folder(), databaseUrl: postgres?.url };
  return closingAfter(openDatabase(location), async (opened) => {
    const workspaceId = await createWorkspace({ db: opened, now: Date.now });
    const people: Person[] = [];
    const head = await opened.transaction().execute(async (db) => {
      const { seq } = await db.selectFrom('workspaces').select('seq').executeTakeFirstOrThrow();
      const commit = new Commit(db, workspaceId, Date.now(), seq);
      const channels = [];
      while (channels.length < size.channels)
        channels.push(await insertChannel({ commit }, { id: uuidv7(), name: `channel-${channels.length}` }));
      for (let index = 0; index < size.people; index++) {
        const [id, channel] = [uuidv7(), channels[index % size.channels]!];
        await enroll(commit, {
          id,
          email: id,
          name: `Person ${index}`,
          password_hash: 'unknown',
          role: index ? 'member' : 'owner',
        });
        await admit({ commit }, id, channel);
        // A use is recorded once a minute, and not everyone's minute ends at once.
        const now = () => Date.now() - Math.floor((index * MINUTE) / size.people);
        const token = await startSession({ db, now }, { userId: id, workspaceId }, { kind: 'device' });
        people.push({ id, token, channelId: channel.id });
      }
      return seal(commit);
    });
    return { ...location, workspaceId, head, people };
  });
}

export async function serve(stage: Stage, { dataDir, databaseUrl = '' }: DataLocation, env = {}) {
  const server = await new ServerProcess(dataDir, { DATABASE_URL: databaseUrl, ...env }).start();
  stage.atEnd(() => server.kill());
  return server;
}

/** The most that the process has ever held, in MB. */
export function peakMemoryOf(pid: number): number {
  return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1000;
}

export function cpuSecondsOf(pid: number): number {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ').slice(13, 15);
  return (Number(user) + Number(system)) / 100;
}
