import { setTimeout as sleep } from 'node:timers/promises';
import type { Phrase } from '@/domain/language/phrase';
import type { Attachment } from '@/domain/messages/files';
import { CodedError } from '@/domain/validation/errors';
import { withImportLock, type LockedCommit } from './import-lock';
import { ImportedPeople, settlePerson, type Match } from './people';
import { ChannelPlacer } from './placement';
import { describePlacement, planImport, type Plan } from './plan';
import { tally, untally, type ImportReport } from './report';
import type { ImportServices, Run } from './run';
import type { Source } from './source';
import { statisticsKeeper } from './statistics';
import { storeFiles } from './store-files';
import { writeChannel, type Writer } from './write-channel';

// A slow disk must not make the pauses long too.
const LONGEST_PAUSE = 100;

export interface ImportOptions {
  dryRun?: boolean;
  matches?: Match[];
  signal?: AbortSignal;
  /** The total is null while the export is being checked. */
  onProgress?: (done: number, total: number | null) => void;
  /** Called before the first write. It returns the report to end with, which for a resumed job is that of its first run. */
  beforeWriting?: (planned: ImportReport) => Promise<ImportReport>;
}

/** A pause as long as the commit. SQLite has no queue for its lock, and a server that finds it taken can only try again. */
export function pausing(inCommit: LockedCommit): LockedCommit {
  return async (work) => {
    const start = performance.now();
    const result = await inCommit(work);
    await sleep(Math.min(performance.now() - start, LONGEST_PAUSE));
    return result;
  };
}

async function writePeople({ people, inCommit, signal }: Writer): Promise<void> {
  const waiting = people.list().filter(({ match }) => match !== 'EARLIER');
  while (waiting.length > 0) {
    signal.throwIfAborted();
    await inCommit(async (commit, isOutOfTime) => {
      for (let next = waiting.shift(); next; next = isOutOfTime() ? undefined : waiting.shift())
        await settlePerson(commit, next);
    });
  }
}

/** Corrects the report where things turn out otherwise than planned. */
async function writePlan(writer: Writer, { channels, report }: Plan): Promise<void> {
  const onFileFailure = (reason: Phrase): void => {
    report.counts.files--;
    tally(report.skipped, reason);
  };
  await writePeople(writer);
  for (const planned of channels) {
    writer.signal.throwIfAborted();
    const stored =
      planned.survey.files > 0
        ? await storeFiles(writer, planned.source, onFileFailure)
        : new Map<string, Attachment>();
    const placement = await writeChannel(writer, planned, stored);
    const { expected } = planned;
    if (placement.channel.id === expected.channel.id) continue;
    const listed = report.channels.find(({ id }) => id === expected.channel.id);
    if (listed) Object.assign(listed, describePlacement(placement));
    for (const note of expected.notes ?? []) untally(report.notes, note);
    for (const note of placement.notes ?? []) tally(report.notes, note);
  }
}

/** Reads the whole export before it writes, so a damaged one changes nothing. The caller closes the source. */
export async function runImport(
  services: ImportServices,
  workspaceId: string,
  source: Source,
  { dryRun, matches = [], signal = new AbortController().signal, onProgress, beforeWriting }: ImportOptions = {},
): Promise<ImportReport> {
  const counting = (total: number | null, done = 0): Run['advance'] => {
    onProgress?.(done, total);
    return (count) => onProgress?.((done += count), total);
  };
  const check = async (): Promise<[Run, Plan]> => {
    const people = await ImportedPeople.read(services.db, workspaceId, source, matches);
    const run = { services, workspaceId, source, people, signal, advance: counting(null) };
    const plan = await planImport(run);
    await services.fileStore.requireRoom(plan.channels.reduce((sum, { survey }) => sum + survey.bytes, 0)).catch(() => {
      throw new CodedError('INTERNAL', 'refusal.importNoRoom');
    });
    return [run, plan];
  };
  if (dryRun) return (await check())[1].report;

  return withImportLock(services, workspaceId, async (inCommit) => {
    const [run, { channels, report: planned }] = await check();
    signal.throwIfAborted();
    const report = (await beforeWriting?.(planned)) ?? planned;
    const advance = counting(channels.reduce((sum, { survey }) => sum + survey.entries + survey.files, 0));
    await writePlan(
      {
        ...run,
        advance,
        inCommit: pausing(inCommit),
        placer: new ChannelPlacer(workspaceId),
        noteGrowth: statisticsKeeper(services.db),
      },
      { channels, report },
    );
    return report;
  });
}
