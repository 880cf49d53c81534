import * as z from 'zod/mini';
import { phraseFields } from '../language/phrase';
import { exchangeAnswerSchema, type Pull } from '../protocol/exchange';
import { packedBatchResultSchema } from '../protocol/packed-batch';
import { channelSnapshotsSchema } from '../protocol/row-sets';
import { countSchema, idSchema, nameSchema } from '../validation/fields';
import { limits } from '../validation/limits';
import { listedFilesSchema } from './files';

// What is sealed inside a parcel and its answer. Both are released formats, so they can only be added to.

/** A schema finds every fault of a list before it reports the first, so lists are bounded before one reads them. */
function listOfAtMost(most: number): z.ZodMiniType<unknown[], unknown[]> {
  return z.custom<unknown[]>((list) => Array.isArray(list) && list.length <= most);
}

function idsOfAtMost(most: number): z.ZodMiniType<string[], unknown[]> {
  return z.pipe(listOfAtMost(most), z.array(idSchema));
}

export const parcelRequestSchema = z.object({
  /** As `SyncOrigin`. The label names the account. */
  origin: z.object({
    commitId: z.nullish(idSchema),
    answerCommitIds: z.optional(idsOfAtMost(limits.answerCommits)),
    protocol: z.int(),
  }),
  /** The device's own clock at sealing, by which each operation has its age. The label has that moment by the server's. */
  sentAt: z.number(),
  deviceName: z.catch(z.optional(nameSchema), undefined),
  /** From `packOperations`. They are applied in one run. */
  operations: listOfAtMost(limits.parcelOperations),
  /** Here `maxBytes` bounds the sealed answer. The server checks it as it does an exchange's. */
  pull: z.optional(z.custom<Pull>()),
  /** The channels of which the device has no snapshot yet. */
  lacking: z.optional(idsOfAtMost(limits.channelsPerSnapshot)),
  files: z._default(listedFilesSchema, []),
  /** Never applied or read by the server. `reclaimParcel` gives it back. */
  kept: z.optional(z.unknown()),
  /** Ends the sign-in once the operations have been tried. */
  signOut: z.optional(z.boolean()),
});
export type ParcelRequest = z.input<typeof parcelRequestSchema>;

const newsSchema = z.extend(z.pick(exchangeAnswerSchema, { cursor: true, rows: true, waiting: true }), {
  /** For the channels that were named as lacking and for new memberships, as far as they fit. Stored after `rows`. */
  channels: channelSnapshotsSchema.shape.channels,
  /** For each channel, how many new messages of others did not fit. */
  leftOut: z.array(z.tuple([z.string(), countSchema])),
});

/** `head` is no older than any row. `news` is absent if none was asked for, or if only a link can catch that cursor up. */
const deliveredSchema = z.extend(packedBatchResultSchema, { news: z.optional(newsSchema) });

/** Nothing of the parcel was applied. */
const refusedSchema = z.object({ refusal: z.object({ code: z.string(), message: z.string(), ...phraseFields }) });

export const parcelAnswerSchema = z.union([refusedSchema, deliveredSchema]);
export type ParcelAnswer = z.output<typeof parcelAnswerSchema>;
export type ParcelNews = z.output<typeof newsSchema>;
