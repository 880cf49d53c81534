import { cleanName } from '@/domain/text/clean';
import { findUsersByLogin } from '../accounts/logins';
import type { Database } from '../db/tables';
import type { ChatChoices } from '../imports/chat-preview';
import type { SettledPreview } from '../imports/jobs/chat-authors';
import { chatChoicesOf, parseChoices } from '../imports/jobs/choices';
import { fitName, type Match } from '../imports/people';
import { listNames } from '../people/people';
import { OperatorError } from '../runtime/operator-error';

export interface ChatFlags {
  dateOrder?: string;
  timeZone?: string;
  channel?: string;
  public?: boolean;
  match?: string[];
}

/** Names all that is missing at once. */
export function choicesFromFlags(flags: ChatFlags, preview: SettledPreview): ChatChoices {
  const channelName = flags.channel ?? (fitName(preview.name) || undefined);
  const given = {
    dateOrder: flags.dateOrder?.toUpperCase(),
    timeZone: flags.timeZone,
    channelName,
    private: !flags.public,
  };
  const choices = chatChoicesOf(parseChoices(given), preview);
  if (choices) return choices;
  const readings = preview.readings.map(({ order, first, last }) =>
    `  --date-order ${order.toLowerCase()}   from ${first} to ${last}`.replaceAll('T', ' '),
  );
  const missing = [
    !flags.dateOrder &&
      readings.length > 1 &&
      ['The dates can be read in more than one way. Give one of these:', ...readings].join('\n'),
    !flags.timeZone &&
      'A chat has no time zone. Give that of the phone that exported it, as in --time-zone Europe/Oslo.',
    !channelName && 'The export does not name its chat. Give a name to --channel.',
  ];
  throw new OperatorError(missing.filter(Boolean).join('\n'));
}

/** Each flag is `Author=login`. One that disagrees with another chat's import means a namesake. */
export async function matchesFromFlags(
  db: Database,
  workspaceId: string,
  flags: ChatFlags,
  { authors }: SettledPreview,
): Promise<Match[]> {
  const matches: Match[] = [];
  for (const flag of flags.match ?? []) {
    const [, name = '', login = ''] = /^(.+)=([^=]*)$/.exec(flag) ?? [];
    const author = authors.find((each) => cleanName(each.name) === cleanName(name));
    if (!author)
      throw new OperatorError(
        `--match takes "Author=login", and ${JSON.stringify(flag)} names none of these: ${authors.map((each) => each.name).join(', ')}`,
      );
    const user = (await findUsersByLogin(db, login)).find((each) => each.workspace_id === workspaceId);
    if (login && !user) throw new OperatorError(`No account in this workspace has the login ${JSON.stringify(login)}.`);
    const key = author.settled && author.suggestedUserId !== user?.id ? author.ownKey : author.key;
    if (!key)
      throw new OperatorError(
        `An earlier import gave ${author.name} another account. Merge the two under Administration.`,
      );
    matches.push({ key, userId: user?.id });
  }
  return matches;
}

/** A likeness of names is only ever pointed out. */
export async function describeAuthors(
  db: Database,
  workspaceId: string,
  { authors }: SettledPreview,
  matches: Match[],
): Promise<string> {
  const names = new Map((await listNames(db, workspaceId)).map(({ id, name }) => [id, name]));
  const lines = authors.map(({ key, ownKey, name, messages, settled, suggestedUserId, possibleUserIds }) => {
    const match = matches.find((each) => each.key === key || each.key === ownKey);
    const [chosen, likely] = [names.get(match?.userId ?? ''), !match && names.get(suggestedUserId ?? '')];
    const possible = match ? [] : possibleUserIds.map((id) => names.get(id));
    const unmatched = `a new account${possible.length > 0 ? `, unless --match says that this is ${possible.join(' or ')}` : ''}`;
    return `  ${name} (${messages}): ${chosen ?? (settled && likely ? `${likely}, as in an earlier import` : unmatched)}`;
  });
  return ['Authors, with their numbers of messages', ...lines].join('\n');
}
