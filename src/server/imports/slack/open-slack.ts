import { phrase, toPhrase, type Phrase, type PlainKey } from '@/domain/language/phrase';
import { textOf } from '../../slack-format/json';
import { mrkdwnSpans } from '../../slack-format/mrkdwn';
import { References, type Lookups } from '../../slack-format/references';
import type { Archive } from '../archives/archive';
import { openArchive } from '../archives/open-archive';
import type { ExportFile, Skip, Source } from '../source';
import { readConversations, type Conversation } from './conversations';
import { Downloads } from './downloads';
import { slackFileHosts, type FileHosts } from './file-hosts';
import { itemsOf } from './json-list';
import { layoutOf, type Layout, type Part } from './layout';
import { readMessages } from './messages';
import { People } from './people';

/**
 * Also gives the parts that some people had no access to. In Enterprise Grid, a public channel is open only to the
 * members of its own workspace, while here it would be open to all.
 */
async function readPeople({ root, teams }: Layout): Promise<{ people: People; closedParts: Set<Part> }> {
  const people = new People();
  const membersByTeam = new Map(teams.map((team) => [team, new Set<string>()]));
  for await (const user of itemsOf(root.lists.org_users)) people.addListed(user);
  for (const part of [root, ...teams]) {
    for await (const user of itemsOf(part.lists.users)) {
      people.addListed(user);
      if (!user.deleted && !user.is_restricted) membersByTeam.get(part)?.add(textOf(user.id));
    }
  }
  const active = [...people.byKey.values()].filter(({ kind, isDeactivated }) => kind === 'person' && !isDeactivated);
  const closed = teams.filter((team) =>
    team.lists.users ? active.some(({ key }) => !membersByTeam.get(team)?.has(key)) : teams.length > 1,
  );
  return { people, closedParts: new Set(closed.length > 0 ? [root, ...closed] : []) };
}

function skips(count: number, reason: PlainKey): Skip[] {
  return Array<Skip>(count).fill({ skipped: toPhrase(reason) });
}

/** A topic is plain text here, so a link's address stands beside its label. */
function plainTopic(topic: string, lookups: Lookups): string {
  return mrkdwnSpans(topic, new References(lookups, topic), false)
    .map((span) => (span.kind === 'link' && span.text !== span.address ? `${span.text} (${span.address})` : span.text))
    .join('');
}

async function sourceOf(archive: Archive, downloads: Downloads | undefined): Promise<Source> {
  const layout = layoutOf(archive.entries);
  const { people, closedParts } = await readPeople(layout);
  const { conversations, madePrivate } = await readConversations(layout, people, closedParts);
  const publicNames = new Map(
    conversations.filter(({ kind }) => kind === 'public').map(({ key, name }) => [key, name]),
  );
  const files = { included: layout.files, downloads };

  // Slack hides a private channel's name from those outside it, also where it is mentioned.
  const lookupsIn = ({ key, name }: Conversation): Lookups => ({
    person: (id) => {
      const person = people.byKey.get(id);
      return person && { id, name: person.name };
    },
    channel: (id) => (id === key ? name : publicNames.get(id)),
  });
  return {
    kind: 'slack',
    people: people.byKey,
    channels: conversations.map((conversation) => ({
      ...conversation,
      topic: plainTopic(conversation.topic ?? '', lookupsIn(conversation)),
      read: () => readMessages(conversation, { people, files, lookups: lookupsIn(conversation) }),
    })),
    skips: [...skips(archive.links, 'importSkip.slackLinks'), ...skips(layout.otherJson, 'importSkip.slackOtherJson')],
    notes: Array<Phrase>(madePrivate).fill(phrase('importNote.slackGrid')),
    close: () => archive.close(),
  };
}

/** Reads an export's lists. Its messages are read, and checked, channel by channel. */
export async function openSlack(
  file: ExportFile,
  { fetchFiles, hosts = slackFileHosts }: { fetchFiles: boolean; hosts?: FileHosts },
): Promise<Source> {
  const archive = await openArchive(file);
  try {
    return await sourceOf(archive, fetchFiles ? new Downloads(hosts) : undefined);
  } catch (error) {
    await archive.close();
    throw error;
  }
}
