import * as z from 'zod/mini';
import { rowsSchema } from '../rows/parse-rows';
import { packedBatchResultSchema } from './packed-batch';

export const MAX_LEFT_CHANNELS = 2_000;
export const MAX_GAPS_OF_A_LEFT_CHANNEL = 20;

/**
 * A channel that is left for a better link, by the end of its id, and what the device lacks of it: all positions after
 * `latest`, and those in the gaps. Changes to the messages that it holds still come, so none of them goes stale.
 */
export type LeftChannel = [endOfId: string, latest: number, ...gaps: [first: number, last: number][]];

/** What a device asks to be brought. `graphql/schema.graphql` explains each field. */
export interface Pull {
  cursor: number;
  catchUpFrom?: number;
  maxBytes: number;
  firstAfter?: number;
  left?: LeftChannel[];
}

export const exchangeAnswerSchema = z.extend(packedBatchResultSchema, {
  cursor: z.number(),
  rows: rowsSchema,
  waiting: z.array(z.tuple([z.string(), z.number()])),
});
export type ExchangeAnswer = z.infer<typeof exchangeAnswerSchema>;
