import { randomBytes } from 'node:crypto';
import { groupBy } from '@/domain/primitives/group-by';
import type { Head } from '@/domain/protocol/operations';
import { isPostgres } from '../../db/dialects';
import type { Database } from '../../db/tables';
import type { Background } from '../../runtime/background';
import type { FreshChanges } from '../feed/feed';
import { Commit, directoryChanges, type Topic } from './commit';
import { updateGuestCopies } from './guest-copies';

// Bounds the wait of a group's first job, and keeps PostgreSQL's savepoints in its fast cache of 64.
const MAX_JOBS = 20;
// Small bulk jobs share their statements, so a queue of them is worked off sooner in larger groups.
const MAX_SMALL_JOBS = 100;
const SMALL_COST = 10;
// A bulk attempt cannot be interrupted, so its size is bounded beforehand.
const MAX_BULK_COST = 1_500;
/** After so many ms, a commit begins no further work. On SQLite it holds the process, and on any database the workspace. */
const TIME_FOR_A_COMMIT = 40;

/** Work that can be split returns when `isOutOfTime`, and its caller queues the rest. */
type Work<Result> = (commit: Commit, isOutOfTime: () => boolean) => Promise<Result>;

export interface Committed<Result> {
  result: Result;
  head: Head;
}

/** A way to do a job in a few statements, which it shares with all the jobs of its commit that have the same `apply`. */
export interface Bulk<Item, Result> {
  items: Item[];
  /** One short message costs 1. */
  cost: number;
  /** If it throws, it is undone, and each of those jobs does its own work instead. */
  apply(this: void, commit: Commit, items: Item[]): Promise<void>;
  /** Gives the job's result once `apply` has succeeded. */
  onApplied: (commit: Commit) => Result;
}

interface Job {
  work: Work<unknown>;
  bulk: Bulk<unknown, unknown> | undefined;
  resolve: (committed: Committed<unknown>) => void;
  reject: (error: unknown) => void;
}

type Outcomes = Map<Job, PromiseSettledResult<unknown>>;

type Listener<Event> = (events: Event[], workspaceId: string) => Promise<void> | void;

interface CommitterPorts {
  db: Database;
  background: Background;
  now: () => number;
  /** Called after each commit that has moved the head. `fresh` is null if its changes fill more than a page. */
  onChanges: (workspaceId: string, fresh: FreshChanges | null) => void;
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

/** Returns the outcomes of the jobs that it got done. */
async function tryInBulk(commit: Commit, jobs: Job[]): Promise<Outcomes> {
  const outcomes: Outcomes = new Map();
  for (const [apply, alike] of groupBy(jobs, ({ bulk }) => bulk?.apply)) {
    if (!apply) continue;
    const items = alike.flatMap(({ bulk }) => bulk?.items ?? []);
    if ((await commit.attempt(() => apply(commit, items))).status === 'rejected') continue;
    for (const job of alike) outcomes.set(job, { status: 'fulfilled', value: job.bulk?.onApplied(commit) });
  }
  return outcomes;
}

/** Each job gets an equal share of the time that is left. Those that it does not reach have no outcome. */
async function workOneByOne(
  commit: Commit,
  jobs: Job[],
  { timeUsed, isShared }: { timeUsed: () => number; isShared: boolean },
): Promise<Outcomes> {
  const outcomes: Outcomes = new Map();
  for (const [index, job] of jobs.entries()) {
    const used = timeUsed();
    if (index > 0 && used >= TIME_FOR_A_COMMIT) break;
    const end = used + (TIME_FOR_A_COMMIT - used) / (jobs.length - index);
    const work = (): Promise<unknown> => job.work(commit, () => timeUsed() >= end);
    outcomes.set(job, isShared ? await commit.attempt(work) : { status: 'fulfilled', value: await work() });
  }
  return outcomes;
}

function takeGroup(queue: Job[]): Job[] {
  let [room, cost] = [MAX_SMALL_JOBS, 0];
  const end = queue.findIndex(({ bulk }, index) => {
    room -= bulk && bulk.cost <= SMALL_COST ? 1 : MAX_SMALL_JOBS / MAX_JOBS;
    cost += bulk?.cost ?? 0;
    return room < 0 || (index > 0 && cost > MAX_BULK_COST);
  });
  return queue.splice(0, end < 0 ? queue.length : end);
}

/**
 * Group commit: work that arrives while its workspace is committing shares the next transaction. A busy workspace so
 * pays for fewer writes to disk, and takes only one of the connections that the others need.
 */
export class Committer {
  /** By workspace, the jobs that wait for the transaction under way. */
  readonly #queues = new Map<string, Job[]>();
  readonly #listeners: ((commit: Commit) => void)[] = [];

  constructor(private readonly ports: CommitterPorts) {}

  /** Does `work` in a write transaction of the workspace, unless `bulk` succeeds there first. */
  commit<Result, Item>(workspaceId: string, work: Work<Result>, bulk?: Bulk<Item, Result>): Promise<Committed<Result>> {
    return new Promise((resolve, reject) => {
      const queue = this.#queues.get(workspaceId) ?? [];
      queue.push({ work, bulk, resolve: resolve as Job['resolve'], reject });
      if (this.#queues.has(workspaceId)) return;
      this.#queues.set(workspaceId, queue);
      this.ports.background.run(this.#drain(workspaceId, queue));
    });
  }

  /** Hands `listener` the events of each commit that has any on that topic, once its answers have gone out. */
  on<Event>(topic: Topic<Event>, listener: Listener<Event>): void {
    const { background } = this.ports;
    this.#listeners.push((commit) => {
      const events = commit.eventsOf(topic);
      if (events.length > 0) background.run(background.pause().then(() => listener(events, commit.workspaceId)));
    });
  }

  async #drain(workspaceId: string, queue: Job[]): Promise<void> {
    while (queue.length > 0) {
      // SQLite holds up the process as it writes, so without this no group would ever form.
      await this.ports.background.pause();
      const jobs = takeGroup(queue);
      try {
        queue.unshift(...(await this.#commitGroup(workspaceId, jobs)));
      } catch (error) {
        for (const job of jobs) job.reject(error);
      }
    }
    this.#queues.delete(workspaceId);
  }

  /** One transaction for the jobs. One that fails is undone by itself. Returns those that there was no time for. */
  async #commitGroup(workspaceId: string, jobs: Job[]): Promise<Job[]> {
    const { db: database, now, onChanges } = this.ports;
    const { head, previous, commit, outcomes } = await database.transaction().execute(async (db) => {
      // Writing the counter's row first locks it, which makes feed order commit order.
      const before = await db
        .updateTable('workspaces')
        .set((row) => ({ seq: row.ref('seq') }))
        .where('id', '=', workspaceId)
        .returning(['seq', 'commit_id as commitId'])
        .executeTakeFirstOrThrow();
      const commit = new Commit(db, workspaceId, now(), before.seq);
      const timeUsed = (): number => Math.abs(now() - commit.now);
      const inBulk = await tryInBulk(commit, jobs);
      const others = jobs.filter((job) => !inBulk.has(job));
      const oneByOne = await workOneByOne(commit, others, { timeUsed, isShared: jobs.length > 1 });
      await updateGuestCopies(commit, commit.eventsOf(directoryChanges));
      const outcomes = new Map([...inBulk, ...oneByOne]);
      return { previous: before.seq, commit, outcomes, head: commit.seq === before.seq ? before : await seal(commit) };
    });

    if (head.seq !== previous) {
      const changes = commit.changes();
      onChanges(workspaceId, changes && { previous, head, changes });
    }
    for (const listener of this.#listeners) listener(commit);
    for (const [job, outcome] of outcomes) {
      if (outcome.status === 'fulfilled') job.resolve({ result: outcome.value, head });
      else job.reject(outcome.reason);
    }
    return jobs.filter((job) => !outcomes.has(job));
  }
}
