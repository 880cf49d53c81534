import { randomUUID } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { lstat, open, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { sep } from 'node:path';
import { isMissing } from '../files/file-store';

/**
 * A folder that others write to, so no link in it is followed. A name has one character for each of its bytes, since
 * those on a memory stick or from a mail need not be UTF-8.
 */
export class SharedFolder {
  constructor(private readonly path: string) {}

  async names(): Promise<string[]> {
    return (await readdir(this.path, 'latin1')).sort();
  }

  /** Undefined unless it is a plain file. */
  async stat(name: string): Promise<Stats | undefined> {
    const stats = await lstat(this.#pathOf(name)).catch((error: Error) =>
      isMissing(error) ? undefined : Promise.reject(error),
    );
    return stats?.isFile() ? stats : undefined;
  }

  async read(name: string, mostBytes: number): Promise<Buffer<ArrayBuffer>> {
    // It may have become a link or a pipe since it was looked at.
    const file = await open(this.#pathOf(name), constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
    try {
      const { buffer, bytesRead } = await file.read(Buffer.alloc(Math.min((await file.stat()).size, mostBytes)));
      return buffer.subarray(0, bytesRead);
    } finally {
      await file.close();
    }
  }

  /** The file appears whole or not at all. */
  async write(name: string, text: string): Promise<void> {
    const draft = this.#pathOf(`.waypost-${randomUUID()}.tmp`);
    try {
      await writeFile(draft, text, { flag: 'wx', flush: true });
      await rename(draft, this.#pathOf(name));
    } finally {
      await rm(draft, { force: true });
    }
  }

  remove(name: string): Promise<void> {
    return rm(this.#pathOf(name), { force: true });
  }

  #pathOf(name: string): Buffer {
    return Buffer.concat([Buffer.from(this.path + sep), Buffer.from(name, 'latin1')]);
  }
}

/** In quotes, with nothing that a terminal would act on. */
export function showName(name: string): string {
  return `"${Buffer.from(name, 'latin1')
    .toString()
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, '?')}"`;
}
