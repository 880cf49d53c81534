import { limits } from '@/domain/validation/limits';
import { countKept } from '../messages/kept-messages';
import { audience } from '../sync/feed/audience';
import { filesOfBatch, readBatches, type Entry } from './batches';
import { sourceKeyOf } from '../import-keys/ids';
import { reportPeople } from './people';
import { channelNameOf, ChannelPlacer, type Placement, type WantedChannel } from './placement';
import { reactionsFor } from './records';
import { emptyReport, tally, type ImportReport } from './report';
import type { Run } from './run';
import type { SourceChannel, SourceFile } from './source';
import { bytesOf } from './store-files';

/** What reading a channel through has found. All but its entries and authors are only what is new. */
interface Survey {
  entries: number;
  authorKeys: Set<string>;
  messages: number;
  pins: number;
  files: number;
  bytes: number;
}

export interface PlannedChannel extends WantedChannel {
  survey: Survey;
  /** Where it would go now. People write meanwhile, so the commit that opens it decides again. */
  expected: Placement;
}

export interface Plan {
  channels: PlannedChannel[];
  report: ImportReport;
}

function countEntry(run: Run, report: ImportReport, { source, rootId, parts }: Entry): void {
  const { kept, lost } = reactionsFor(run, source);
  run.people.idOf(source.authorKey);
  for (const { personKey } of source.mentions ?? []) run.people.idOf(personKey);
  report.counts.messages++;
  report.counts.replies += Number(rootId !== undefined);
  report.counts.reactions += kept.length;
  tally(report.skipped, 'importSkip.reactions', lost);
  tally(report.notes, 'importNote.split', Number(parts.length > 1));
}

/** A local file is read to its end, since that is where its reader finds damage. */
async function checkFile(run: Run, report: ImportReport, survey: Survey, file: SourceFile): Promise<void> {
  const bytes = bytesOf(run, file);
  if ('skipped' in bytes) return tally(report.skipped, bytes.skipped);
  survey.files++;
  if (bytes.isRemote) return;
  for await (const { length } of bytes.read(run.signal)) {
    run.signal.throwIfAborted();
    survey.bytes += length;
  }
}

async function surveyChannel(run: Run, report: ImportReport, channel: SourceChannel): Promise<Survey> {
  const survey: Survey = { entries: 0, authorKeys: new Set(), messages: 0, pins: 0, files: 0, bytes: 0 };
  for await (const batch of readBatches(run, channel)) {
    for (const reason of batch.skips) tally(report.skipped, reason);
    for (const entry of batch.fresh) countEntry(run, report, entry);
    for (const { source } of filesOfBatch(batch)) await checkFile(run, report, survey, source);
    for (const key of batch.authorKeys) survey.authorKeys.add(key);
    survey.entries += batch.size;
    survey.messages += batch.fresh.length;
    survey.pins += batch.fresh.filter(({ source }) => source.isPinned).length;
    run.advance(batch.size);
  }
  report.counts.files += survey.files;
  return survey;
}

/** A bot joins no channel, where a token for it would read along. A direct conversation needs both its sides. */
function wantedOf({ source: { kind }, people }: Run, source: SourceChannel, survey: Survey): WantedChannel {
  const isDirect = source.kind === 'direct';
  const listed = source.memberKeys ?? [...survey.authorKeys];
  const keys = listed.filter((key) => isDirect || !people.isBot(key));
  return {
    source,
    sourceKey: sourceKeyOf(kind, source.key),
    name: channelNameOf(isDirect ? keys.map((key) => people.nameOf(key)).join(', ') : source.name, kind),
    memberIds: [...new Set(keys.map((key) => people.idOf(key)))],
    hasNewMessages: survey.messages > 0,
  };
}

export function describePlacement({
  channel,
}: Placement): Omit<ImportReport['channels'][number], 'sourceName' | 'messages'> {
  return { id: channel.id, name: channel.name, private: channel.private === 1 };
}

async function reportChannel(
  run: Run,
  report: ImportReport,
  planned: PlannedChannel,
  placement: Placement,
): Promise<void> {
  const { survey, source, name: sourceName } = planned;
  const keeper = { db: run.services.db, workspaceId: run.workspaceId };
  const room = limits.pinsPerChannel - (await countKept(keeper, 'pin', audience.channel(placement.channel.id)));
  report.counts.pins += Math.min(survey.pins, room);
  tally(report.skipped, 'importSkip.pins', survey.pins - room);
  tally(report.skipped, 'importSkip.members', placement.withheld);
  for (const note of placement.notes ?? []) tally(report.notes, note);
  if (placement.how !== 'continue') report.counts[source.kind === 'direct' ? 'conversations' : 'channels']++;
  if (source.kind !== 'direct')
    report.channels.push({ ...describePlacement(placement), sourceName, messages: survey.messages });
}

/** An author whom the export does not list has left. */
function markInactive({ source }: Run, { people }: ImportReport): void {
  for (const reported of people) {
    const person = source.people.get(reported.key);
    if (!person || person.isDeactivated) reported.inactive = 'DEACTIVATED';
    else if (person.kind === 'guest') reported.inactive = 'GUEST';
  }
}

/** Reads the whole export, and says what importing it would do. It writes nothing. */
export async function planImport(run: Run): Promise<Plan> {
  const plan: Plan = { channels: [], report: emptyReport() };
  const { report } = plan;
  const placer = new ChannelPlacer(run.workspaceId);
  // The channel for everyone goes first, so that no other takes ours by its name.
  for (const source of run.source.channels.toSorted(
    (one, other) => Number(!one.isGeneral) - Number(!other.isGeneral),
  )) {
    const survey = await surveyChannel(run, report, source);
    if (source.kind === 'direct' && survey.messages + survey.files === 0) continue;
    const wanted = wantedOf(run, source, survey);
    const placement = await placer.place(run.services.db, wanted);
    const planned = { ...wanted, survey, expected: placement };
    await reportChannel(run, report, planned, placement);
    plan.channels.push(planned);
    await run.services.background.pause();
  }
  for (const { skipped } of run.source.skips) tally(report.skipped, skipped);
  for (const note of run.source.notes ?? []) tally(report.notes, note);
  reportPeople(report, run.people.list());
  markInactive(run, report);
  return plan;
}
