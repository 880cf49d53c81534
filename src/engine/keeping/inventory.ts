import type { Attachment } from '@/domain/messages/files';
import type { Place } from '../store/keys';

/**
 * `coming`: its sender is still uploading it. `asks`: it waits for the person's word. `overBudget`: it has that, but
 * the month's budget is used up. `gone`: the server lacks it.
 */
export type FileState = 'whole' | 'due' | 'coming' | 'asks' | 'overBudget' | 'noRoom' | 'gone';

export interface MessagePlace extends Place {
  messageId: string;
}

export interface KeptFile extends MessagePlace, Pick<Attachment, 'id' | 'name' | 'type' | 'size'> {
  /** A picture's preview, while the device lacks it. */
  missingPreviewId: string | null;
  heldBytes: number;
  state: FileState;
}

/** A message that has files, or may have. */
export interface MessageFiles extends MessagePlace {
  /** Null while the message itself is not on the device. */
  files: KeptFile[] | null;
  isWhole: boolean;
}

export interface PinnedDocument extends MessageFiles {
  /** The message of a newer revision, while its sender is uploading it. */
  nextRevisionId: string | undefined;
  /** The earlier revision that the device keeps until this one is whole. */
  outdated: (MessagePlace & { files: KeptFile[] }) | null;
}

export interface KeptChannel {
  channelId: string;
  /** Newest first. */
  missingPages: number[];
  historyState: Exclude<FileState, 'coming' | 'overBudget' | 'gone'>;
  files: KeptFile[];
}

/** All that a device keeps offline, and how much of it is there (G14). */
export interface Inventory {
  documents: PinnedDocument[];
  /** Those that are outstanding. */
  orders: MessageFiles[];
  chosenFiles: KeptFile[];
  channels: KeptChannel[];
  /** Each file of those four once, by its id. */
  files: ReadonlyMap<string, KeptFile>;
  /** Every file that is whole on the device, as cache too. */
  wholeIds: ReadonlySet<string>;
}

// What a hundred messages of a few lines each take.
const BYTES_PER_PAGE = 30_000;

/** What fetching the rest would download. It is an estimate if history is missing. */
export function missingBytes({ files, channels }: Inventory): number {
  const fetchable = [...files.values()].filter(({ state }) => state !== 'coming');
  return (
    fetchable.reduce((sum, { size, heldBytes }) => sum + size - heldBytes, 0) +
    channels.reduce((sum, { missingPages }) => sum + missingPages.length * BYTES_PER_PAGE, 0)
  );
}

export function isCurrent({ isWhole, nextRevisionId }: PinnedDocument): boolean {
  return isWhole && !nextRevisionId;
}

export function isChannelWhole({ historyState, files }: KeptChannel): boolean {
  return historyState === 'whole' && files.every(({ state }) => state === 'whole');
}
