import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import type { ArchiveEntry } from './archive';

const MAX_ENTRIES = 1_000_000;
const MAX_GIGABYTES = 500;
const MAX_TEXT_MEGABYTES = 100;
// Slack's JSON packs to about a tenth. Small archives are exempt, as they cannot cost much.
const MAX_RATIO = 200;
const EXEMPT_FROM_RATIO = 1e9;
// Names stay in memory, so a very long one counts as several entries.
const NAME_LENGTH_PER_ENTRY = 200;

export function checkEntryCount(count: number): void {
  if (count <= MAX_ENTRIES) return;
  throw new CodedError('BAD_USER_INPUT', phrase('refusal.archiveTooManyEntries', { limit: MAX_ENTRIES }));
}

/** For an entry whose content is held in memory. */
export function checkTextSize({ name, size }: Pick<ArchiveEntry, 'name' | 'size'>): void {
  if (size <= MAX_TEXT_MEGABYTES * 1e6) return;
  throw new CodedError('BAD_USER_INPUT', phrase('refusal.archiveEntryTooLarge', { name, limit: MAX_TEXT_MEGABYTES }));
}

/** Adds up entries as they are listed, and refuses at the first one past a limit. */
export class Tally {
  #entries = 0;
  #bytes = 0;

  constructor(private readonly packedBytes: number) {}

  add(name: string, size: number): void {
    this.#entries += Math.ceil(name.length / NAME_LENGTH_PER_ENTRY) || 1;
    this.#bytes += size;
    checkEntryCount(this.#entries);
    if (this.#bytes > MAX_GIGABYTES * 1e9) {
      throw new CodedError('BAD_USER_INPUT', phrase('refusal.archiveTooLarge', { limit: MAX_GIGABYTES }));
    }
    if (this.#bytes > Math.max(EXEMPT_FROM_RATIO, this.packedBytes * MAX_RATIO)) {
      throw new CodedError('BAD_USER_INPUT', phrase('refusal.archiveTooDense', { limit: MAX_RATIO }));
    }
  }
}
