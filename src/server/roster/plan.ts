import { setImmediate as pause } from 'node:timers/promises';
import { phrase } from '@/domain/language/phrase';
import { groupBy } from '@/domain/primitives/group-by';
import { parseLogin } from '@/domain/workspace/logins';
import { mayGiveRole, mayManagePerson } from '@/domain/workspace/roles';
import { loginOf } from '../accounts/logins';
import type { ChannelRecord, Database, UserRecord } from '../db/tables';
import { isUnclaimed } from '../people/people';
import { loadChannelFinder } from './channels';
import { findChatAuthors } from './chat-numbers';
import { readRoster, type Entry } from './entries';
import { NewLogins } from './new-logins';
import { noteRefusal, refuseRow, type Problem } from './problems';
import { recognise, type Recognition } from './recognise';

const ROWS_PER_TURN = 50;

/** What a roster does for one person. */
export interface Step extends Recognition {
  entry: Entry;
  /** Whether the row's login and profile are used. Whoever has joined keeps their own. */
  fillsIn: boolean;
  /** For an account that has none. */
  newLogin: string | undefined;
  /** For an account that has only a number for a name. */
  newName: string | undefined;
  /** Those that the person has never been in. */
  channels: ChannelRecord[];
}

export interface Plan {
  steps: Step[];
  /** With any of these, the plan must not be carried out. */
  problems: Problem[];
  ignoredColumns: string[];
}

export interface RosterRequest {
  workspaceId: string;
  /** Undefined for the operator, who may do anything. */
  admin: UserRecord | undefined;
  file: Buffer;
}

async function withoutFormerChannels(db: Database, userId: string, named: ChannelRecord[]): Promise<ChannelRecord[]> {
  if (named.length === 0) return named;
  const memberships = await db.selectFrom('memberships').select('channel_id').where('user_id', '=', userId).execute();
  return named.filter(({ id }) => !memberships.some(({ channel_id }) => channel_id === id));
}

/** One for each row. A cause that many rows share, such as a missing channel, is named at its first. */
function tidied(problems: Problem[]): Problem[] {
  const byRow = groupBy(problems, ({ row }) => row);
  const firsts = [...byRow.values()].flatMap((own) => own.slice(0, 1)).sort((first, second) => first.row - second.row);
  const causes = groupBy(firsts, (problem) =>
    problem.phrase.key === 'refusal.rosterNoChannel' ? problem.phrase.values?.value : problem,
  );
  return [...causes.values()].flatMap((alike) => alike.slice(0, 1));
}

/** Checks a whole roster against the workspace, and changes nothing. */
export async function planRoster(db: Database, { workspaceId, admin, file }: RosterRequest): Promise<Plan> {
  const { entries, problems, ignoredColumns } = readRoster(file);
  await pause();
  const accounts = await db.selectFrom('users').selectAll().where('workspace_id', '=', workspaceId).execute();
  const chatAuthors = await findChatAuthors(db, workspaceId, entries);
  const { recognitions, problems: doubts } = recognise(workspaceId, entries, accounts, chatAuthors);
  problems.push(...doubts);
  const channelsIn = await loadChannelFinder(db, workspaceId, admin?.id);
  const newLogins = new NewLogins(db, entries);

  async function stepFor(entry: Entry, recognition: Recognition): Promise<Step> {
    const { account, doubt } = recognition;
    if (!account && admin && entry.role && !mayGiveRole(admin, entry.role)) refuseRow(phrase('refusal.ownersOnly'));
    const named = channelsIn(entry.channels);
    const channels = !account ? named : account.active ? await withoutFormerChannels(db, account.id, named) : [];
    // A namesake must not be let into a private channel.
    if (account && doubt && !isUnclaimed(account) && channels.some((channel) => channel.private))
      refuseRow(phrase('refusal.rosterWhichOne', { name: entry.name }));
    const fillsIn =
      !account || (isUnclaimed(account) && account.active === 1 && (!admin || mayManagePerson(admin, account)));
    const newLogin = fillsIn && !(account && loginOf(account)) ? await newLogins.for(entry) : undefined;
    const newName = fillsIn && account && parseLogin(account.name)?.kind === 'phone' ? entry.name : undefined;
    return { ...recognition, entry, fillsIn, newLogin, newName, channels };
  }

  const steps: Step[] = [];
  for (const [index, entry] of entries.entries()) {
    if (index % ROWS_PER_TURN === 0) await pause();
    const recognition = recognitions.get(entry);
    try {
      if (recognition) steps.push(await stepFor(entry, recognition));
    } catch (error) {
      noteRefusal(problems, entry.row, error);
    }
  }
  return { steps, problems: tidied(problems), ignoredColumns };
}
