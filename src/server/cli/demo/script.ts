import type { Who } from './people';

/** So many days ago at that time on this machine's clock, or so many minutes ago. */
export type When = `${number}d ${number}:${string}` | `${number}m`;

interface Extras {
  replies?: Line[];
  /** On a reply. */
  alsoInChannel?: true;
  /** On a reply: its author then marks the thread as resolved. */
  resolves?: true;
  quotesPrevious?: true;
  reactions?: Record<string, Who[]>;
  pinned?: true;
  savedBy?: Who[];
  file?: { name: string; type: string; text: string };
}

/** In the text, `{nora}` mentions that person. */
export type Line = [when: When, by: Who, text: string, extras?: Extras];

/** A channel, or without a name a direct conversation. Its first member made it. */
export interface Place {
  name?: string;
  topic?: string;
  isPrivate?: true;
  members: Who[];
  favouriteOf?: Who[];
  lines: Line[];
}
