import * as z from 'zod/mini';
import { MAX_GAPS_OF_A_LEFT_CHANNEL, MAX_LEFT_CHANNELS, type Pull } from '@/domain/protocol/exchange';
import { parseInput } from '@/domain/validation/fields';

const MAX_BYTES = 500_000;

const sequenceSchema = z.int().check(z.minimum(0));
const absentAsUndefined = <Value>(schema: z.ZodMiniType<Value>): z.ZodMiniType<Value | undefined> =>
  z.pipe(
    z.nullish(schema),
    z.transform((value) => value ?? undefined),
  );

// A schema finds every fault of a list before it reports the first, so lists are bounded before one reads them.
const boundedSchema = z.custom<unknown[]>(
  (left) =>
    Array.isArray(left) &&
    left.length <= MAX_LEFT_CHANNELS &&
    left.every((channel) => Array.isArray(channel) && channel.length <= 2 + MAX_GAPS_OF_A_LEFT_CHANNEL),
  `Leave at most ${MAX_LEFT_CHANNELS} channels, with ${MAX_GAPS_OF_A_LEFT_CHANNEL} gaps each.`,
);
const leftChannelSchema = z.tuple([z.string().check(z.minLength(1)), z.int()], z.tuple([z.int(), z.int()]));

const pullSchema = z.object({
  cursor: sequenceSchema,
  catchUpFrom: absentAsUndefined(sequenceSchema),
  maxBytes: z.int(),
  firstAfter: absentAsUndefined(sequenceSchema),
  left: absentAsUndefined(z.pipe(boundedSchema, z.array(leftChannelSchema))),
});

export function parsePull(input: unknown): Required<Pull> {
  const { cursor, catchUpFrom = cursor, maxBytes, firstAfter = cursor, left = [] } = parseInput(pullSchema, input);
  return {
    cursor,
    catchUpFrom: Math.min(catchUpFrom, cursor),
    maxBytes: Math.min(maxBytes, MAX_BYTES),
    firstAfter: Math.max(firstAfter, cursor),
    left,
  };
}
