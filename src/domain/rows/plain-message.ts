import type { MessageRow } from './row';

/** The fields that every message has a value of its own for. */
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

/** The other fields of a message of text alone. The lists are shared, so they must never be changed. */
export const plainMessage: Omit<MessageRow, (typeof coreMessageKeys)[number]> = {
  replyTo: null,
  reactions: [],
  attachments: [],
  preview: null,
  edited: false,
  deleted: false,
  version: {},
};
