import { v7 as uuidv7 } from 'uuid';
import { phrase } from '@/domain/language/phrase';
import { SECOND } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import type { ImportJobRecord } from '../../db/import-tables';
import { ignoreOutage, outageOf } from '../../db/outage';
import { releaseFiles } from '../../files/attaching';
import type { FileServices } from '../../files/file-services';
import { usedByImport } from '../../files/used-by';
import { hasRunOut } from '../../messages/import-lease';
import type { ChatPreview } from '../chat-preview';
import { ImportIsRunning } from '../import-lock';
import type { ImportReport } from '../report';
import { runImport } from '../run-import';
import type { FileHosts } from '../slack/file-hosts';
import { openSlack } from '../slack/open-slack';
import type { Source } from '../source';
import { openChat } from '../whatsapp/open-chat';
import { previewWithAccounts } from './chat-authors';
import { chatChoicesOf, type Choices } from './choices';

const CLAIM_TIME = 15 * SECOND;
const BEAT = SECOND;

export interface JobServices extends FileServices {
  /** Stands in for Slack's file hosts. */
  slackHosts?: FileHosts;
}

type Changes = Partial<ImportJobRecord>;

/** One process's work on a job. The job's row is all that it shares with others, so any of them can stop it. */
class JobRun {
  readonly #lost = new AbortController();
  readonly #signal: AbortSignal;
  #progress: Pick<ImportJobRecord, 'done' | 'total'> = { done: 0, total: null };

  constructor(
    private readonly services: JobServices,
    private readonly job: ImportJobRecord,
  ) {
    this.#signal = AbortSignal.any([this.#lost.signal, services.background.stopping]);
  }

  async run(): Promise<void> {
    const { background, now } = this.services;
    const beat = (): Promise<void> => this.#save({ ...this.#progress, claimed_until: now() + CLAIM_TIME });
    const beating = setInterval(() => background.run(beat().catch(ignoreOutage)), BEAT);
    const ending = await this.#work().catch((error: unknown) => this.#endingAfter(error));
    clearInterval(beating);
    await this.#save({ ...this.#progress, ...ending, run_id: null, claimed_until: null });
  }

  /** Ends the run if the job has been stopped, discarded or taken over. */
  async #save(changes: Changes): Promise<void> {
    const { id, run_id, workspace_id } = this.job;
    await this.services.committer.commit(workspace_id, async (commit) => {
      const { numUpdatedRows } = await commit.db
        .updateTable('import_jobs')
        .set(changes)
        .where((job) => job.and({ id, run_id }))
        .executeTakeFirstOrThrow();
      if (!numUpdatedRows) this.#lost.abort();
      else if (changes.state === 'DONE' || changes.state === 'FAILED') await releaseFiles(commit, [usedByImport(id)]);
    });
  }

  /** Undefined for a chat whose choices are still open. */
  async #open(choices: Choices): Promise<Source | undefined> {
    const { db, fileStore, slackHosts: hosts } = this.services;
    const { id, kind, state, file_name: name, workspace_id: workspaceId, chat } = this.job;
    const file = { store: fileStore, id, name };
    if (kind === 'SLACK') return openSlack(file, { fetchFiles: choices.fetchFiles === true, hosts });
    const preview =
      state === 'RUNNING' && chat
        ? (JSON.parse(chat) as ChatPreview)
        : await previewWithAccounts(db, workspaceId, file);
    await this.#save({ chat: JSON.stringify(preview) });
    const settled = chatChoicesOf(choices, preview);
    return settled && openChat(file, settled, { db, workspaceId }, choices.matches ?? []);
  }

  async #keepFirstPlan(planned: ImportReport): Promise<ImportReport> {
    const { has_written: hasWritten, report } = this.job;
    if (hasWritten && report) return JSON.parse(report) as ImportReport;
    await this.#save({ has_written: 1, report: JSON.stringify(planned) });
    return planned;
  }

  async #work(): Promise<Changes> {
    const choices = JSON.parse(this.job.choices) as Choices;
    const dryRun = this.job.state === 'CHECKING';
    const source = await this.#open(choices);
    if (!source) return { state: 'READY' };
    const report = await runImport(this.services, this.job.workspace_id, source, {
      dryRun,
      matches: choices.matches ?? [],
      signal: this.#signal,
      onProgress: (done, total) => (this.#progress = { done, total }),
      beforeWriting: (planned) => this.#keepFirstPlan(planned),
    }).finally(source.close);
    return { state: dryRun ? 'READY' : 'DONE', report: JSON.stringify(report) };
  }

  /** With no change of state, the next round of any server takes the job up again. */
  #endingAfter(error: unknown): Changes {
    if (this.#signal.aborted || error instanceof ImportIsRunning || outageOf(error) === 'unavailable') return {};
    if (!(error instanceof CodedError)) this.services.log.error({ err: error }, 'An import failed');
    const fault = phrase(outageOf(error) ? 'refusal.diskFull' : 'refusal.internal');
    const reason = error instanceof CodedError ? error.phrase : fault;
    return { state: this.job.state === 'CHECKING' ? 'FAILED' : 'STOPPED', error: JSON.stringify(reason) };
  }
}

/** Works in the background on each job that is due and that no living run has claimed. */
export async function takeUpJobs(services: JobServices): Promise<void> {
  const { db, background, now } = services;
  const time = now();
  const due = await db
    .selectFrom('import_jobs')
    .select(['id', 'run_id', 'claimed_until'])
    .where('state', 'in', ['CHECKING', 'RUNNING'])
    .execute();
  for (const { id, run_id, claimed_until: until } of due) {
    if (background.stopping.aborted || (run_id && until && !hasRunOut(until, time))) continue;
    const job = await db
      .updateTable('import_jobs')
      .set({ run_id: uuidv7(), claimed_until: time + CLAIM_TIME })
      .where('id', '=', id)
      .where('run_id', run_id ? '=' : 'is', run_id)
      .where('state', 'in', ['CHECKING', 'RUNNING'])
      .returningAll()
      .executeTakeFirst();
    if (job) background.run(new JobRun(services, job).run());
  }
}
