import type { PlainKey } from '@/domain/language/phrase';

export type StorageProblem = 'full' | 'failing' | 'outdated' | 'blocked';

const explanations: Record<StorageProblem, PlainKey> = {
  full: 'failure.storageFull',
  failing: 'failure.storageFailing',
  outdated: 'failure.storageOutdated',
  blocked: 'failure.blocked',
};

export function explainStorageProblem(problem: StorageProblem): PlainKey {
  return explanations[problem];
}

export class StorageError extends Error {
  constructor(
    readonly problem: StorageProblem,
    cause?: unknown,
  ) {
    super(explanations[problem], { cause });
  }
}

/** Null for an error that is not the storage's. */
export function problemOf(error: unknown): StorageProblem | null {
  if (error instanceof StorageError) return error.problem;
  if (!(error instanceof DOMException)) return null;
  if (error.name === 'QuotaExceededError') return 'full';
  return error.name === 'VersionError' ? 'outdated' : 'failing';
}
