import * as z from 'zod/mini';
import { countSchema, idSchema } from '@/domain/validation/fields';
import type { MessageView } from '@/engine/view/message-view';

const LATEST_DATE = 8.64e15;
export const LONGEST_HEADING = 400;

const forwardSchema = z.object({
  type: z.literal('forward'),
  version: z.literal(1),
  authorId: idSchema,
  writtenAt: z.number().check(z.gte(0), z.lte(LATEST_DATE)),
  /** Ids alone, which tell nothing to someone outside that channel. */
  source: z.optional(z.object({ channelId: idSchema, messageId: idSchema, threadId: z.optional(idSchema) })),
  filesLeftOut: z.optional(countSchema),
  /** Set if the words were too long for one message. */
  part: z.optional(z.object({ number: countSchema, count: countSchema })),
});

/** What the sender says of the original. The server checks none of it. */
export type ForwardContent = z.infer<typeof forwardSchema>;

/** A forward's text is one line of heading, for whatever cannot draw the card, and then the words as a quotation. */
export function readForward(
  message: Pick<MessageView, 'text' | 'content'>,
): { claim: ForwardContent; words: string } | undefined {
  if (message.content?.type !== 'forward') return undefined;
  const claim = forwardSchema.safeParse(message.content).data;
  const [heading, ...quoted] = message.text.split('\n');
  // An edit from an older app or a script can break that form, and then the whole text shows as it is.
  if (!claim || !heading || heading.length > LONGEST_HEADING || !quoted.every((line) => /^>( |$)/.test(line)))
    return undefined;
  return { claim, words: quoted.map((line) => line.slice(2)).join('\n') };
}

export function isForward(message: Pick<MessageView, 'text' | 'content'>): boolean {
  return readForward(message) !== undefined;
}
