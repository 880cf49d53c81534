import { v7 as uuidv7 } from 'uuid';
import * as z from 'zod/mini';

/** The id that a caller may propose for something new, which makes its request safe to repeat. */
export const proposedIdSchema = z.pipe(
  z.nullish(z.uuid('The id must be a UUID.')),
  z.transform((id) => id ?? uuidv7()),
);
