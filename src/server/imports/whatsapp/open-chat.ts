import type { Candidate, ChatChoices, ChatPreview } from '../chat-preview';
import { sourceKeyOf } from '../../import-keys/ids';
import { type Match } from '../people';
import { readSettledPeople } from '../../import-keys/settled-people';
import type { ExportFile, Source, SourcePerson } from '../source';
import { ownKeyOf, suggesterOf } from './authors';
import { openChatFile, type ChatFile } from './chat-file';
import { findEarlierChat, type Workspace } from './earlier-chat';
import { digestOf } from './message-keys';
import { messagesOf } from './messages';
import { surveyChat, type Survey } from './survey';

interface KnownChat extends Omit<Survey, 'opening'> {
  key: string;
  earlierChannelId: string | null;
  /** An author's key in the workspace. Equal names are one person in all chats, unless someone has parted them. */
  personKeyOf: (authorKey: string) => string;
}

async function getToKnow(chat: ChatFile, workspace: Workspace, matches: Match[]): Promise<KnownChat> {
  const { opening, ...survey } = await surveyChat(chat);
  const earlier = await findEarlierChat(workspace, opening);
  const key = earlier?.key ?? digestOf(opening.join());
  const settled = await readSettledPeople(workspace.db, workspace.workspaceId);
  const matched = new Set(matches.map((match) => match.key));
  const personKeyOf = (authorKey: string): string => {
    const own = ownKeyOf(authorKey, key);
    return own && (matched.has(own) || settled.has(sourceKeyOf('whatsapp', own))) ? own : authorKey;
  };
  return { ...survey, key, earlierChannelId: earlier?.channelId ?? null, personKeyOf };
}

export async function previewChat(
  file: ExportFile,
  candidates: Candidate[],
  workspace: Workspace,
): Promise<ChatPreview> {
  const chat = await openChatFile(file);
  const { key, personKeyOf, authors, ...known } = await getToKnow(chat, workspace, []).finally(chat.close);
  const suggest = suggesterOf(candidates);
  return {
    ...known,
    name: chat.title,
    authors: authors.map((author) => {
      const possibleUserIds = suggest(author.name);
      return {
        ...author,
        key: personKeyOf(author.key),
        ownKey: personKeyOf(author.key) === author.key ? ownKeyOf(author.key, key) : null,
        suggestedUserId: possibleUserIds.length === 1 ? (possibleUserIds[0] ?? null) : null,
        possibleUserIds,
      };
    }),
  };
}

export async function openChat(
  file: ExportFile,
  choices: ChatChoices,
  workspace: Workspace,
  matches: Match[] = [],
): Promise<Source> {
  const chat = await openChatFile(file);
  try {
    const { key, authors, personKeyOf } = await getToKnow(chat, workspace, matches);
    const byAuthorKey = new Map<string, SourcePerson>(
      authors.map((author) => [author.key, { key: personKeyOf(author.key), name: author.name, kind: 'person' }]),
    );
    const people = new Map(Array.from(byAuthorKey.values(), (person) => [person.key, person]));
    const channel = {
      key,
      name: choices.channelName,
      kind: choices.private ? 'private' : 'public',
      memberKeys: null,
      read: () => messagesOf(chat, byAuthorKey, choices),
    } as const;
    return { kind: 'whatsapp', people, channels: [channel], skips: [], close: chat.close };
  } catch (error) {
    await chat.close();
    throw error;
  }
}
