import type { MessageRow } from './row';

/** What every message has of its own. */
export const coreMessageKeys = [
  'kind',
  'id',
  'seq',
  'position',
  'channelId',
  'authorId',
  'text',
  'writtenAt',
  'arrivedAt',
  'operationId',
] as const;

/** All else, in a message of text alone. Its lists are shared, so they must never be changed. */
export const plainMessage: Omit<MessageRow, (typeof coreMessageKeys)[number]> = {
  replyTo: null,
  reactions: [],
  attachments: [],
  preview: null,
  edited: false,
  deleted: false,
  version: {},
};
