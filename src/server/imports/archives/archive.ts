import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import type { FileStore } from '../../files/file-store';

export interface UploadedExport {
  store: FileStore;
  id: string;
}

/** On this machine, or in the file store, where it is read by ranges. */
export type ArchivePlace = { path: string } | UploadedExport;

export interface ArchiveEntry {
  /** With `/` between folders, in NFC. It comes from outside, so it is never used as a path. */
  readonly name: string;
  readonly size: number;
  /** Yields at most `size` bytes, and throws a refusal that names the entry if they are not what was packed. */
  chunks(): AsyncIterable<Buffer>;
}

/** The regular files of a ZIP or a folder. */
export interface Archive {
  readonly entries: readonly ArchiveEntry[];
  /** How many symbolic links were left out, since one can lead to any file of the server. */
  readonly links: number;
  close(): Promise<void>;
}

export function unreadable(name: string, error: unknown): CodedError {
  const code = error instanceof Error && 'code' in error ? String(error.code) : 'EIO';
  const sentence =
    code === 'ENOENT'
      ? phrase('refusal.archiveMissing', { name })
      : phrase('refusal.archiveUnreadable', { name, code });
  return new CodedError('BAD_USER_INPUT', sentence);
}

export async function sizeOfUploaded({ store, id }: UploadedExport): Promise<number> {
  const size = await store.sizeOf(id);
  if (size === null) throw new CodedError('BAD_USER_INPUT', phrase('refusal.archiveMissing', { name: id }));
  return size;
}

export function damagedEntry(name: string): CodedError {
  return new CodedError('BAD_USER_INPUT', phrase('refusal.archiveEntryDamaged', { name }));
}
