import * as z from 'zod/mini';
import { countSchema, failsWith } from '../validation/fields';
import { limits } from '../validation/limits';

/** What a message holds besides words and files. An app that does not know the type or version shows the message's text. */
export const contentSchema = z.looseObject({ type: z.string(), version: countSchema });

export const newContentSchema = contentSchema.check(
  z.refine(
    (content) => JSON.stringify(content).length <= limits.contentCharacters,
    failsWith('refusal.contentTooLarge'),
  ),
);
