import { cleanMediaType } from '@/domain/messages/files';
import type { SourceFile } from './source';

/** The types that the app shows or plays, and PDF. Any other file is only ever downloaded. */
const BY_EXTENSION = new Map(
  Object.entries({
    png: 'image/png',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    gif: 'image/gif',
    webp: 'image/webp',
    mp3: 'audio/mpeg',
    m4a: 'audio/mp4',
    aac: 'audio/aac',
    ogg: 'audio/ogg',
    opus: 'audio/ogg',
    wav: 'audio/wav',
    mp4: 'video/mp4',
    mov: 'video/quicktime',
    webm: 'video/webm',
    pdf: 'application/pdf',
  }),
);

export function mediaTypeOf({ name, type }: SourceFile): string {
  return cleanMediaType(type || (BY_EXTENSION.get(name.slice(name.lastIndexOf('.') + 1).toLowerCase()) ?? ''));
}
