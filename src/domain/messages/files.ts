import * as z from 'zod/mini';
import { cleanName, countCharacters, cutText } from '../text/clean';
import { countSchema } from '../validation/fields';

export const DEFAULT_MAX_FILE_BYTES = 2 * 1024 ** 3;
const MAX_NAME_CHARACTERS = 200;

/** Lower case only, because it names a file on a disk that may not tell cases apart. */
export const fileIdSchema = z
  .string()
  .check(z.regex(/^[a-z\d][a-z\d-]{7,63}$/, 'A file id is 8 to 64 lower-case letters, digits or -.'));

const dimensionSchema = z.int().check(z.gte(1));

export const attachmentSchema = z.object({
  id: fileIdSchema,
  name: z.string(),
  type: z.string(),
  size: countSchema,
  /** Neither the server nor the sender's device has its bytes any more. */
  missing: z.optional(z.boolean()),
  /** Set if it is to be drawn. The sizes are those of the upright picture. */
  image: z.nullable(
    z.object({
      width: dimensionSchema,
      height: dimensionSchema,
      thumbnailId: z.nullable(fileIdSchema),
      /** A ThumbHash, in base64. */
      placeholder: z.optional(z.base64().check(z.maxLength(64))),
    }),
  ),
  /** Set for a voice note. The waveform has one digit of base 36 for the loudness of each of its parts. */
  voice: z.optional(
    z.object({ seconds: z.number().check(z.gte(0)), waveform: z.string().check(z.regex(/^[\da-z]{0,64}$/)) }),
  ),
  /** Its place among its message's files, if they followed the message and so arrived in any order. */
  index: z.optional(countSchema),
});
export type Attachment = z.infer<typeof attachmentSchema>;

/**
 * A file that cannot be downloaded. A picture's `thumbnailId` is null until its preview can be.
 * One that was lost counts as cancelled, and is `missing` too.
 */
export const announcedFileSchema = z.extend(attachmentSchema, {
  state: z.enum(['coming', 'cancelled']),
  /** An import knew only its name. Its size is 0 if that was unknown too. */
  notImported: z.optional(z.boolean()),
});
export type AnnouncedFile = z.infer<typeof announcedFileSchema>;

export function fileIdsOf(attachments: Attachment[]): string[] {
  return attachments.flatMap(({ id, image }) => (image?.thumbnailId ? [id, image.thumbnailId] : [id]));
}

interface WithFiles {
  attachments: Attachment[];
  announced?: AnnouncedFile[];
}

export type MessageFile = Omit<AnnouncedFile, 'state'> & { state: 'ready' | AnnouncedFile['state'] };

/** All of a message's files, in the order in which they were attached. */
export function filesOf({ attachments, announced = [] }: WithFiles): MessageFile[] {
  const ready = attachments.map((file): MessageFile => ({ ...file, state: 'ready' }));
  return [...ready, ...announced].sort((first, second) => (first.index ?? 0) - (second.index ?? 0));
}

export function hasFiles({ attachments, announced = [] }: WithFiles): boolean {
  return attachments.length + announced.length > 0;
}

export function isAwaitingFiles({ announced = [] }: Pick<WithFiles, 'announced'>): boolean {
  return announced.some(({ state }) => state === 'coming');
}

/** An announced id is only its sender's claim, so it is not among these. */
export function downloadableIdsOf({ attachments, announced = [] }: WithFiles): string[] {
  return [...fileIdsOf(attachments), ...announced.flatMap(({ image }) => image?.thumbnailId ?? [])];
}

/** A name that any system can save under, with its extension kept. */
export function cleanFileName(name: string): string {
  const clean = cleanName(name)
    .replace(/[/\\]/g, '_')
    .replace(/^\.+(?=[._]|$)/, '');
  if (countCharacters(clean) <= MAX_NAME_CHARACTERS) return clean || 'file';
  return `${cutText(clean, MAX_NAME_CHARACTERS - 21)}…${cutText(clean, 20, 'end')}`;
}

export function cleanMediaType(type: string): string {
  const [essence = ''] = type.toLowerCase().split(';');
  return /^[\w.+-]{1,60}\/[\w.+-]{1,100}$/.test(essence.trim()) ? essence.trim() : 'application/octet-stream';
}

/** Only types that cannot carry a script, so never SVG, HTML or PDF. */
export function inlineKindOf(type: string): 'image' | 'audio' | 'video' | null {
  if (/^image\/(png|jpeg|gif|webp|avif|bmp)$/.test(type)) return 'image';
  if (/^audio\/(mpeg|mp4|x-m4a|aac|ogg|opus|wav|x-wav|wave|webm|flac)$/.test(type)) return 'audio';
  return /^video\/(mp4|webm|ogg|quicktime)$/.test(type) ? 'video' : null;
}

export function filePath(id: string): string {
  return `/files/${id}`;
}

/** The same for the server and the service worker, so that a file is inert wherever it comes from. */
export function downloadHeaders(file: { name: string; type: string }, asDownload: boolean): Record<string, string> {
  const isSafe = inlineKindOf(file.type) !== null;
  const plainName = file.name.replace(/[^\x20-\x7e]|["%]/gu, '_');
  const encodedName = encodeURIComponent(file.name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return {
    'content-type': isSafe ? file.type : 'application/octet-stream',
    'content-disposition': `${isSafe && !asDownload ? 'inline' : 'attachment'}; filename="${plainName}"; filename*=UTF-8''${encodedName}`,
    'content-security-policy': "default-src 'none'; media-src 'self'; style-src 'unsafe-inline'; sandbox",
    'x-content-type-options': 'nosniff',
    'accept-ranges': 'bytes',
    // The browser's own cache would keep it past a sign-out or a removal.
    'cache-control': 'no-store',
  };
}
