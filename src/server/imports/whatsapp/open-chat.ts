import type { Candidate, ChatChoices, ChatPreview } from '../chat-preview';
import type { ExportFile, Source, SourcePerson } from '../source';
import { suggesterOf } from './authors';
import { openChatFile } from './chat-file';
import { findEarlierChat, type Workspace } from './earlier-chat';
import { digestOf } from './message-keys';
import { messagesOf } from './messages';
import { surveyChat } from './survey';

export async function previewChat(file: ExportFile, candidates: Candidate[], workspace: Workspace): Promise<ChatPreview> {
  const chat = await openChatFile(file);
  const { opening, authors, ...survey } = await surveyChat(chat).finally(chat.close);
  const suggest = suggesterOf(candidates);
  return {
    ...survey,
    name: chat.title,
    earlierChannelId: (await findEarlierChat(workspace, opening))?.channelId ?? null,
    authors: authors.map((author) => ({ ...author, suggestedUserId: suggest(author.name) })),
  };
}

export async function openChat(file: ExportFile, choices: ChatChoices, workspace: Workspace): Promise<Source> {
  const chat = await openChatFile(file);
  try {
    const { opening, authors } = await surveyChat(chat);
    const people = new Map<string, SourcePerson>(authors.map(({ key, name }) => [key, { key, name, kind: 'person' }]));
    const channel = {
      key: (await findEarlierChat(workspace, opening))?.key ?? digestOf(opening.join()),
      name: choices.channelName,
      kind: choices.private ? 'private' : 'public',
      memberKeys: null,
      read: () => messagesOf(chat, people, choices),
    } as const;
    return { kind: 'whatsapp', people, channels: [channel], skips: [], close: chat.close };
  } catch (error) {
    await chat.close();
    throw error;
  }
}
