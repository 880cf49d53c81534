import { stat } from 'node:fs/promises';
import { CodedError } from '@/domain/validation/errors';
import { sizeOfUploaded, unreadable, type Archive, type ArchivePlace } from './archive';
import { openFolder } from './folder';
import { openZip } from './zip';
import { bytesAtPath, bytesInStore } from './zip-bytes';

function requireContent(size: number): number {
  if (size === 0) throw new CodedError('BAD_USER_INPUT', 'refusal.archiveEmpty');
  return size;
}

/** Lists a ZIP or a folder without unpacking anything. Whatever is wrong with it is thrown as a refusal. */
export async function openArchive(place: ArchivePlace): Promise<Archive> {
  if ('store' in place) return openZip(bytesInStore(place), requireContent(await sizeOfUploaded(place)));
  const { path } = place;
  const stats = await stat(path).catch((error: unknown) => Promise.reject(unreadable(path, error)));
  if (stats.isDirectory()) return openFolder(path);
  if (!stats.isFile()) throw new CodedError('BAD_USER_INPUT', 'refusal.archiveNotZip');
  const size = requireContent(stats.size);
  return openZip(await bytesAtPath(path), size);
}
