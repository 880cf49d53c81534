import type { Readable } from 'node:stream';
import { DataStore, Metadata, Upload } from '@tus/server';
import { cleanFileName, cleanMediaType } from '@/domain/messages/files';
import type { FileRecord } from '../db/tables';
import { isAnnouncedByAnother } from '../files/announcing';
import type { FileServices } from '../files/file-services';
import { hashStored } from '../files/file-store';
import { countUnfinished, findFile, UNUSED_FILE_LIFE, updateFile } from '../files/queries';
import { discardFile, fileLock, removeFile, sweepFiles } from '../files/sweep';
import { claimRoom, QuotaError } from '../quotas/claim-room';
import type { Viewer } from '../sync/feed/viewer';
import { uploadErrors } from './upload-errors';

// A device has about three at a time, and a stock client may send a file in 100 parts.
const MAX_UNFINISHED = 200;

type NewUpload = Pick<Upload, 'id' | 'size' | 'metadata'>;

/** Gives @tus/server our database and file store. A file counts as finished only once it is verified (G8). */
export class UploadStore extends DataStore {
  override extensions = [
    'creation',
    'creation-with-upload',
    'creation-defer-length',
    'termination',
    'expiration',
    'concatenation',
  ];

  constructor(private readonly services: FileServices) {
    super();
  }

  find(id: string): Promise<FileRecord | undefined> {
    return findFile(this.services.db, id, this.services.now());
  }

  /** `partIds` are those that it is joined from, whose room it takes over. */
  register(viewer: Viewer, upload: NewUpload, concat: string | null, partIds?: string[]): Promise<void> {
    return this.services.locks.during(fileLock(upload.id), () => this.#register(viewer, upload, concat, partIds));
  }

  async #register(viewer: Viewer, upload: NewUpload, concat: string | null, partIds?: string[]): Promise<void> {
    const { db, now, fileStore } = this.services;
    const { filename, filetype, sha256 } = upload.metadata ?? {};
    if ((await this.find(upload.id)) || (await isAnnouncedByAnother(db, upload.id, viewer.userId)))
      throw uploadErrors.taken();
    await fileStore.requireRoom(upload.size ?? 0);
    // An expired one may not have been swept yet.
    await removeFile(this.services, upload.id);
    await db
      .insertInto('files')
      .values({
        id: upload.id,
        workspace_id: viewer.workspaceId,
        owner_id: viewer.userId,
        name: cleanFileName(filename ?? ''),
        type: cleanMediaType(filetype ?? ''),
        size: upload.size ?? null,
        metadata: upload.metadata ? Metadata.stringify(upload.metadata) : null,
        concat,
        expected_sha256: sha256?.toLowerCase() ?? null,
        sha256: null,
        used_by: null,
        touched_at: now(),
      })
      .execute();
    // Counted after the insert, so that parallel requests cannot slip past. A join only lowers the count.
    if (!concat?.startsWith('final') && (await countUnfinished(db, viewer.userId, now())) > MAX_UNFINISHED) {
      await removeFile(this.services, upload.id);
      throw uploadErrors.tooMany(MAX_UNFINISHED);
    }
    await this.#claimRoom(upload.id, upload.size ?? 0, partIds);
    await fileStore.write(upload.id, 0, []);
  }

  async #claimRoom(id: string, bytes: number, partIds?: string[]): Promise<void> {
    await claimRoom(this.services, id, bytes, partIds).catch(async (error: unknown) => {
      if (error instanceof QuotaError) await discardFile(this.services, id);
      throw error;
    });
  }

  /** An upload that has not said how long it is gets its room as its bytes come. */
  async #claimRoomIfDeferred(id: string): Promise<void> {
    if ((await this.find(id))?.size !== null) return;
    await this.#claimRoom(id, (await this.services.fileStore.uploadedBytes(id)) ?? 0);
  }

  override async write(stream: Readable, id: string, offset: number): Promise<number> {
    await updateFile(this.services.db, id, { touched_at: this.services.now() });
    const length = await this.services.fileStore.write(id, offset, stream).finally(() => this.#claimRoomIfDeferred(id));
    this.services.metrics.uploadBytes.inc(length - offset);
    return length;
  }

  /** Also finishes one whose last request or whose server died first, so that a full offset never lies. */
  override async getUpload(id: string): Promise<Upload> {
    await this.finish(id);
    const file = await this.find(id);
    const offset = file?.sha256 ? file.size : await this.services.fileStore.uploadedBytes(id);
    if (!file || offset === null) {
      await removeFile(this.services, id);
      throw uploadErrors.unknown();
    }
    return new Upload({
      id,
      offset,
      size: file.size ?? undefined,
      metadata: file.metadata ? Metadata.parse(file.metadata) : undefined,
      creation_date: file.used_by ? undefined : new Date(file.touched_at).toISOString(),
    });
  }

  override async declareUploadLength(id: string, size: number): Promise<void> {
    await this.#claimRoom(id, size);
    await updateFile(this.services.db, id, { size });
  }

  override async remove(id: string): Promise<void> {
    // Released first, so that a message cannot take it while its bytes go.
    const { numUpdatedRows } = await this.services.db
      .updateTable('files')
      .set({ touched_at: 0 })
      .where('id', '=', id)
      .where('used_by', 'is', null)
      .executeTakeFirstOrThrow();
    if (!numUpdatedRows) throw uploadErrors.attached();
    await discardFile(this.services, id);
  }

  override getExpiration(): number {
    return UNUSED_FILE_LIFE;
  }

  /** Verifies and publishes an upload if all its bytes are there. */
  async finish(id: string): Promise<void> {
    if (!(await this.#findUnverified(id))) return;
    await this.services.locks.during(fileLock(id), () => this.#verify(id));
    // If it was discarded meanwhile, the lock has kept that sweep away from it.
    if (!(await this.find(id))) await sweepFiles(this.services);
  }

  async #findUnverified(id: string): Promise<FileRecord | undefined> {
    const file = await this.find(id);
    if (!file || file.sha256 || file.concat === 'partial' || file.size === null) return undefined;
    // Null while another request moves it into place, which has to be waited for.
    return ((await this.services.fileStore.uploadedBytes(id)) ?? file.size) === file.size ? file : undefined;
  }

  async #verify(id: string): Promise<void> {
    const { db, fileStore } = this.services;
    const file = await this.#findUnverified(id);
    if (!file) return;

    // An outage or a crash may have come between the publishing and the record of it.
    const sha256 =
      (await fileStore.uploadedBytes(id)) === null ? await hashStored(fileStore, id) : await fileStore.hashUpload(id);
    if (sha256 === null) return;
    if (file.expected_sha256 !== null && sha256 !== file.expected_sha256) {
      await discardFile(this.services, id);
      throw uploadErrors.checksum();
    }
    await this.#claimRoom(id, file.size ?? 0);
    await fileStore.publish(id);
    await updateFile(db, id, { sha256 });
  }
}
