import { InvalidArgumentError, Option, type Command } from 'commander';
import * as z from 'zod/mini';
import { cleanName, countCharacters } from '@/domain/text/clean';
import { CodedError } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { invitationDefaults, invitationLimits, PERSONAL_LINK_DAYS } from '@/domain/workspace/invitations';
import { nameKeyOf } from '@/domain/workspace/names';
import { describeBackground } from '@/domain/workspace/origins';
import { isGuest, roles, type Role } from '@/domain/workspace/roles';
import { createInvite, type NewInvite } from '../accounts/invites';
import { findUsersByLogin } from '../accounts/logins';
import { createPersonalLinks, listClaimable } from '../accounts/personal-links';
import { readAppliedMigrations } from '../db/migrate';
import type { Database, UserRecord } from '../db/tables';
import { checkGuestEnd } from '../guests/end-date';
import { inEnglish } from '../language/wording';
import { hasOwner } from '../people/people';
import { OperatorError } from '../runtime/operator-error';
import { addressOf, readConfig } from './config';
import { chooseWorkspace, withInstallation } from './installation';

interface InviteOptions {
  workspace?: string;
  role?: Role;
  uses?: number;
  days?: number;
  label?: string;
  channel?: string[];
  until?: number;
}

function countUpTo(most: number): (text: string) => number {
  return (text) => {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
  };
}

function readLabel(text: string): string {
  const label = cleanName(text);
  if (countCharacters(label) <= limits.nameCharacters) return label;
  throw new InvalidArgumentError(`Give at most ${limits.nameCharacters} characters.`);
}

/** The end of that day, by the server's time zone. */
function readLastDay(text: string): number {
  const isDay = z.iso.date().safeParse(text).success;
  if (!isDay) throw new InvalidArgumentError('Give a date such as 2030-12-31.');
  const until = new Date(`${text}T23:59:59`).getTime();
  try {
    checkGuestEnd(until, Date.now());
  } catch (error) {
    throw error instanceof CodedError ? new InvalidArgumentError(inEnglish(error.phrase)) : error;
  }
  return until;
}

async function findPublicChannelId(db: Database, workspaceId: string, name: string): Promise<string> {
  const name_key = nameKeyOf(cleanName(name).replace(/^#/, ''));
  const channel = await db
    .selectFrom('channels')
    .select('id')
    .where((row) => row.and({ workspace_id: workspaceId, name_key, private: 0, archived: 0 }))
    .executeTakeFirst();
  if (channel) return channel.id;
  throw new OperatorError(`No open public channel is called ${JSON.stringify(name)}.`);
}

export async function invitationLink(db: Database, invite: Omit<NewInvite, 'createdBy'>): Promise<string> {
  const token = await createInvite({ db, now: Date.now }, { ...invite, createdBy: null });
  return `${addressOf(readConfig())}/join/${token}`;
}

function invite({ workspace, role: wanted, until: guestUntil, ...terms }: InviteOptions): Promise<void> {
  return withInstallation(readConfig(), async (db) => {
    const workspaceId = await chooseWorkspace(db, workspace);
    if (Object.keys(terms).length > 0 && !('0008-moving-in' in (await readAppliedMigrations(db)))) {
      throw new OperatorError(
        'This database is of an earlier release, whose invitations have only a role. Start this release’s server once to upgrade it, or leave the other options out.',
      );
    }
    if (guestUntil && !isGuest(wanted)) throw new OperatorError('Only a guest has a last day. Give --role guest too.');
    // An earlier release's server would let a guest see all that a member does.
    if (isGuest(wanted) && !('0018-guests' in (await readAppliedMigrations(db)))) {
      throw new OperatorError(
        'This database is of an earlier release, which has no guests. Start this release’s server once to upgrade it.',
      );
    }
    const { uses = invitationDefaults.uses, days = invitationDefaults.days, channel: names = [] } = terms;
    const isFirst = !(await hasOwner(db, workspaceId));
    const role = wanted ?? (isFirst ? 'owner' : 'member');
    if (isFirst && role === 'owner' && uses > 1)
      throw new OperatorError('The link for the first owner works once. Leave --uses out, or give --role member.');
    if (names.length > invitationLimits.channels)
      throw new OperatorError(`Give at most ${invitationLimits.channels} channels.`);
    const channelIds = await Promise.all(names.map((name) => findPublicChannelId(db, workspaceId, name)));

    const link = await invitationLink(db, { ...terms, workspaceId, role, channelIds, guestUntil });
    const who = uses === 1 ? `one ${role}` : `up to ${uses} ${role}s`;
    console.error(`This link makes ${who}, within ${days === 1 ? 'a day' : `${days} days`}:`);
    console.log(link);
  });
}

async function pickPeople(db: Database, claimable: UserRecord[], wanted: string[]): Promise<UserRecord[]> {
  const picked = new Set<UserRecord>();
  for (const text of wanted) {
    const ids = (await findUsersByLogin(db, text)).map(({ id }) => id);
    const nameKey = nameKeyOf(cleanName(text));
    const matches = claimable.filter(({ id, name }) => ids.includes(id) || nameKeyOf(name) === nameKey);
    if (matches.length === 0)
      throw new OperatorError(`No active, unclaimed account has the name or login ${JSON.stringify(text)}.`);
    for (const match of matches) picked.add(match);
  }
  return [...picked];
}

function printPersonalLinks(wanted: string[], { workspace }: { workspace?: string }): Promise<void> {
  const config = readConfig();
  return withInstallation(config, async (db) => {
    const claimable = await listClaimable(db, await chooseWorkspace(db, workspace));
    const people = wanted.length > 0 ? await pickPeople(db, claimable, wanted) : claimable;
    if (people.length === 0) return console.error('No active account is waiting to be claimed.');
    console.error(`Each link opens one account, once, within ${PERSONAL_LINK_DAYS} days. Earlier links still work:`);
    for (const link of await createPersonalLinks({ db, now: Date.now }, people, null)) {
      const background = describeBackground(link, inEnglish).join(', ');
      console.log([link.name, link.login ?? '', background, `${addressOf(config)}/claim/${link.token}`].join('\t'));
    }
  });
}

export function addInvitationCommands(program: Command): void {
  const { uses, days } = invitationDefaults;
  program
    .command('invite')
    .description('print a link that lets people join')
    .addOption(new Option('--role <role>', 'member unless given, or owner while there is none').choices(roles))
    .option('--uses <number>', `how many people can join by it, ${uses} unless given`, countUpTo(invitationLimits.uses))
    .option('--days <number>', `how long it works, ${days} unless given`, countUpTo(invitationLimits.days))
    .option('--label <text>', 'what admins see it listed as', readLabel)
    .option('--channel <names...>', 'public channels to join, besides the default ones, which a guest does not join')
    .option('--until <date>', 'a guest’s last day, such as 2030-12-31', readLastDay)
    .option('--workspace <id>', 'needed when there are several')
    .action(invite);
  program
    .command('personal-links [people...]')
    .description('print the name, login, origin and personal link of each unclaimed account, or of those named')
    .option('--workspace <id>', 'needed when there are several')
    .action(printPersonalLinks);
}
