import * as z from 'zod/mini';
import { phraseFields } from '../language/phrase';
import { exchangeAnswerSchema, type Pull } from '../protocol/exchange';
import { packedBatchResultSchema } from '../protocol/packed-batch';
import { channelSnapshotsSchema } from '../protocol/row-sets';
import { countSchema, idSchema, nameSchema } from '../validation/fields';
import { limits } from '../validation/limits';
import { listedFilesSchema } from './files';

// What is sealed inside a parcel and its answer. Both are released formats, so they can only be added to.

// Whole ids would be most of a small parcel. An id ends in its random part.
const END_OF_AN_ID = 6;
const MAX_HELD_CHANNELS = 20_000;
export const MAX_PARCEL_GAPS = 40;

/** A schema finds every fault of a list before it reports the first, so lists are bounded before one reads them. */
function listOfAtMost(most: number): z.ZodMiniType<unknown[], unknown[]> {
  return z.custom<unknown[]>((list) => Array.isArray(list) && list.length <= most);
}

export function endOfId(id: string): string {
  return id.slice(-END_OF_AN_ID);
}

export function snapshotMark(channelId: string, generation: number): string {
  return `${endOfId(channelId)}:${generation}`;
}

const gapSchema = z.tuple([z.string(), z.int32(), z.int32()]);

export const parcelRequestSchema = z.object({
  /** As `SyncOrigin`. The label names the account. */
  origin: z.object({
    commitId: z.nullish(idSchema),
    answerCommitIds: z.optional(z.pipe(listOfAtMost(limits.answerCommits), z.array(idSchema))),
    protocol: z.int(),
  }),
  /** The device's own clock at sealing, by which each operation has its age. The label has that moment by the server's. */
  sentAt: z.number(),
  deviceName: z.catch(z.optional(nameSchema), undefined),
  /** From `packOperations`. They are applied in one run. */
  operations: listOfAtMost(limits.parcelOperations),
  /** Here `maxBytes` bounds the sealed answer. The server checks it as it does an exchange's. */
  pull: z.optional(z.custom<Pull>()),
  /** With a pull, the `snapshotMark` of each channel that the device has a snapshot of. */
  held: z.optional(z.pipe(listOfAtMost(MAX_HELD_CHANNELS), z.array(z.string()))),
  /** With a pull, what earlier answers have skipped: a channel's `endOfId`, and the first and last position. */
  gaps: z._default(z.pipe(listOfAtMost(MAX_PARCEL_GAPS), z.array(gapSchema)), []),
  files: z._default(listedFilesSchema, []),
  /** Never applied or read by the server. `reclaimParcel` gives it back. */
  kept: z.optional(z.unknown()),
  /** Ends the sign-in once the operations have been tried. */
  signOut: z.optional(z.boolean()),
});
export type ParcelRequest = z.input<typeof parcelRequestSchema>;

const newsSchema = z.extend(z.pick(exchangeAnswerSchema, { cursor: true, rows: true, waiting: true }), {
  /** For the channels that are not `held`, as far as they fit. Stored after `rows`. */
  channels: channelSnapshotsSchema.shape.channels,
  /** For each channel, how many of others' new or edited messages did not fit, among the newest 20,000. */
  leftOut: z.array(z.tuple([z.string(), countSchema])),
});

/** `head` is no older than any row. `news` is absent if none was asked for, or if only a link can catch that cursor up. */
const deliveredSchema = z.extend(packedBatchResultSchema, { news: z.optional(newsSchema) });

/** Nothing of the parcel was applied. */
const refusedSchema = z.object({ refusal: z.object({ code: z.string(), message: z.string(), ...phraseFields }) });

export const parcelAnswerSchema = z.union([refusedSchema, deliveredSchema]);
export type ParcelAnswer = z.output<typeof parcelAnswerSchema>;
export type ParcelNews = z.output<typeof newsSchema>;
