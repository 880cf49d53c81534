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
