export type StorageProblem = 'full' | 'failing' | 'outdated' | 'blocked';

const explanations: Record<StorageProblem, string> = {
  full: 'This device is out of storage space. Free some, then try again.',
  failing: 'This browser’s storage is not responding. Try again, or reload the page.',
  outdated: 'This device’s data needs a newer version of Waypost. Nothing is lost.',
  blocked: 'Another Waypost tab is holding up an update. Close it to go on.',
};

export function explainStorageProblem(problem: StorageProblem): string {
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
