import { v7 as uuidv7 } from 'uuid';
import * as z from 'zod/mini';
import { CodedError } from '@/domain/validation/errors';
import { Observable } from '@/engine/base/observable';
import { createUploadTransport, type TusClient } from '../api/tus';
import { readLocalJson, writeLocal } from '../storage/local-storage';
import { sampleExport } from './export-file';
import { imports } from './imports';
import { sendExport } from './send-export';

const noteSchema = z.object({ id: z.string(), name: z.string(), fingerprint: z.string() });

export type UploadState =
  | { stage: 'none' }
  | { stage: 'sending'; name: string; size: number; sent: number; isWaiting: boolean }
  /** The tab no longer has the file, as after a reload. */
  | { stage: 'interrupted'; name: string }
  | { stage: 'failed'; name: string; error: unknown };

/** One account's upload of an export. It goes on while other pages of the app are open. */
export class ExportUpload {
  readonly state: Observable<UploadState>;
  readonly #tus: TusClient;
  readonly #noteKey: string;
  #stop = new AbortController();

  constructor(accountId: string) {
    this.#tus = createUploadTransport('/uploads', { 'upload-account': accountId });
    this.#noteKey = `waypost.${accountId}.export-upload`;
    const note = readLocalJson(this.#noteKey, noteSchema);
    this.state = new Observable<UploadState>(note ? { stage: 'interrupted', name: note.name } : { stage: 'none' });
  }

  /** Ends once the server has begun to check the file. A failure becomes the state. */
  async send(file: File): Promise<void> {
    this.#stop.abort();
    const { signal } = (this.#stop = new AbortController());
    const { name, size } = file;
    const show = (state: UploadState): unknown => signal.aborted || this.state.set(state);
    show({ stage: 'sending', name, size, sent: 0, isWaiting: false });
    try {
      const { kind, fingerprint } = await sampleExport(file);
      if (size === 0) throw new CodedError('BAD_USER_INPUT', 'refusal.archiveEmpty');
      if (!kind) throw new CodedError('BAD_USER_INPUT', 'import.neither');
      const earlier = readLocalJson(this.#noteKey, noteSchema);
      const id = earlier?.fingerprint === fingerprint ? earlier.id : uuidv7();
      if (id !== earlier?.id) this.#forget();
      writeLocal(this.#noteKey, JSON.stringify({ id, name, fingerprint }));
      await sendExport({
        tus: this.#tus,
        id,
        file,
        signal,
        onProgress: (progress) => show({ stage: 'sending', name, size, ...progress }),
        onArrived: () => imports.preview(id, kind),
      });
      if (!signal.aborted) writeLocal(this.#noteKey, '');
      show({ stage: 'none' });
    } catch (error) {
      const isUnreadable = error instanceof DOMException;
      show({
        stage: 'failed',
        name,
        error: isUnreadable ? new CodedError('BAD_USER_INPUT', 'file.unreadable') : error,
      });
    }
  }

  cancel(): void {
    this.#stop.abort();
    this.#forget();
    this.state.set({ stage: 'none' });
  }

  #forget(): void {
    const note = readLocalJson(this.#noteKey, noteSchema);
    writeLocal(this.#noteKey, '');
    // The server sweeps what this fails to remove.
    if (note) this.#tus.remove(note.id, new AbortController().signal).catch(() => undefined);
  }
}

const uploads = new Map<string, ExportUpload>();

export function exportUploadOf(accountId: string): ExportUpload {
  const upload = uploads.get(accountId) ?? new ExportUpload(accountId);
  uploads.set(accountId, upload);
  return upload;
}
