import type { ChannelRules } from '@/domain/workspace/channel-rules';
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
  /** Its file is the next revision of the last one pinned here. */
  revises?: true;
  /** Makes it an order. Whoever is not listed has not been reached. */
  order?: { onDevice: Who[]; seen: Who[]; acknowledged: Who[] };
  /** Who ticked each of its first tasks. */
  tickedBy?: Who[];
  /** The text ends in the line that stands for it. */
  position?: { latitude: number; longitude: number; accuracy: number };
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
  rules?: Omit<ChannelRules, 'trustedIds'> & { trusted: Who[] };
  lines: Line[];
}
