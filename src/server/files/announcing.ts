import { sql, type RawBuilder } from 'kysely';
import { cleanFileName, cleanMediaType, type AnnouncedFile, type Attachment } from '@/domain/messages/files';
import { CodedError, misuse } from '@/domain/validation/errors';
import type { Database } from '../db/tables';

// Far beyond any real file, so that a claim cannot break a reader's screen.
const LARGEST = { bytes: 1024 ** 4, side: 100_000, seconds: 1_000_000 };

/** As its index words it, which leaves out the files that an import only names. */
export const hasAnnounced = sql<boolean>`(announced is not null and imported = 0)`;

/** All of it is only the sender's word, until the file is delivered. */
export function announceFiles(files: Attachment[]): AnnouncedFile[] {
  if (new Set(files.map(({ id }) => id)).size < files.length)
    throw new CodedError('BAD_USER_INPUT', misuse('A file can be attached only once.'), 'attachmentIds');
  return files.map(({ id, name, type, size, image, voice }, index) => ({
    id,
    name: cleanFileName(name),
    type: cleanMediaType(type),
    size: Math.min(size, LARGEST.bytes),
    image: image && Math.max(image.width, image.height) <= LARGEST.side ? { ...image, thumbnailId: null } : null,
    voice: voice && { ...voice, seconds: Math.min(voice.seconds, LARGEST.seconds) },
    index,
    state: 'coming',
  }));
}

/** Readers know a file's id before it is uploaded. It stays its first announcer's, and so do the ids of its parts. */
export async function isAnnouncedByAnother(db: Database, uploadId: string, userId: string): Promise<boolean> {
  const announces = (id: string): RawBuilder<boolean> => sql<boolean>`announced like ${`%"id":"${id}"%`}`;
  const first = await db
    .selectFrom('messages')
    .select('author_id')
    .where(hasAnnounced)
    .where((message) => message.or([uploadId, uploadId.replace(/-\d$/, '')].map(announces)))
    .orderBy('arrived_at')
    .limit(1)
    .executeTakeFirst();
  return first !== undefined && first.author_id !== userId;
}
