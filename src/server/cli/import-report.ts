import type { ImportReport, Tally } from '../imports/report';
import { inEnglish } from '../language/wording';

const COUNT_LABELS: Record<keyof ImportReport['counts'], string> = {
  people: 'New accounts',
  bots: 'Bots',
  channels: 'Channels',
  conversations: 'Direct conversations',
  messages: 'Messages',
  replies: 'Of those, in threads',
  reactions: 'Reactions',
  pins: 'Pins',
  files: 'Files',
};

function counted(count: number, label: string): string {
  return `${count.toLocaleString('en').padStart(9)}  ${label}`;
}

function linesOfTallies(tallies: Tally[]): string[] {
  return tallies.map(({ count, reason }) => counted(count, inEnglish(reason)));
}

function section(title: string, lines: string[]): string[] {
  return lines.length > 0 ? [[title, ...lines.map((line) => `  ${line}`)].join('\n')] : [];
}

/** `accounts` has the names of the workspace's people, by id. */
export function formatReport(
  { counts, channels, people, skipped, notes }: ImportReport,
  accounts: Map<string, string>,
): string {
  const matched = people.filter(({ match }) => match === 'EMAIL' || match === 'CHOSEN');
  return [
    ...section(
      'Channels',
      channels.map(({ name, sourceName, messages, private: isPrivate }) =>
        counted(
          messages,
          `#${name}${isPrivate ? ' (private)' : ''}${name === sourceName ? '' : `, from #${sourceName}`}`,
        ),
      ),
    ),
    ...section(
      'Matched to accounts here',
      matched.map(
        ({ name, email, match, userId }) =>
          `${name} is ${accounts.get(userId) ?? userId}${match === 'EMAIL' ? `, by the email ${email}` : ''}`,
      ),
    ),
    ...section(
      'In all',
      Object.entries(COUNT_LABELS).map(([name, label]) => counted(counts[name as keyof typeof counts], label)),
    ),
    ...section('Skipped', linesOfTallies(skipped)),
    ...section('Good to know', linesOfTallies(notes)),
  ].join('\n\n');
}
