import { stat } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { phrase } from '@/domain/language/phrase';
import { cleanName } from '@/domain/text/clean';
import { normalize } from '@/domain/text/normalize';
import { CodedError } from '@/domain/validation/errors';
import { readChunks } from '../../files/disk';
import { StoreUnavailable, type ByteRange } from '../../files/file-store';
import { sizeOfUploaded, unreadable, type ArchiveEntry } from '../archives/archive';
import { checkTextSize } from '../archives/limits';
import { openArchive } from '../archives/open-archive';
import type { ExportFile } from '../source';

/** A chat's text and its media, from a text file, a ZIP or a folder. */
export interface ChatFile {
  /** The chat's name as the file's gives it, or empty. */
  title: string;
  text: ArchiveEntry;
  mediaNamed: (name: string) => ArchiveEntry | undefined;
  close: () => Promise<void>;
}

const IPHONE_TEXT = /(?:^|\/)_chat\.txt$/i;
const WHATSAPP = /whatsapp|واتساب/i;
const BEFORE_TITLE = /^.*?(?:whatsapp|واتساب)(?:[ -]chat)?(?: (?:-|with|con|avec|مع|com|mit) |$)/i;

function titleOf(fileName: string): string {
  const name = cleanName(fileName.replace(/^.*\/|[\u200e\u200f]/g, '')).replace(/(?: ?\(\d+\))?\.(?:txt|zip)$/i, '');
  return name === '_chat' ? '' : name.replace(BEFORE_TITLE, '');
}

/** People attach text files too, so the names that WhatsApp gives go first. */
function textAmong(entries: readonly ArchiveEntry[]): ArchiveEntry {
  const texts = entries.filter(({ name }) => /\.txt$/i.test(name));
  const [chat, other] =
    [IPHONE_TEXT, WHATSAPP, /./]
      .map((pattern) => texts.filter(({ name }) => pattern.test(name)))
      .find(({ length }) => length > 0) ?? [];
  if (entries.some(({ name }) => name === 'channels.json') && !WHATSAPP.test(chat?.name ?? ''))
    throw new CodedError('BAD_USER_INPUT', 'refusal.chatIsSlack');
  if (!chat) throw new CodedError('BAD_USER_INPUT', 'refusal.noChatInside');
  if (other)
    throw new CodedError('BAD_USER_INPUT', phrase('refusal.severalChats', { first: chat.name, second: other.name }));
  return chat;
}

/** A folder has no bytes. */
async function sizeOf(file: ExportFile): Promise<number> {
  if ('store' in file) return sizeOfUploaded(file);
  const stats = await stat(file.path).catch((error: unknown) => Promise.reject(unreadable(file.path, error)));
  return stats.isFile() ? stats.size : 0;
}

async function openBareText(file: ExportFile): Promise<ChatFile | undefined> {
  const { name } = file;
  const size = await sizeOf(file);
  if (size === 0) return undefined;
  const read = (range?: ByteRange): AsyncIterable<Buffer> =>
    'store' in file ? file.store.read(file.id, range) : readChunks(file.path, range);
  const start = await text(read({ start: 0, end: 3 })).catch((error: unknown) => {
    throw error instanceof StoreUnavailable ? error : unreadable('path' in file ? file.path : name, error);
  });
  if (/^(?:PK[^ -~]|%PDF)/.test(start)) return undefined;
  const entry = { name, size, chunks: () => read() };
  checkTextSize(entry);
  return { title: titleOf(name), text: entry, mediaNamed: () => undefined, close: () => Promise.resolve() };
}

export async function openChatFile(file: ExportFile): Promise<ChatFile> {
  const bare = await openBareText(file);
  if (bare) return bare;
  const archive = await openArchive(file);
  try {
    const chat = textAmong(archive.entries);
    checkTextSize(chat);
    const media = new Map(
      archive.entries.filter((entry) => entry !== chat).map((entry) => [entry.name.replace(/^.*\//, ''), entry]),
    );
    return {
      title: titleOf(WHATSAPP.test(chat.name) ? chat.name : file.name),
      text: chat,
      mediaNamed: (name) => media.get(normalize(name, 'NFC')),
      close: () => archive.close(),
    };
  } catch (error) {
    await archive.close();
    throw error;
  }
}
