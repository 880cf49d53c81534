import { CodedError, misuse } from '@/domain/validation/errors';
import { audit } from '../../audit/write-entry';
import type { ImportJobRecord } from '../../db/import-tables';
import type { Database } from '../../db/tables';
import { claimFile, releaseFiles } from '../../files/attaching';
import { usedByImport } from '../../files/used-by';
import { requirePerson } from '../../people/people';
import type { Commit } from '../../sync/commits/commit';
import type { Viewer } from '../../sync/feed/viewer';
import type { ChatPreview } from '../chat-preview';
import { ImportIsRunning, requireNoImport } from '../import-lock';
import { chatChoicesOf, type Choices } from './choices';
import { takeUpJobs, type JobServices } from './run-job';

// A job is its uploader's alone. Its report names private channels, and its matches decide who reads them.

const LISTED_JOBS = 10;

const UNCLAIMED = { run_id: null, claimed_until: null, done: 0, total: null, error: null };

export function listJobs(db: Database, { userId, workspaceId }: Viewer): Promise<ImportJobRecord[]> {
  return db
    .selectFrom('import_jobs')
    .selectAll()
    .where((job) => job.and({ workspace_id: workspaceId, created_by: userId }))
    .orderBy('created_at', 'desc')
    .limit(LISTED_JOBS)
    .execute();
}

function findJob(db: Database, { userId }: Viewer, id: string): Promise<ImportJobRecord | undefined> {
  const jobs = db.selectFrom('import_jobs').selectAll();
  return jobs.where((job) => job.and({ id, created_by: userId })).executeTakeFirst();
}

async function requireJob(db: Database, viewer: Viewer, id: string): Promise<ImportJobRecord> {
  const job = await findJob(db, viewer, id);
  if (!job) throw new CodedError('NOT_FOUND', 'refusal.noSuchImport', 'id');
  return job;
}

function updateJob({ db }: Commit, id: string, changes: Partial<ImportJobRecord>): Promise<ImportJobRecord> {
  return db.updateTable('import_jobs').set(changes).where('id', '=', id).returningAll().executeTakeFirstOrThrow();
}

async function changeJob(
  services: JobServices,
  viewer: Viewer,
  change: (commit: Commit) => Promise<ImportJobRecord>,
): Promise<ImportJobRecord> {
  const { result } = await services.committer.commit(viewer.workspaceId, change);
  await takeUpJobs(services);
  return result;
}

/** Here a wrong choice is refused with the upload kept. In the background it would fail the job. */
async function checkChoices(
  { db }: Commit,
  viewer: Viewer,
  { chat }: ImportJobRecord,
  choices: Choices,
): Promise<boolean> {
  for (const userId of new Set(choices.matches?.flatMap(({ userId }) => userId ?? [])))
    if ((await requirePerson(db, viewer, userId)).kind !== 'person')
      throw new CodedError('NOT_FOUND', 'refusal.noSuchPerson', 'userId');
  return chat === null || chatChoicesOf(choices, JSON.parse(chat) as ChatPreview) !== undefined;
}

/** From here on the upload is not swept, and nobody can download or attach it. */
async function addJob(
  commit: Commit,
  viewer: Viewer,
  id: string,
  kind: ImportJobRecord['kind'],
): Promise<ImportJobRecord> {
  const upload = await claimFile({ commit, viewer }, id, usedByImport(id));
  const owner = { workspace_id: viewer.workspaceId, created_by: viewer.userId, created_at: commit.now };
  const blank = { ...UNCLAIMED, choices: '{}', chat: null, report: null, has_written: 0 };
  const job: ImportJobRecord = { id, kind, file_name: upload.name, state: 'CHECKING', ...owner, ...blank };
  await commit.db.insertInto('import_jobs').values(job).execute();
  return job;
}

export function previewJob(
  services: JobServices,
  viewer: Viewer,
  { id, kind, choices }: Pick<ImportJobRecord, 'id' | 'kind'> & { choices: Choices },
): Promise<ImportJobRecord> {
  return changeJob(services, viewer, async (commit) => {
    const job = (await findJob(commit.db, viewer, id)) ?? (await addJob(commit, viewer, id, kind));
    if (job.state !== 'CHECKING' && job.state !== 'READY') return job;
    await checkChoices(commit, viewer, job, choices);
    return updateJob(commit, id, { ...UNCLAIMED, state: 'CHECKING', choices: JSON.stringify(choices), report: null });
  });
}

async function requireNoRunningJob({ db, workspaceId }: Commit): Promise<void> {
  const running = db
    .selectFrom('import_jobs')
    .select('id')
    .where('workspace_id', '=', workspaceId)
    .where('state', '=', 'RUNNING');
  if (await running.executeTakeFirst()) throw new ImportIsRunning();
}

/** Without choices it keeps the earlier ones, as it does once it has written anything. */
export function startJob(services: JobServices, viewer: Viewer, id: string, given?: Choices): Promise<ImportJobRecord> {
  return changeJob(services, viewer, async (commit) => {
    const job = await requireJob(commit.db, viewer, id);
    if (job.state === 'RUNNING' || job.state === 'DONE') return job;
    if (job.state === 'CHECKING' || job.state === 'FAILED')
      throw new CodedError('BAD_USER_INPUT', misuse('Only an import that is READY or STOPPED can start.'), 'id');
    const choices = given && !job.has_written ? given : (JSON.parse(job.choices) as Choices);
    if (!(await checkChoices(commit, viewer, job, choices)))
      throw new CodedError('BAD_USER_INPUT', misuse('Give dateOrder, timeZone, channelName and private.'), 'choices');
    await requireNoRunningJob(commit);
    // The lock may still be that of its own last run, which is ending.
    if (job.state === 'READY') {
      await requireNoImport(commit);
      const source = job.kind === 'SLACK' ? 'slack' : 'whatsapp';
      await audit(commit, { kind: 'imported', actorId: viewer.userId, source });
    }
    return updateJob(commit, id, { ...UNCLAIMED, state: 'RUNNING', choices: JSON.stringify(choices) });
  });
}

export function stopJob(services: JobServices, viewer: Viewer, id: string): Promise<ImportJobRecord> {
  return changeJob(services, viewer, async (commit) => {
    const job = await requireJob(commit.db, viewer, id);
    return job.state === 'RUNNING' ? updateJob(commit, id, { state: 'STOPPED', run_id: null }) : job;
  });
}

export async function discardJob({ committer }: JobServices, viewer: Viewer, id: string): Promise<boolean> {
  const { result } = await committer.commit(viewer.workspaceId, async (commit) => {
    const job = await findJob(commit.db, viewer, id);
    if (job?.state === 'RUNNING') throw new ImportIsRunning();
    if (!job) return false;
    await commit.db.deleteFrom('import_jobs').where('id', '=', id).execute();
    await releaseFiles(commit, [usedByImport(id)]);
    return true;
  });
  return result;
}
