export const dateOrders = ['DMY', 'MDY', 'YMD'] as const;
export type DateOrder = (typeof dateOrders)[number];

/** What a person needs to see of a WhatsApp chat to make their choices. */
export interface ChatPreview {
  name: string;
  messages: number;
  files: number;
  missingFiles: number;
  earlierChannelId: string | null;
  /** As the file has it. */
  firstDate: string;
  authors: {
    key: string;
    /** A match under this key parts them from a namesake in another chat. */
    ownKey: string | null;
    name: string;
    messages: number;
    suggestedUserId: string | null;
    possibleUserIds: string[];
  }[];
  /** Each order in which all the dates can be read, with the chat's first and last time as `2026-03-04T09:30`. */
  readings: { order: DateOrder; first: string; last: string }[];
}

export interface ChatChoices {
  dateOrder: DateOrder;
  timeZone: string;
  channelName: string;
  private: boolean;
}

/** An active person here, whom an author may be. */
export interface Candidate {
  id: string;
  name: string;
  login: string;
  /** From their profile, or empty. */
  phone: string;
}
