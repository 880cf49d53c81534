import * as z from 'zod/mini';
import { fileIdSchema } from '../messages/files';
import { describeAction } from './descriptor';
import { changeRules, onMessage } from './message-rules';

interface OnFile {
  kind: string;
  fileId: string;
  urgent?: boolean;
}

/** `urgent` is its message's, and only decides the order on the device. */
const onFile = { ...onMessage, fileId: fileIdSchema, urgent: z.optional(z.boolean()) };

const rules = {
  ...changeRules,
  // An edit that gives a message words has to arrive before its last file is cancelled.
  lane: 'edits',
  variant: ({ kind, fileId }: OnFile) => ` ${kind} ${fileId}`,
  folding: 'none',
  isUrgent: ({ urgent }: OnFile) => urgent === true,
  setsMessageStatus: true,
} as const;

/** What becomes of a file that its message has announced (G13). A delivery names a finished upload. */
export const fileActions = [
  describeAction({ ...rules, kind: 'deliverPreview', fields: { ...onFile, previewId: fileIdSchema } }),
  describeAction({ ...rules, kind: 'deliverFile', fields: onFile }),
  // `missing` says that its bytes were lost, and not that its sender gave it up.
  describeAction({ ...rules, kind: 'cancelFile', fields: { ...onFile, missing: z.optional(z.boolean()) } }),
] as const;
