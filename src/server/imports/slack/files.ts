import { phrase } from '@/domain/language/phrase';
import { isFields, listOf, textOf, type Fields } from '../../slack-format/json';
import type { ArchiveEntry } from '../archives/archive';
import type { SourceFile } from '../source';
import type { Downloads } from './downloads';
import { isSlackFileAddress } from './file-hosts';
import { textWithoutTokens } from './tokens';

export interface FileSources {
  included: Map<string, ArchiveEntry>;
  /** Absent unless files are to be fetched. */
  downloads: Downloads | undefined;
}

/** A comment names the file that it is about, which another message has shared. */
export function filesOf(message: Fields): Fields[] {
  if (message.subtype === 'file_comment') return [];
  const files = listOf(message.files);
  return files.length === 0 && isFields(message.file) ? [message.file] : files;
}

export function nameOf(file: Fields): string {
  return textWithoutTokens(file.name) || textWithoutTokens(file.title) || textOf(file.id);
}

/** The address of a document in another service, such as Google Drive, of which Slack kept only that. */
export function externalAddressOf(file: Fields): string {
  const address = textOf(file.external_url) || textOf(file.url_private);
  const isExternal = file.is_external === true || file.mode === 'external';
  return isExternal && /^https?:\/\//.test(address) && !isSlackFileAddress(address) ? address : '';
}

function remoteBytesOf(file: Fields, size: number | undefined, { downloads }: FileSources): SourceFile['bytes'] {
  const address = textOf(file.url_private_download) || textOf(file.url_private);
  if (file.mode === 'tombstone') return { skipped: phrase('importSkip.slackFileDeleted') };
  if (file.mode === 'hidden_by_limit' || !address) return { skipped: phrase('importSkip.slackFileHidden') };
  if (!isSlackFileAddress(address)) return { skipped: phrase('importSkip.slackFileElsewhere') };
  if (!downloads) return { skipped: phrase('importSkip.slackFileNotFetched') };
  return { isRemote: true, read: (signal) => downloads.read({ address, size }, signal) };
}

export function toSourceFile(file: Fields, index: number, sources: FileSources): SourceFile {
  const key = textOf(file.id) || String(index);
  const described = { key, name: nameOf(file) || key, type: textOf(file.mimetype) || undefined };
  const entry = file.mode === 'tombstone' ? undefined : sources.included.get(key);
  if (entry) return { ...described, size: entry.size, bytes: { isRemote: false, read: () => entry.chunks() } };
  const size =
    typeof file.size === 'number' && Number.isSafeInteger(file.size) && file.size > 0 ? file.size : undefined;
  return { ...described, size, bytes: remoteBytesOf(file, size, sources) };
}
