import { randomBytes } from 'node:crypto';
import { groupBy } from '@/domain/primitives/group-by';
import type { Head } from '@/domain/protocol/operations';
import { isPostgres } from '../db/dialects';
import type { Services } from '../services';
import { Commit, NoWayBack } from './commit';

// Bounds the wait of a group's first member, and keeps PostgreSQL's savepoints in its fast cache of 64.
const MAX_GROUP = 20;
// Small jobs that go together share their statements, and a queue of them is worked off sooner in larger groups.
const SMALL_JOBS_PER_PLACE = 5;
const SMALL_COST = 10;
// Jobs that go together cannot be interrupted, so their size is bounded beforehand.
const MAX_COST_TOGETHER = 1_500;
/** After so many ms, a commit begins no further work. On SQLite it holds the process, and on any database the workspace. */
const TIME_FOR_A_COMMIT = 40;

/** Work that can be split ends its part when `isOutOfTime`, and queues the rest anew. */
type Work<Result> = (commit: Commit, isOutOfTime: () => boolean) => Promise<Result>;

export interface Committed<Result> {
  result: Result;
  head: Head;
}

/** A quicker way to do several jobs of one kind: all of them, with a result for each part, or none and then null. */
export interface Shortcut<Part, Result> {
  part: Part;
  /** Where one short message is 1. */
  cost: number;
  together(this: void, commit: Commit, parts: Part[]): Promise<Result[] | null>;
}

export interface CommitJob {
  work: Work<unknown>;
  shortcut: Shortcut<unknown, unknown> | undefined;
  resolve: (committed: Committed<unknown>) => void;
  reject: (error: unknown) => void;
}

/** Gives the changes so far a commit id and makes them the workspace's head. */
export async function seal({ db, workspaceId, seq, now }: Commit): Promise<Head> {
  const commitId = randomBytes(12).toString('base64url');
  const insert = db.insertInto('commits').values({ workspace_id: workspaceId, id: commitId, created_at: now });
  // Only PostgreSQL can write inside a `with`, and only there is a statement a round trip.
  if (!isPostgres(db)) await insert.execute();
  const writer = isPostgres(db) ? db.with('inserted', () => insert) : db;
  await writer.updateTable('workspaces').set({ seq, commit_id: commitId }).where('id', '=', workspaceId).execute();
  return { seq, commitId };
}

type Outcomes = Map<CommitJob, PromiseSettledResult<unknown>>;

/** Returns the outcomes of the jobs that it got done. */
async function takeShortcuts(commit: Commit, jobs: CommitJob[]): Promise<Outcomes> {
  const outcomes: Outcomes = new Map();
  for (const [together, alike] of groupBy(jobs, (job) => job.shortcut?.together)) {
    const parts = alike.map((job) => job.shortcut?.part);
    const results = (alike.length > 1 || commit.isHopeful) && (await together?.(commit, parts));
    if (results) alike.forEach((job, index) => outcomes.set(job, { status: 'fulfilled', value: results[index] }));
  }
  return outcomes;
}

/** Each job gets an equal share of the time that is left. Those that it does not reach have no outcome. */
async function workOneByOne(
  commit: Commit,
  jobs: CommitJob[],
  { timeUsed, isShared }: { timeUsed: () => number; isShared: boolean },
): Promise<Outcomes> {
  const outcomes: Outcomes = new Map();
  for (const [index, job] of jobs.entries()) {
    const used = timeUsed();
    if (index > 0 && used >= TIME_FOR_A_COMMIT) break;
    const end = used + (TIME_FOR_A_COMMIT - used) / (jobs.length - index);
    const work = (): Promise<unknown> => job.work(commit, () => timeUsed() >= end);
    commit.operationId = undefined;
    outcomes.set(job, isShared ? await commit.attempt(work) : { status: 'fulfilled', value: await work() });
  }
  return outcomes;
}

/** One transaction for the jobs. One that fails is undone by itself. Returns those that there was no time for. */
async function commitGroup(
  services: Services,
  workspaceId: string,
  jobs: CommitJob[],
  isHopeful: boolean,
): Promise<CommitJob[]> {
  const { head, previous, commit, outcomes } = await services.db.transaction().execute(async (db) => {
    // Writing the counter's row first locks it, which makes feed order commit order.
    const before = await db
      .updateTable('workspaces')
      .set((row) => ({ seq: row.ref('seq') }))
      .where('id', '=', workspaceId)
      .returning(['seq', 'commit_id as commitId'])
      .executeTakeFirstOrThrow();
    const commit = new Commit(db, workspaceId, services.now(), before.seq, isHopeful);
    const beganAt = services.now();
    const timeUsed = (): number => Math.abs(services.now() - beganAt);
    const together = await takeShortcuts(commit, jobs);
    const others = jobs.filter((job) => !together.has(job));
    const singly = await workOneByOne(commit, others, { timeUsed, isShared: jobs.length > 1 });
    const outcomes = new Map([...together, ...singly]);
    return { previous: before.seq, commit, outcomes, head: commit.seq === before.seq ? before : await seal(commit) };
  });

  if (head.seq !== previous) {
    const changes = commit.changes();
    services.hub.wake(workspaceId, changes && { previous, head, changes });
  }
  // The answers go out first.
  for (const work of commit.afterwards)
    services.background.run(services.background.pause().then(() => work(services, commit)));
  for (const [job, outcome] of outcomes) {
    if (outcome.status === 'fulfilled') job.resolve({ result: outcome.value, head });
    else job.reject(outcome.reason);
  }
  return jobs.filter((job) => !outcomes.has(job));
}

/** Jobs with a shortcut nearly always go well, and can be run again, so they are first tried without savepoints. */
async function commitJobs(services: Services, workspaceId: string, jobs: CommitJob[]): Promise<CommitJob[]> {
  try {
    return await commitGroup(
      services,
      workspaceId,
      jobs,
      jobs.every(({ shortcut }) => shortcut),
    );
  } catch (error) {
    if (!(error instanceof NoWayBack)) throw error;
    await services.background.pause();
    return commitGroup(services, workspaceId, jobs, false);
  }
}

function takeGroup(queue: CommitJob[]): CommitJob[] {
  let [room, cost] = [MAX_GROUP * SMALL_JOBS_PER_PLACE, 0];
  const end = queue.findIndex(({ shortcut }, index) => {
    room -= shortcut && shortcut.cost <= SMALL_COST ? 1 : SMALL_JOBS_PER_PLACE;
    cost += shortcut?.cost ?? 0;
    return room < 0 || (index > 0 && cost > MAX_COST_TOGETHER);
  });
  return queue.splice(0, end < 0 ? queue.length : end);
}

async function drain(services: Services, workspaceId: string, queue: CommitJob[]): Promise<void> {
  while (queue.length > 0) {
    // SQLite holds up the process as it writes, so without this no group would ever form.
    await services.background.pause();
    const jobs = takeGroup(queue);
    try {
      queue.unshift(...(await commitJobs(services, workspaceId, jobs)));
    } catch (error) {
      for (const job of jobs) job.reject(error);
    }
  }
  services.commitQueues.delete(workspaceId);
}

/**
 * Does `work` in a write transaction of the workspace. Work that arrives meanwhile shares the next one, so a busy
 * workspace pays for fewer writes to disk, and takes only one of the connections that the others need.
 */
export function commitTo<Result, Part>(
  services: Services,
  workspaceId: string,
  work: Work<Result>,
  shortcut?: Shortcut<Part, Result>,
): Promise<Committed<Result>> {
  return new Promise((resolve, reject) => {
    const queue = services.commitQueues.get(workspaceId) ?? [];
    queue.push({ work, shortcut, resolve: resolve as CommitJob['resolve'], reject });
    if (services.commitQueues.has(workspaceId)) return;
    services.commitQueues.set(workspaceId, queue);
    services.background.run(drain(services, workspaceId, queue));
  });
}
