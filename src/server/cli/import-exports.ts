import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { audit } from '../audit/write-entry';
import { previewWithAccounts } from '../imports/jobs/chat-authors';
import type { Match } from '../imports/people';
import type { ImportServices } from '../imports/run';
import { runImport } from '../imports/run-import';
import { openSlack } from '../imports/slack/open-slack';
import type { ExportFile, Source } from '../imports/source';
import { openChat } from '../imports/whatsapp/open-chat';
import { listNames } from '../people/people';
import { OperatorError } from '../runtime/operator-error';
import { choicesFromFlags, describeAuthors, matchesFromFlags, type ChatFlags } from './chat-flags';
import { formatReport } from './import-report';
import { withImportServices } from './import-services';
import { endCount, showCount, showProgress } from './progress';

interface CommonFlags {
  dryRun?: boolean;
  workspace?: string;
}

function exportAt(path: string): ExportFile {
  if (!existsSync(path)) throw new OperatorError(`There is nothing at ${resolve(path)}.`);
  return { path: resolve(path), name: basename(path) };
}

/** Ctrl-C lets the channel that it is in open again at once. A second one ends the process. */
function signalOfInterruption(): AbortSignal {
  const stopper = new AbortController();
  const stop = (): void =>
    stopper.abort(new OperatorError('\nStopped. What has come in stays. Run it again to go on.'));
  process.once('SIGINT', stop).once('SIGTERM', stop);
  return stopper.signal;
}

async function importAndReport(
  services: ImportServices,
  workspaceId: string,
  source: Source,
  options: { dryRun?: boolean; matches?: Match[] },
): Promise<void> {
  const report = await runImport(services, workspaceId, source, {
    ...options,
    beforeWriting: async (planned) => {
      const place = { db: services.db, workspaceId, now: services.now() };
      await audit(place, { kind: 'imported', actorId: null, source: source.kind });
      return planned;
    },
    signal: signalOfInterruption(),
    onProgress: (done, total) =>
      total === null ? showCount('Checking', done) : total > 0 && showProgress('Importing', done, total),
  }).finally(() => {
    endCount();
    return source.close();
  });
  const accounts = new Map((await listNames(services.db, workspaceId)).map(({ id, name }) => [id, name]));
  console.log(formatReport(report, accounts));
  if (report.skipped.some(({ reason }) => reason.key === 'importSkip.slackFileNotFetched'))
    console.log('\nTo download the files that the export only links to, run this again with --fetch-files.');
  if (options.dryRun) console.log('\nThis was a dry run. Nothing has changed.');
  else if (report.counts.people > 0)
    console.log('\nThe new accounts cannot sign in yet. Run waypost personal-links, and give each person theirs.');
}

export function importSlack(
  path: string,
  { dryRun, workspace, fetchFiles = false }: CommonFlags & { fetchFiles?: boolean },
): Promise<void> {
  const file = exportAt(path);
  return withImportServices(workspace, async (services, workspaceId) =>
    importAndReport(services, workspaceId, await openSlack(file, { fetchFiles }), { dryRun }),
  );
}

export function importChat(path: string, flags: CommonFlags & ChatFlags): Promise<void> {
  const file = exportAt(path);
  return withImportServices(flags.workspace, async (services, workspaceId) => {
    const { db } = services;
    const preview = await previewWithAccounts(db, workspaceId, file);
    const choices = choicesFromFlags(flags, preview);
    const matches = await matchesFromFlags(db, workspaceId, flags, preview);
    console.log(`${await describeAuthors(db, workspaceId, preview, matches)}\n`);
    await importAndReport(services, workspaceId, await openChat(file, choices, { db, workspaceId }, matches), {
      dryRun: flags.dryRun,
      matches,
    });
  });
}
