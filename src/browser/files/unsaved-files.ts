import * as z from 'zod/mini';
import { localKeys, readLocalJson, writeLocal } from '../storage/local-storage';

// A page cannot read a file that an earlier page was given. So each file is noted here until the database has a record
// of it, and whatever a reload or a crash catches in between can at least be named.

const filesSchema = z.array(z.object({ key: z.string(), name: z.string() }));

export type UnsavedFile = z.infer<typeof filesSchema>[number];

export function readUnsavedFiles(accountId: string, composerKey: string): UnsavedFile[] {
  return readLocalJson(localKeys.unsavedFiles(accountId, composerKey), filesSchema) ?? [];
}

export function changeUnsavedFiles(
  accountId: string,
  composerKey: string,
  change: (files: UnsavedFile[]) => UnsavedFile[],
): void {
  const files = change(readUnsavedFiles(accountId, composerKey));
  writeLocal(localKeys.unsavedFiles(accountId, composerKey), files.length > 0 ? JSON.stringify(files) : '');
}
