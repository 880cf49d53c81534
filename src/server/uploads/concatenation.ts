import type { FileRecord } from '../db/tables';
import type { FileServices } from '../files/file-services';
import { StoreUnavailable } from '../files/file-store';
import { discardFile, removeFile } from '../files/sweep';
import type { Viewer } from '../sync/feed/viewer';
import { uploadErrors } from './upload-errors';
import type { UploadStore } from './upload-store';

const MAX_PARTS = 100;

interface FinalUpload {
  id: string;
  metadata: Record<string, string | null> | undefined;
  /** The Upload-Concat header: `final;` and the parts' addresses. */
  concat: string;
}

/** The tus concatenation extension, which @tus/server leaves out. */
export class Concatenation {
  constructor(
    private readonly services: FileServices,
    private readonly store: UploadStore,
  ) {}

  /** Safe to repeat with the same id, since joining a large file can outlast the request. */
  join(viewer: Viewer, final: FinalUpload): Promise<void> {
    return this.services.locks.during(`join ${final.id}`, () => this.#join(viewer, final));
  }

  async #join(viewer: Viewer, final: FinalUpload): Promise<void> {
    const { services, store } = this;
    const earlier = await store.find(final.id);
    if (earlier?.owner_id === viewer.userId && earlier.concat === final.concat) {
      if (earlier.sha256) return;
      await removeFile(services, final.id);
    }

    const parts = await this.#finishedParts(viewer, final.concat);
    const size = parts.reduce((sum, part) => sum + (part.size ?? 0), 0);
    if (size > services.maxFileBytes) throw uploadErrors.tooLarge(services.maxFileBytes);

    await store.register(
      viewer,
      { ...final, size },
      final.concat,
      parts.map(({ id }) => id),
    );
    try {
      await services.fileStore.write(final.id, 0, this.#bytesOf(parts));
    } catch (error) {
      await discardFile(services, final.id);
      throw error;
    }
    const discardParts = (): Promise<unknown> => Promise.all(parts.map(({ id }) => discardFile(services, id)));
    await store.finish(final.id).catch(async (error: unknown) => {
      // The parts go even if the hash is wrong, since one of them is the reason. After an outage, a repeat needs them.
      if (!(error instanceof StoreUnavailable)) await discardParts();
      throw error;
    });
    await discardParts();
  }

  async #finishedParts(viewer: Viewer, concat: string): Promise<FileRecord[]> {
    const addresses = concat.slice('final;'.length).trim().split(/\s+/);
    if (addresses.length > MAX_PARTS || new Set(addresses).size < addresses.length) {
      throw uploadErrors.invalid(`Upload-Concat must name at most ${MAX_PARTS} parts, each once.`);
    }
    return Promise.all(
      addresses.map(async (address) => {
        const part = await this.store.find(address.split('/').at(-1) ?? '');
        if (part?.owner_id !== viewer.userId || part.concat !== 'partial') throw uploadErrors.unknown();
        const isFinished = part.size !== null && part.size === (await this.services.fileStore.uploadedBytes(part.id));
        if (!isFinished) throw uploadErrors.invalid('Every part must be finished before they are joined.');
        return part;
      }),
    );
  }

  async *#bytesOf(parts: FileRecord[]): AsyncIterable<Buffer> {
    for (const { id } of parts) yield* this.services.fileStore.readUpload(id);
  }
}
