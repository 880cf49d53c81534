import * as z from 'zod/mini';
import { LATEST_DATE } from '../primitives/time';
import { countSchema } from '../validation/fields';

/** A stretch of the message's own text, which is Markdown by itself. A `label` names the field that follows it. */
const partSchema = z.object({
  role: z.enum(['title', 'text', 'label', 'field', 'wideField', 'note', 'buttons']),
  start: countSchema,
  end: countSchema,
});

const cardSchema = z.object({
  color: z.optional(z.string().check(z.regex(/^#[\da-f]{6}$/))),
  /** The time that the card is about. */
  at: z.optional(z.number().check(z.gte(0), z.lte(LATEST_DATE))),
  parts: z.array(partSchema),
});

/**
 * Lays a message's text out as cards, and holds no words of its own, so that search, notifications and older apps miss
 * nothing. Text outside the cards is drawn as usual.
 */
export const alertSchema = z.object({
  type: z.literal('alert'),
  version: z.literal(1),
  /** The name under which a webhook posted this message. It counts only if the author is a bot. */
  sender: z.optional(z.string()),
  cards: z.array(cardSchema),
});

export type Alert = z.infer<typeof alertSchema>;
export type AlertCard = z.infer<typeof cardSchema>;
export type AlertPart = z.infer<typeof partSchema>;
