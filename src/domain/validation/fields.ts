import * as z from 'zod/mini';
import { cleanName, cleanText, countCharacters } from '../text/clean';
import { CodedError } from './errors';
import { limits } from './limits';

export const idSchema = z.string().check(z.regex(/^[\w-]{1,64}$/, 'An id is 1 to 64 letters, digits, - or _.'));

export const countSchema = z.int().check(z.gte(0));

export const EMPTY_MESSAGE = 'A message cannot be empty.';

/** May be empty, as beside a file. */
export const captionSchema = z.string().check(
  z.overwrite(cleanText),
  z.refine(
    (text) => countCharacters(text) <= limits.messageCharacters,
    // Worked out on demand, since the first use of a locale takes tens of milliseconds.
    { error: () => `A message can be at most ${limits.messageCharacters.toLocaleString('en')} characters long.` },
  ),
);

export const messageTextSchema = captionSchema.check(z.refine((text) => text.trim() !== '', EMPTY_MESSAGE));

// Cleaning a megabyte of combining marks takes a third of a second, so what is hopelessly long is left for the limit to refuse.
const LONGEST_TO_CLEAN = 20_000;

function cleanIfShort(text: string): string {
  return text.length > LONGEST_TO_CLEAN ? text : cleanName(text);
}

export const nameSchema = z.string().check(
  z.overwrite(cleanIfShort),
  z.refine((name) => name !== '', 'Enter a name.'),
  z.refine(
    (name) => countCharacters(name) <= limits.nameCharacters,
    `A name can be at most ${limits.nameCharacters} characters long.`,
  ),
);

export const topicSchema = z.string().check(
  z.overwrite(cleanIfShort),
  z.refine(
    (topic) => countCharacters(topic) <= limits.topicCharacters,
    `A topic can be at most ${limits.topicCharacters} characters long.`,
  ),
);

/** Small enough to travel in an operation, so that it can be changed offline. */
export const pictureSchema = z
  .string()
  .check(
    z.maxLength(limits.pictureCharacters, 'This picture is too large.'),
    z.regex(/^data:image\/(png|jpeg|webp);base64,[\w+/]+={0,2}$/),
  );

// In a function, since Unicode's tables are slow to load and no first screen needs them.
function isEmoji(text: string): boolean {
  return /^(?=.*[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Enclosing_Mark}])[\p{Extended_Pictographic}\p{Emoji_Component}]{1,16}$/u.test(
    text,
  );
}

export const emojiSchema = z.string().check(z.refine(isEmoji, 'A reaction must be an emoji.'));

/** Returns the cleaned input, or throws an error that names the first bad field. */
export function parseInput<Schema extends z.ZodMiniType>(schema: Schema, input: unknown): z.output<Schema> {
  // Options slow every parse down, so they are given only to find the words for a failure.
  const plain = z.safeParse(schema, input);
  if (plain.success) return plain.data;
  const parsed = z.safeParse(schema, input, {
    error: (issue) => `The value of “${issue.path?.join('.') || 'input'}” is missing or not valid.`,
  });
  const issue = parsed.error?.issues[0];
  throw new CodedError('BAD_USER_INPUT', issue?.message ?? 'The input is not valid.', issue?.path.at(-1)?.toString());
}
