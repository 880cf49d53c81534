import * as z from 'zod/mini';
import type { Sentences } from './sentences.generated';

export type SentenceKey = keyof Sentences;

/** The keys of the sentences that take no values. */
export type PlainKey = { [Key in SentenceKey]: Sentences[Key] extends [] ? Key : never }[SentenceKey];

/** The fields that carry a phrase inside something that is sent or stored. Earlier releases wrote neither. */
export const phraseFields = { key: z.optional(z.string()), values: z.optional(z.record(z.string(), z.unknown())) };

export const phraseSchema = z.object({ ...phraseFields, key: z.string() });

/** A sentence that has yet to be put into a language. One that was sent or stored may have a key of another release. */
export type Phrase = z.infer<typeof phraseSchema>;

export function phrase<Key extends SentenceKey>(key: Key, ...[values]: Sentences[Key]): Phrase {
  return values ? { key, values } : { key };
}

export function toPhrase(sentence: PlainKey | Phrase): Phrase {
  return typeof sentence === 'string' ? { key: sentence } : sentence;
}
