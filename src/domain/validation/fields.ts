import * as z from 'zod/mini';
import { phrase, type Phrase, type SentenceKey } from '../language/phrase';
import type { Sentences } from '../language/sentences.generated';
import { cleanName, cleanText, countCharacters } from '../text/clean';
import { CodedError, misuse } from './errors';
import { limits } from './limits';

/** A check's message can only be a string, so it carries its phrase as JSON. Any other message is a `misuse`. */
export function failsWith<Key extends SentenceKey>(key: Key, ...values: Sentences[Key]): string {
  return JSON.stringify(phrase(key, ...values));
}

export const idSchema = z.string().check(z.regex(/^[\w-]{1,64}$/, 'An id is 1 to 64 letters, digits, - or _.'));

export const countSchema = z.int().check(z.gte(0));

/** May be empty, as beside a file. */
export const captionSchema = z.string().check(
  z.overwrite(cleanText),
  z.refine(
    (text) => countCharacters(text) <= limits.messageCharacters,
    failsWith('refusal.messageTooLong', { most: limits.messageCharacters }),
  ),
);

export const messageTextSchema = captionSchema.check(
  z.refine((text) => text.trim() !== '', failsWith('refusal.emptyMessage')),
);

// Cleaning a megabyte of combining marks takes a third of a second, so what is hopelessly long is left for the limit to refuse.
const LONGEST_TO_CLEAN = 20_000;

function cleanIfShort(text: string): string {
  return text.length > LONGEST_TO_CLEAN ? text : cleanName(text);
}

export const nameSchema = z.string().check(
  z.overwrite(cleanIfShort),
  z.refine((name) => name !== '', failsWith('refusal.nameMissing')),
  z.refine(
    (name) => countCharacters(name) <= limits.nameCharacters,
    failsWith('refusal.nameTooLong', { most: limits.nameCharacters }),
  ),
);

export const topicSchema = z.string().check(
  z.overwrite(cleanIfShort),
  z.refine(
    (topic) => countCharacters(topic) <= limits.topicCharacters,
    failsWith('refusal.topicTooLong', { most: limits.topicCharacters }),
  ),
);

/** Small enough to travel in an operation, so that it can be changed offline. */
export const pictureSchema = z
  .string()
  .check(
    z.maxLength(limits.pictureCharacters, failsWith('refusal.pictureTooLarge')),
    z.regex(/^data:image\/(png|jpeg|webp);base64,[\w+/]+={0,2}$/),
  );

// In a function, since Unicode's tables are slow to load and no first screen needs them.
function isEmoji(text: string): boolean {
  return /^(?=.*[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Enclosing_Mark}])[\p{Extended_Pictographic}\p{Emoji_Component}]{1,16}$/u.test(
    text,
  );
}

export const emojiSchema = z.string().check(z.refine(isEmoji, failsWith('refusal.notAnEmoji')));

/** Returns the cleaned input, or throws an error that names the first bad field. */
export function parseInput<Schema extends z.ZodMiniType>(schema: Schema, input: unknown): z.output<Schema> {
  // Options slow every parse down, so they are given only to find the words for a failure.
  const plain = z.safeParse(schema, input);
  if (plain.success) return plain.data;
  const parsed = z.safeParse(schema, input, {
    error: (issue) => failsWith('refusal.invalidValue', { field: issue.path?.join('.') || 'input' }),
  });
  const { message = '', path = [] } = parsed.error?.issues[0] ?? {};
  const reason = message.startsWith('{') ? (JSON.parse(message) as Phrase) : misuse(message);
  throw new CodedError('BAD_USER_INPUT', reason, path.at(-1)?.toString());
}
