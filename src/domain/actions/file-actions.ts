import * as z from 'zod/mini';
import { fileIdSchema } from '../messages/files';
import { idSchema } from '../validation/fields';
import { describeAction } from './descriptor';
import { messageSubject } from './subjects';

interface OnFile {
  kind: string;
  messageId: string;
  fileId: string;
  urgent?: boolean;
}

/** `urgent` is its message's, and only decides the order on the device. */
const onFile = { channelId: idSchema, messageId: idSchema, fileId: fileIdSchema, urgent: z.optional(z.boolean()) };

const rules = {
  // An edit that gives a message words has to arrive before its last file is cancelled.
  lane: 'edits',
  subject: ({ messageId }: OnFile) => messageSubject(messageId),
  variant: ({ kind, fileId }: OnFile) => ` ${kind} ${fileId}`,
  folding: 'none',
  needs: ({ messageId }: OnFile) => [messageSubject(messageId)],
  isUrgent: ({ urgent }: OnFile) => urgent === true,
  carriesText: false,
  countsAsWaiting: true,
  setsMessageStatus: true,
} as const;

/** What becomes of a file that its message has announced (G13). A delivery names a finished upload. */
export const fileActions = [
  describeAction({ ...rules, kind: 'deliverPreview', fields: { ...onFile, previewId: fileIdSchema } }),
  describeAction({ ...rules, kind: 'deliverFile', fields: onFile }),
  // `missing` says that its bytes were lost, and not that its sender gave it up.
  describeAction({ ...rules, kind: 'cancelFile', fields: { ...onFile, missing: z.optional(z.boolean()) } }),
] as const;
