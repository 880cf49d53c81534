import { splitPicture } from '@/browser/photos/containers';
import { isPhoto } from '@/browser/photos/is-photo';
import { readMetadata } from '@/browser/photos/metadata';
import type { ForwardedFile } from './use-forwarded-files';

// The whole picture is in memory while it is searched.
const LARGEST_SEARCHED = 40_000_000;

export interface LocatedPhoto {
  name: string;
  position: 'held' | 'unknown';
}

/** The photos that give away, or may give away, where they were taken. */
export async function findPositions(files: ForwardedFile[]): Promise<LocatedPhoto[]> {
  const located: LocatedPhoto[] = [];
  for (const file of files.map(({ bytes }) => bytes).filter(isPhoto)) {
    const contents = file.size > LARGEST_SEARCHED ? null : splitPicture(new Uint8Array(await file.arrayBuffer()));
    const { position } = readMetadata(contents);
    if (position !== 'none') located.push({ name: file.name, position });
  }
  return located;
}
