import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DATABASE_FILE } from '../db/sqlite';
import { hashFile, readChunks } from '../files/disk';
import { hashStored, type FileStore } from '../files/file-store';
import { copyFiles } from './folders';
import type { StoredFile } from './lost-files';
import type { Progress } from './progress';
import { everyFileIdIn } from './sqlite-file';

/** A bucket cannot be swapped as a folder is. So it is only added to, until the database has been replaced. */
export class BucketRestore {
  readonly #wanted = new Set<string>();
  readonly #added: string[] = [];
  /** The bucket has other bytes under these ids. */
  readonly #differing: string[] = [];

  constructor(
    private readonly store: FileStore,
    private readonly backup: string,
    private readonly progress: Progress,
  ) {}

  /** Returns the ids of the files that neither the backup nor the bucket has whole. */
  async addAbsent(files: StoredFile[]): Promise<string[]> {
    const lost: string[] = [];
    for (const [index, file] of files.entries()) {
      if (await this.#provide(file)) this.#wanted.add(file.id);
      else lost.push(file.id);
      this.progress('Files', index + 1, files.length);
    }
    return lost;
  }

  /** A store that has failed keeps what was added, which a repeat then finds there. */
  async undo(): Promise<void> {
    try {
      for (const id of this.#added) await this.store.remove(id);
    } catch {
      // The reason for undoing is the one to report.
    }
  }

  /** Takes out only files that the replaced database names, and saves each in `aside` first. */
  async finish(aside: string): Promise<void> {
    const leaving = everyFileIdIn(join(aside, DATABASE_FILE)).filter((id) => !this.#wanted.has(id));
    const toSave = [...leaving, ...this.#differing];
    if (toSave.length > 0) await copyFiles(toSave, this.store, aside, this.progress);
    for (const id of this.#differing) await this.#upload(id);
    for (const id of leaving) await this.store.remove(id);
  }

  async #provide({ id, sha256 }: StoredFile): Promise<boolean> {
    const there = await hashStored(this.store, id);
    if (there === sha256) return true;
    if (!existsSync(this.#pathOf(id)) || (await hashFile(this.#pathOf(id))) !== sha256) return false;
    (there === null ? this.#added : this.#differing).push(id);
    if (there === null) await this.#upload(id);
    return true;
  }

  #upload(id: string): Promise<void> {
    return this.store.put(id, readChunks(this.#pathOf(id)));
  }

  #pathOf(id: string): string {
    return join(this.backup, 'files', id);
  }
}
