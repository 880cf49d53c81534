import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import * as z from 'zod/mini';
import { LATEST_DATE } from '../primitives/time';
import { idSchema } from '../validation/fields';
import { limits } from '../validation/limits';
import { lengthAt, parseJson, withLength, LENGTH_BYTES, type Bytes } from './bytes';
import { altered, tooLarge, UnreadableParcel } from './refusals';

// The outside of a parcel or an answer, which a carrier can read and check without any key. It is a released format:
// "WP", the version, the label's length and JSON, the payload's length and bytes, and a checksum of all that.

const MAGIC = utf8ToBytes('WP');
const VERSION = 1;
const CHECKSUM_BYTES = 4;

const addressed = {
  /** An answer has its parcel's id. */
  id: idSchema,
  workspaceId: idSchema,
  /** The author of the parcel. */
  accountId: idSchema,
  /** By the server's clock, as far as whoever made it knew that. */
  madeAt: z.int().check(z.gte(0), z.lte(LATEST_DATE)),
};

const labelSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('parcel'), ...addressed }),
  z.object({
    kind: z.literal('answer'),
    ...addressed,
    /** Set if none of the parcel was applied. `revoked`: its device was signed out from elsewhere. */
    refusal: z.optional(z.enum(['signed-out', 'revoked', 'other'])),
  }),
]);

export type Label = z.infer<typeof labelSchema>;
export type ParcelLabel = Extract<Label, { kind: 'parcel' }>;
export type AnswerLabel = Extract<Label, { kind: 'answer' }>;

export interface Envelope {
  label: Label;
  /** Everything up to the payload's length. The payload is sealed to it. */
  header: Bytes;
  payload: Bytes;
}

function checksumOf(bytes: Bytes): Bytes {
  return sha256(bytes).slice(0, CHECKSUM_BYTES);
}

export function headerOf(label: Label): Bytes {
  return concatBytes(MAGIC, Uint8Array.of(VERSION), withLength(utf8ToBytes(JSON.stringify(label))));
}

export function writeEnvelope(header: Bytes, payload: Bytes): Bytes {
  const body = concatBytes(header, withLength(payload));
  if (body.length + CHECKSUM_BYTES > limits.parcelBytes) throw tooLarge();
  return concatBytes(body, checksumOf(body));
}

/** The checksum notices accidents. Only opening the payload notices a forgery. */
export function readEnvelope(bytes: Bytes): Envelope {
  if (bytes.length > limits.parcelBytes) throw tooLarge();
  if (MAGIC.some((byte, index) => bytes[index] !== byte)) throw new UnreadableParcel('refusal.notAParcel');
  if ((bytes[MAGIC.length] ?? VERSION) > VERSION) throw new UnreadableParcel('refusal.parcelNewer');

  const labelAt = MAGIC.length + 1 + LENGTH_BYTES;
  const headerEnd = labelAt + lengthAt(bytes, labelAt - LENGTH_BYTES);
  const end = headerEnd + LENGTH_BYTES + lengthAt(bytes, headerEnd);
  if (bytes.length < end + CHECKSUM_BYTES) throw new UnreadableParcel('refusal.parcelCut');
  const isIntact =
    bytes.length === end + CHECKSUM_BYTES &&
    checksumOf(bytes.subarray(0, end)).every((byte, index) => bytes[end + index] === byte);
  const label = isIntact && labelSchema.safeParse(parseJson(bytes.subarray(labelAt, headerEnd))).data;
  if (!label) throw altered();
  return { label, header: bytes.subarray(0, headerEnd), payload: bytes.subarray(headerEnd + LENGTH_BYTES, end) };
}
