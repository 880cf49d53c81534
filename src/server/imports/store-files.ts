import { createHash, type Hash } from 'node:crypto';
import { v7 as uuidv7 } from 'uuid';
import { phrase, type Phrase } from '@/domain/language/phrase';
import { cleanFileName, inlineKindOf, type Attachment } from '@/domain/messages/files';
import { CodedError } from '@/domain/validation/errors';
import { inChunks } from '../db/chunks';
import type { FileRecord } from '../db/tables';
import { updateFile } from '../files/queries';
import { removeFile } from '../files/sweep';
import { usedByImport } from '../files/used-by';
import { claimRoom, QuotaError } from '../quotas/claim-room';
import { filesOfBatch, readBatches, type TaggedFile } from './batches';
import { mediaTypeOf } from './media-types';
import { readPictureSize } from './picture-size';
import type { Run } from './run';
import type { Skip, SourceBytes, SourceChannel, SourceFile } from './source';

const FILES_AT_ONCE = 4;

class FileTooLarge extends Error {}

/** Or why it is known beforehand that they cannot be had. */
export function bytesOf({ services }: Run, { bytes, size = 0 }: SourceFile): SourceBytes | Skip {
  return 'read' in bytes && size > services.maxFileBytes ? { skipped: phrase('importSkip.largeFile') } : bytes;
}

interface Measure {
  size: number;
  hash: Hash;
}

async function* withinLimit({ services, signal }: Run, bytes: SourceBytes, measure: Measure): AsyncGenerator<Buffer> {
  for await (const chunk of bytes.read(signal)) {
    signal.throwIfAborted();
    if ((measure.size += chunk.length) > services.maxFileBytes) throw new FileTooLarge();
    measure.hash.update(chunk);
    yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
  }
}

/** The record comes before the bytes, so that a crash leaves nothing unaccounted for. */
async function copyFile(run: Run, { tag, source, authorKey }: TaggedFile, bytes: SourceBytes): Promise<FileRecord> {
  const { db, fileStore, now } = run.services;
  const file: FileRecord = {
    id: uuidv7(),
    workspace_id: run.workspaceId,
    owner_id: run.people.idOf(authorKey),
    name: cleanFileName(source.name),
    type: mediaTypeOf(source),
    size: null,
    metadata: null,
    concat: null,
    expected_sha256: null,
    sha256: null,
    used_by: usedByImport(tag),
    touched_at: now(),
  };
  await db.insertInto('files').values(file).execute();
  try {
    const measure = { size: 0, hash: createHash('sha256') };
    await fileStore.put(file.id, withinLimit(run, bytes, measure));
    await claimRoom(run.services, file.id, measure.size);
    const whole = { size: measure.size, sha256: measure.hash.digest('hex') };
    await updateFile(db, file.id, whole);
    return { ...file, ...whole };
  } catch (error) {
    await removeFile(run.services, file.id);
    throw error;
  }
}

/** What a run that was killed has stored whole is not fetched again. */
async function findStored({ services, workspaceId }: Run, tag: string): Promise<FileRecord | undefined> {
  const file = await services.db
    .updateTable('files')
    .set({ touched_at: services.now() })
    .where((each) => each.and({ used_by: usedByImport(tag), workspace_id: workspaceId }))
    .returningAll()
    .executeTakeFirst();
  if (file && !file.sha256) await removeFile(services, file.id);
  return file?.sha256 ? file : undefined;
}

async function storeFile(run: Run, file: TaggedFile, bytes: SourceBytes): Promise<Attachment | Skip> {
  try {
    const { id, name, type, size } = (await findStored(run, file.tag)) ?? (await copyFile(run, file, bytes));
    const sides = inlineKindOf(type) === 'image' ? await readPictureSize(run.services.fileStore, id) : null;
    return { id, name, type, size: size ?? 0, image: sides && { ...sides, thumbnailId: null } };
  } catch (error) {
    run.signal.throwIfAborted();
    if (error instanceof FileTooLarge) return { skipped: phrase('importSkip.largeFile') };
    if (error instanceof QuotaError) return { skipped: phrase('importSkip.overQuota') };
    if (error instanceof CodedError && bytes.isRemote) return { skipped: error.phrase };
    throw error;
  }
}

/** By tag. This comes before a channel's lease, so that nobody's message waits for a download. */
export async function storeFiles(
  run: Run,
  channel: SourceChannel,
  onFailure: (reason: Phrase) => void,
): Promise<Map<string, Attachment>> {
  const stored = new Map<string, Attachment>();
  const store = async (file: TaggedFile): Promise<void> => {
    const bytes = bytesOf(run, file.source);
    if ('skipped' in bytes) return;
    const outcome = await storeFile(run, file, bytes);
    if ('skipped' in outcome) onFailure(outcome.skipped);
    else stored.set(file.tag, outcome);
    run.advance(1);
  };
  for await (const batch of readBatches(run, channel))
    for (const files of inChunks(filesOfBatch(batch), FILES_AT_ONCE))
      for (const outcome of await Promise.allSettled(files.map(store)))
        if (outcome.status === 'rejected') throw outcome.reason;
  return stored;
}
