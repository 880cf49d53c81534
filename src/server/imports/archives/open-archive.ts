import { stat } from 'node:fs/promises';
import { CodedError } from '@/domain/validation/errors';
import { unreadable, type Archive } from './archive';
import { openFolder } from './folder';
import { openZip } from './zip';

/** Lists a ZIP or a folder without unpacking anything. Whatever is wrong with it is thrown as a refusal. */
export async function openArchive(path: string): Promise<Archive> {
  const stats = await stat(path).catch((error: unknown) => Promise.reject(unreadable(path, error)));
  if (stats.isDirectory()) return openFolder(path);
  if (!stats.isFile()) throw new CodedError('BAD_USER_INPUT', 'refusal.archiveNotZip');
  if (stats.size === 0) throw new CodedError('BAD_USER_INPUT', 'refusal.archiveEmpty');
  return openZip(path, stats.size);
}
