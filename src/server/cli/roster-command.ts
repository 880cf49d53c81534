import { closeSync, ftruncateSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { Option, type Command } from 'commander';
import { languageTags, type Language } from '@/domain/language/languages';
import { Sheet } from '@/domain/roster/sheet';
import { byNameIn } from '@/domain/text/by-name';
import { PERSONAL_LINK_DAYS } from '@/domain/workspace/invitations';
import { createPersonalLinks, listClaimable } from '../accounts/personal-links';
import { readWorkspaceName } from '../accounts/workspace-row';
import type { Database } from '../db/tables';
import type { ImportServices } from '../imports/run';
import { inEnglish, translatorFor } from '../language/wording';
import { isUnclaimed } from '../people/people';
import { carryOut } from '../roster/carry-out';
import { planRoster, type Plan } from '../roster/plan';
import { lineOf, type RosterLine } from '../roster/report';
import { OperatorError, reasonOf } from '../runtime/operator-error';
import { addressOf, readConfig } from './config';
import { withImportServices } from './import-services';

interface Options {
  dryRun?: boolean;
  sheet?: string;
  language: Language;
  workspace?: string;
}

const outcomes: Record<RosterLine['outcome'], string> = {
  NEW: 'new',
  NEW_NAMESAKE: 'new, though someone has this name',
  KNOWN: 'already here',
  KNOWN_BY_NAME: 'already here, by name',
  DEACTIVATED: 'deactivated',
};

function readFile(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new OperatorError(`Cannot read ${path}: ${reasonOf(error)}`);
  }
}

/** Its links open accounts, so only its owner may read it. An earlier sheet stays whole until the new one is written. */
function openSheet(path: string): number {
  if (!/\.html?$/i.test(path)) throw new OperatorError('The name given to --sheet must end in .html.');
  try {
    return openSync(path, 'a', 0o600);
  } catch (error) {
    throw new OperatorError(
      `Cannot write ${path}: ${reasonOf(error)}\nNothing was changed. Name another place with --sheet.`,
    );
  }
}

function printPlan({ steps, ignoredColumns }: Plan): void {
  for (const { name, login, role, outcome, channels } of steps.map(lineOf))
    console.log([name, login ?? '', role, outcomes[outcome], channels.join(', ')].join('\t').trimEnd());
  if (ignoredColumns.length > 0) console.error(`Columns not used: ${ignoredColumns.join(', ')}.`);
}

/** Returns the number of cards. */
async function writeSheet(
  db: Database,
  workspaceId: string,
  plan: Plan,
  file: number,
  language: Language,
): Promise<number> {
  const listed = new Set(plan.steps.map(({ id }) => id));
  const people = (await listClaimable(db, workspaceId)).filter(({ id }) => listed.has(id)).sort(byNameIn(language));
  const sheet = new Sheet(translatorFor(language), await readWorkspaceName(db, workspaceId));
  const origin = addressOf(readConfig());
  for (const link of await createPersonalLinks({ db, now: Date.now }, people, null))
    sheet.add({ ...link, address: `${origin}/claim/${link.token}` });
  ftruncateSync(file);
  writeFileSync(file, sheet.document());
  closeSync(file);
  return people.length;
}

async function importPeople(
  { db, committer }: ImportServices,
  workspaceId: string,
  path: string,
  options: Options,
): Promise<void> {
  const plan = await planRoster(db, { workspaceId, admin: undefined, file: readFile(path) });
  if (plan.problems.length > 0) {
    const lines = plan.problems.map(({ row, phrase }) => `Row ${row}: ${inEnglish(phrase)}`);
    throw new OperatorError([...lines, 'Nothing was changed.'].join('\n'));
  }
  const added = plan.steps.filter(({ account }) => !account).length;
  const counts = `New: ${added}. Already here: ${plan.steps.length - added}.`;
  if (options.dryRun) {
    printPlan(plan);
    return console.log(`${counts} This was a dry run, and nothing was changed.`);
  }

  const sheetPath = options.sheet ?? join(parse(path).dir, `${parse(path).name}-links.html`);
  const needsSheet = plan.steps.some(({ account }) => !account || (account.active && isUnclaimed(account)));
  const sheet = needsSheet ? openSheet(sheetPath) : undefined;
  await carryOut(committer, workspaceId, plan.steps, null);
  printPlan(plan);
  console.log(counts);
  if (sheet === undefined) return console.log('Nobody on the roster needs a personal link, so there is no sheet.');
  const cards = await writeSheet(db, workspaceId, plan, sheet, options.language);
  console.log(`Personal QR codes, good for ${PERSONAL_LINK_DAYS} days: ${cards}. Print them from ${sheetPath}`);
  const config = readConfig();
  if (!config.publicUrl)
    console.error(
      `The codes lead to ${addressOf(config)}. If phones cannot open that, set PUBLIC_URL and run this again.`,
    );
}

export function addRosterCommand(imports: Command): void {
  imports
    .command('people <csv>')
    .description('make accounts from a roster, and a printable sheet of their personal QR codes')
    .option('--dry-run', 'say what would happen, and change nothing')
    .option('--sheet <html>', 'where to write the sheet, if not beside the roster')
    .addOption(new Option('--language <tag>', 'of the sheet').choices(languageTags).default('en'))
    .option('--workspace <id>', 'needed when there are several')
    .action((path: string, options: Options) =>
      withImportServices(options.workspace, (services, workspaceId) =>
        importPeople(services, workspaceId, path, options),
      ),
    );
}
