import type { Phrase } from '@/domain/language/phrase';
import type { MessageRow } from '@/domain/rows/row';
import type { SourceKind } from '../import-keys/ids';
import type { ArchivePlace } from './archives/archive';

// What a reader hands to the writer. The writer cleans names and texts and keeps to the limits, so a reader need not.
// A key names the same thing in every export of it. That is all that keeps a second import from doubling the first.

export interface SourcePerson {
  key: string;
  name: string;
  kind: 'person' | 'guest' | 'bot';
  email?: string;
  job?: string;
  isDeactivated?: boolean;
}

/** Something that is left out. The report counts those with equal reasons. */
export interface Skip {
  skipped: Phrase;
}

export interface SourceBytes {
  /** Remote bytes are not asked for in a dry run, and a failure to get them only leaves that file out. */
  isRemote: boolean;
  /** All of them, from the start. It resumes a broken download by itself, and throws a CodedError when it gives up. */
  read: (signal: AbortSignal) => AsyncIterable<Uint8Array>;
}

export interface SourceFile {
  /** Unique in its message. */
  key: string;
  name: string;
  /** Without it, the name's extension decides. */
  type?: string;
  size?: number;
  bytes: SourceBytes | Skip;
}

export interface SourceMessage {
  /** Unique in its channel. */
  key: string;
  /** In ms. */
  at: number;
  authorKey: string;
  /** Our Markdown, of any length. */
  text: string;
  content?: MessageRow['content'];
  /** Whom each `@name` in the text means. Any other calls nobody, but for `@everyone`. */
  mentions?: { name: string; personKey: string }[];
  /** For a reply, its root's key. The root may be missing. */
  threadKey?: string;
  alsoInChannel?: boolean;
  editedAt?: number;
  isPinned?: boolean;
  /** Each emoji in Unicode. */
  reactions?: { emoji: string; personKeys: string[] }[];
  files?: SourceFile[];
}

export interface SourceChannel {
  key: string;
  /** A direct conversation's is not used. */
  name: string;
  kind: 'public' | 'private' | 'direct';
  isGeneral?: boolean;
  isArchived?: boolean;
  topic?: string;
  creatorKey?: string;
  /** Null where the export does not say. Its members are then those who wrote in it. */
  memberKeys: string[] | null;
  /** Oldest first, in runs of any size, and the same at each call. A deleted message is a skip, even as a root. */
  read: () => AsyncIterable<(SourceMessage | Skip)[]>;
}

/**
 * An open export. The writer reads every message and local file once before it writes anything, so a reader refuses a
 * damaged one by throwing a CodedError wherever it notices.
 */
export interface Source {
  kind: SourceKind;
  /** By key. Reading may add to it, as long as a person is here before a message that names them is yielded. */
  people: ReadonlyMap<string, SourcePerson>;
  channels: SourceChannel[];
  /** What is left out apart from the channels' entries. */
  skips: Skip[];
  /** What comes in otherwise than it was. */
  notes?: Phrase[];
  close: () => Promise<void>;
}

/** An upload's id says nothing of its name or type. */
export type ExportFile = ArchivePlace & { name: string };
